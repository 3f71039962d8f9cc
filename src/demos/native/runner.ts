/** The demos and widgets that are running on real GTK, and how long each lives. */
import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { GirdocError } from '../../model/diagnostics.js';
import type { Library } from '../../model/library.js';
import { packageFile } from '../../package-files.js';
import { launch, type NativeDemo, type Program } from './launch.js';
import { createWidgetSession, type WidgetSession } from './widget-session.js';

const MAX_RUNNING = 8;
/** How long a demo waits for a page to show it, and for a page that has gone to come back. */
const FIRST_VIEW_MS = 120_000;
const UNWATCHED_MS = 10_000;

export interface NativeRunner {
  /** Gives the id of the running demo. */
  start(demo: unknown, gtk: unknown): Promise<string>;
  /** Shows a widget class of the library, such as `Gtk-4.0/Scale`, and gives its id. */
  startWidget(library: Library, widget: unknown, isDark: boolean): Promise<string>;
  widgetOf(id: string): WidgetSession | undefined;
  socketPathOf(id: string): string | undefined;
  /** Keeps a demo alive until the returned function is called. */
  watch(id: string): () => void;
  stop(id: string): void;
  close(): void;
}

interface Running {
  readonly demo: NativeDemo;
  readonly widget?: WidgetSession;
  viewers: number;
  expiry?: NodeJS.Timeout;
}

export function createNativeRunner(): NativeRunner {
  const folder = packageFile('dist', 'demos');
  const shipped = readdirSync(packageFile('content', 'demos'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  const running = new Map<string, Running>();

  function stop(id: string): void {
    clearTimeout(running.get(id)?.expiry);
    running.get(id)?.widget?.close();
    running.get(id)?.demo.stop();
    running.delete(id);
  }

  function stopAll(): void {
    for (const id of running.keys()) stop(id);
  }

  async function run(program: Program, widget?: WidgetSession): Promise<string> {
    const [oldest] = running.keys();
    if (oldest && running.size >= MAX_RUNNING) stop(oldest);
    const id = randomUUID();
    const demo = launch(program);
    const expiry = setTimeout(stop, FIRST_VIEW_MS, id).unref();
    running.set(id, { demo, widget, viewers: 0, expiry });
    await demo.ready.catch((error: unknown) => {
      stop(id);
      throw error;
    });
    return id;
  }

  process.on('exit', stopAll);
  return {
    async start(requested, gtk) {
      const name = shipped.find((each) => each === requested);
      if (name === undefined || (gtk !== 3 && gtk !== 4)) {
        throw new GirdocError({ code: 'unknown-demo', message: 'there is no such demo' });
      }
      return run({ gtk, script: join(folder, name, `gtk${gtk}.js`) });
    },
    async startWidget(library, requested, isDark) {
      const widget = createWidgetSession(library, requested, isDark);
      return run(widget.program, widget);
    },
    widgetOf: (id) => running.get(id)?.widget,
    socketPathOf: (id) => running.get(id)?.demo.socketPath,
    watch(id) {
      const entry = running.get(id);
      if (!entry) return () => {};
      entry.viewers++;
      clearTimeout(entry.expiry);
      return () => {
        if (--entry.viewers === 0) entry.expiry = setTimeout(stop, UNWATCHED_MS, id).unref();
      };
    },
    stop,
    close() {
      process.off('exit', stopAll);
      stopAll();
    },
  };
}
