/** Runs one program on real GTK, drawn by a Broadway display server of its own. */
import { execFile, spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { GirdocError } from '../../model/diagnostics.js';
import { displayServerFor, findProgram, type GtkMajor } from './programs.js';

const START_TIMEOUT_MS = 60_000;

export interface Program {
  readonly gtk: GtkMajor;
  /** The path of a script for `gjs`. */
  readonly script: string;
  readonly env?: Readonly<Record<string, string>>;
  /**
   * Called with the process, which then has a socket as its descriptor 3. A program with this hook
   * runs as a classic script, and reports by itself what it can't load.
   */
  attach?(process: ChildProcess): void;
}

export interface NativeDemo {
  /**
   * Where the display server speaks HTTP. Broadway accepts a connection from any web page, so it
   * gets a socket in a private folder and no port.
   */
  readonly socketPath: string;
  /** Settles once the program has been started, or can't be. */
  readonly ready: Promise<void>;
  /** Synchronous, so that it can run as the process exits. */
  stop(): void;
}

function canConnect(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => resolve(Boolean(socket.destroy())));
    socket.on('error', () => resolve(false));
  });
}

export function launch({ gtk, script, attach, ...program }: Program): NativeDemo {
  const [gjs, displayServer] = [findProgram('gjs'), findProgram(displayServerFor(gtk))];
  const folder = mkdtempSync(join(tmpdir(), 'girdoc-native-'));
  const socketPath = join(folder, 'http');
  const env = {
    ...process.env,
    ...program.env,
    XDG_RUNTIME_DIR: folder,
    GDK_BACKEND: 'broadway',
    BROADWAY_DISPLAY: ':1',
    GTK_A11Y: 'none',
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
    GIO_USE_VFS: 'local',
    // On a session bus, a second copy of an application would only raise the first one's window.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const children: ChildProcess[] = [];
  let isStopped = false;
  let complaint = '';

  function stop(): void {
    isStopped = true;
    for (const child of children) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  }

  function start(command: string, args: readonly string[], ...more: 'pipe'[]): ChildProcess {
    const stdio = ['ignore', 'ignore', 'pipe', ...more] satisfies StdioOptions;
    const child = spawn(command, args, { env, cwd: folder, stdio });
    child.stderr?.on('data', (text) => (complaint = `${complaint}${text}`.slice(-500)));
    children.push(child.on('error', stop).on('close', stop));
    return child;
  }

  async function checkTypelib(): Promise<void> {
    const probe = `imports.gi.versions.Gtk = '${gtk}.0'; imports.gi.Gtk;`;
    await promisify(execFile)(gjs, ['-c', probe], { env }).catch(() => {
      const hint = `Install gir1.2-gtk-${gtk}.0 (Debian, Ubuntu) or gtk${gtk} (Fedora, Arch).`;
      throw new GirdocError({ code: 'native', message: `gjs can't load GTK ${gtk}`, hint });
    });
  }

  async function bringUp(): Promise<void> {
    start(displayServer, ['--unixsocket', socketPath, env.BROADWAY_DISPLAY]);
    if (!attach) await checkTypelib();
    for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline && !isStopped;) {
      if ((await canConnect(socketPath)) && !isStopped) {
        return attach ? attach(start(gjs, [script], 'pipe')) : void start(gjs, ['-m', script]);
      }
      await setTimeout(25);
    }
    const message = `${displayServerFor(gtk)} didn't start: ${complaint.trim() || 'it gave no reason'}`;
    throw new GirdocError({ code: 'native', message });
  }

  return { socketPath, ready: bringUp(), stop };
}
