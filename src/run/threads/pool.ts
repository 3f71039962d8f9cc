/**
 * Shares numbered tasks between this thread and a few workers. Each thread takes its next number
 * from a counter in shared memory, so none waits for another to hand out work.
 */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { GirdocError, type Diagnostic } from '../../model/diagnostics.js';
import { packageFile } from '../../package-files.js';
import type { Job } from './worker.js';

/** Each thread holds its own copy of the model, so more would cost more memory than they save time. */
const MAX_THREADS = 4;
/** How long workers wait for a further call, such as the one that writes what was just loaded. */
const IDLE_MS = 1000;
/** The places of the two shared counters: the next task to take, and how many are done. */
const [NEXT, DONE] = [0, 1];

export type Task<Result> = (index: number) => Result | Promise<Result>;

export interface Queue {
  readonly count: number;
  readonly counters: Int32Array;
}

export interface Assignment extends Queue {
  readonly job: Job;
}

/** What one thread did. A `GirdocError` loses its class between threads, so it travels as data. */
export interface Share<Result> {
  readonly results: Map<number, Result>;
  readonly failure?: {
    readonly index: number;
    readonly diagnostic?: Diagnostic;
    readonly error: unknown;
  };
}

export interface Batch<Result> {
  readonly count: number;
  /** How this thread does a task. */
  readonly task: Task<Result>;
  /** The same work, described for a worker. Left out when the batch is too small to share. */
  readonly job?: () => Job;
  /** What this thread does before it takes a task. The workers start without it. */
  readonly before?: () => Promise<unknown>;
  readonly onProgress?: (done: number, count: number) => void;
  readonly signal?: AbortSignal;
}

export interface Threads {
  /** Starts the workers ahead of the first batch that they share. */
  start(): void;
  /** Gives the results in order, or throws what the earliest failing task threw. */
  run<Result>(batch: Batch<Result>): Promise<Result[]>;
}

interface Pool extends Threads {
  /** Whether the workers keep the process from ending. */
  hold(isHeld: boolean): void;
  close(): void;
}

/** The same bytes in memory that threads share, so that sending them copies nothing. */
export function shareable(bytes: Uint8Array): Uint8Array {
  if (bytes.buffer instanceof SharedArrayBuffer) return bytes;
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}

/** Does tasks until none is left. A failure stops every thread after its current task. */
export async function takeTasks<Result>(
  { count, counters }: Queue,
  task: Task<Result>,
): Promise<Share<Result>> {
  const results = new Map<number, Result>();
  for (let index; (index = Atomics.add(counters, NEXT, 1)) < count;) {
    try {
      results.set(index, await task(index));
      Atomics.add(counters, DONE, 1);
    } catch (error) {
      Atomics.store(counters, NEXT, count);
      const diagnostic = error instanceof GirdocError ? error.diagnostic : undefined;
      return { results, failure: { index, diagnostic, error } };
    }
  }
  return { results };
}

function ask<Result>(worker: Worker, assignment: Assignment): Promise<Share<Result>> {
  return new Promise((resolve) => {
    const finish = (share: Share<Result>): void => {
      worker.off('message', finish).off('error', fail).off('exit', fail);
      resolve(share);
    };
    const fail = (error: unknown): void =>
      finish({ results: new Map(), failure: { index: Infinity, error } });
    worker.on('message', finish).on('error', fail).on('exit', fail).postMessage(assignment);
  });
}

let ownsProcess = false;

/**
 * Lets girdoc set V8's flags to suit a run of a few seconds. They hold for the whole process, so
 * call this only in a program that does little else.
 */
export function tuneProcess(): void {
  ownsProcess = true;
}

function createPool(): Pool {
  const script = packageFile('dist', 'worker.js');
  // Workers run the build. From source, as in tests, that could be other code than this.
  const isBuilt = !import.meta.url.endsWith('.ts') && existsSync(script);
  const size = isBuilt ? Math.min(availableParallelism(), MAX_THREADS) - 1 : 0;
  const workers = new Set<Worker>();

  function start(): void {
    while (workers.size < size) {
      const worker = new Worker(script, { execArgv: [], workerData: ownsProcess });
      workers.add(worker.on('error', () => workers.delete(worker)));
    }
  }

  async function run<Result>({
    count,
    task,
    job,
    before,
    onProgress,
    signal,
  }: Batch<Result>): Promise<Result[]> {
    const counters = new Int32Array(new SharedArrayBuffer(8));
    const queue = { count, counters };
    let asked: Promise<Share<Result>>[] = [];
    if (job && count > 1 && size > 0) {
      start();
      const assignment = { ...queue, job: job() };
      asked = [...workers].map((worker) => ask<Result>(worker, assignment));
    }
    await before?.().catch(async (error: unknown) => {
      // The workers must be idle before they are lent out again.
      Atomics.store(counters, NEXT, count);
      await Promise.all(asked);
      throw error;
    });
    const own = await takeTasks(queue, async (index) => {
      onProgress?.(Atomics.load(counters, DONE), count);
      // Lets signal handlers run between tasks.
      await setImmediate();
      signal?.throwIfAborted();
      return task(index);
    });
    const shares = [own, ...(await Promise.all(asked))];
    const [failure] = shares
      .flatMap((share) => share.failure ?? [])
      .sort((a, b) => a.index - b.index);
    if (failure) throw failure.diagnostic ? new GirdocError(failure.diagnostic) : failure.error;
    onProgress?.(count, count);
    return shares
      .flatMap(({ results }) => [...results])
      .sort(([a], [b]) => a - b)
      .map(([, result]) => result);
  }

  return {
    start,
    run,
    hold: (isHeld) => workers.forEach((worker) => (isHeld ? worker.ref() : worker.unref())),
    close: () => workers.forEach((worker) => void worker.terminate()),
  };
}

/** The same threads, of which this one joins each batch only after some work of its own. */
export function joiningLate(threads: Threads, before: () => Promise<unknown>): Threads {
  return { start: threads.start, run: (batch) => threads.run({ ...batch, before }) };
}

let idle: { readonly pool: Pool; readonly timer: NodeJS.Timeout } | undefined;

/** Lends out threads. Those of the call before are used again, as their code is warm. */
export async function withThreads<Result>(
  work: (threads: Threads) => Promise<Result>,
): Promise<Result> {
  const pool = idle?.pool ?? createPool();
  clearTimeout(idle?.timer);
  idle = undefined;
  pool.hold(true);
  try {
    return await work(pool);
  } finally {
    rest(pool);
  }
}

function rest(pool: Pool): void {
  if (idle) return pool.close();
  pool.hold(false);
  const timer = setTimeout(() => {
    idle = undefined;
    pool.close();
  }, IDLE_MS);
  idle = { pool, timer: timer.unref() };
}
