/** The demos that are running on real GTK, and how long each lives. */
import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { GirdocError } from '../../model/diagnostics.js';
import { packageFile } from '../../package-files.js';
import { launch, type NativeDemo } from './launch.js';

const MAX_RUNNING = 8;
/** How long a demo waits for a page to show it, and for a page that has gone to come back. */
const FIRST_VIEW_MS = 120_000;
const UNWATCHED_MS = 10_000;

export interface NativeRunner {
  /** Gives the id of the running demo. */
  start(demo: unknown, gtk: unknown): Promise<string>;
  socketPathOf(id: string): string | undefined;
  /** Keeps a demo alive until the returned function is called. */
  watch(id: string): () => void;
  stop(id: string): void;
  close(): void;
}

interface Running {
  readonly demo: NativeDemo;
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
    running.get(id)?.demo.stop();
    running.delete(id);
  }

  function stopAll(): void {
    for (const id of running.keys()) stop(id);
  }

  process.on('exit', stopAll);
  return {
    async start(requested, gtk) {
      const name = shipped.find((each) => each === requested);
      if (name === undefined || (gtk !== 3 && gtk !== 4)) {
        throw new GirdocError({ code: 'unknown-demo', message: 'there is no such demo' });
      }
      const [oldest] = running.keys();
      if (oldest && running.size >= MAX_RUNNING) stop(oldest);
      const id = randomUUID();
      const demo = launch(join(folder, name, `gtk${gtk}.js`), gtk);
      running.set(id, { demo, viewers: 0, expiry: setTimeout(stop, FIRST_VIEW_MS, id).unref() });
      await demo.ready.catch((error: unknown) => {
        stop(id);
        throw error;
      });
      return id;
    },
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
