import type { SingleBar } from 'cli-progress';

/** Work that ends sooner than this shows no bar. */
const DELAY_MS = 300;
const LABELS = {
  reading: 'Reading GIR files',
  writing: 'Writing',
  scanning: 'Scanning',
  following: 'Following types',
};

export interface Progress {
  readonly onProgress?: (stage: keyof typeof LABELS, done: number, count: number) => void;
  /** Takes the bar off the screen, so that other text can be printed. */
  clear(): void;
}

/** A progress bar on stderr, when that is a terminal. */
export async function createProgress(quiet = false): Promise<Progress> {
  if (quiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return { clear() {} };
  const { default: bars } = await import('cli-progress');
  let bar: SingleBar | undefined;

  function clear(): void {
    bar?.stop();
    bar = undefined;
  }

  return {
    clear,
    onProgress(stage, done, count) {
      if (done === count) return clear();
      bar?.setTotal(count);
      if (bar) return bar.update(done);
      if (performance.now() < DELAY_MS) return;
      const format = `${LABELS[stage]} {bar} {value}/{total}`;
      bar = new bars.SingleBar(
        { format, barsize: 30, clearOnComplete: true, linewrap: null, gracefulExit: false },
        bars.Presets.shades_classic,
      );
      bar.start(count, done);
    },
  };
}
