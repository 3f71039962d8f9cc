import { spawn } from 'node:child_process';
import { once } from 'node:events';

// On a busy machine xdotool can stall between a key's press and its release.
const NO_KEY_REPEAT = ['-ardelay', '60000'];

/** Starts an X server of its own for real GTK. Give `env` to the programs that should use it. */
export async function startDisplay() {
  const server = spawn(
    'Xvfb',
    [
      '-displayfd',
      '1',
      '-screen',
      '0',
      '1280x900x24',
      '-nolisten',
      'tcp',
      '-noreset',
      ...NO_KEY_REPEAT,
    ],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  await once(server, 'spawn');
  const [number] = await once(server.stdout, 'data');
  return {
    env: {
      DISPLAY: `:${String(number).trim()}`,
      GDK_BACKEND: 'x11',
      GTK_A11Y: 'none',
      NO_AT_BRIDGE: '1',
      GSK_RENDERER: 'cairo',
      GSETTINGS_BACKEND: 'memory',
      GIO_USE_VFS: 'local',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    },
    stop: () => server.kill(),
  };
}
