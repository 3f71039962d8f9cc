/** Reads each file and function, and reads it again whenever a cell that it looked at grows. */
import type { Use } from '../use.js';
import { FOREIGN, type Cell, type Value, type Values } from './values.js';

/** A cell keeps this many values of a kind, which bounds how often anything is read again. */
const MOST: Partial<Record<Value['kind'], number>> = { text: 8, collection: 8, function: 16 };
const MOST_OF_OTHERS = 32;
/** Guesses are counted apart. More of them would spread through the whole program, and be wrong. */
const MOST_GUESSES = 3;

/** Only such a text can be the name of a signal, a property or an object. */
const NAME = /^[\w:-]{1,80}$/;

/** A weaker clue is taken only once the stronger ones have given all that they can. */
const CLUES = ['code', 'ids', 'names'] as const;

/** Progress is reported once in this many readings. */
const READINGS_PER_REPORT = 500;

/** `count` is the number of readings known of so far. It grows, and `done` equals it at the end. */
export type OnReadings = (done: number, count: number) => void;

export interface Solver {
  /** Schedules a piece of code to be read. */
  add(task: () => void): void;
  read(cell: Cell): Values;
  write(cell: Cell, values: Values, limit?: number): void;
  /** Whether a clue may be used yet. If not, the code is read again when it may. */
  mayUse(clue: (typeof CLUES)[number]): boolean;
  note(use: Use): void;
  /** Reads until nothing grows, and gives the uses that each piece's last reading noted. */
  solve(onReadings: OnReadings): Use[];
}

/** Whether a cell lacks a value, and has room for it. */
function takes({ values }: Cell, value: Value, limit?: number): boolean {
  const { kind, guessed } = value;
  let room = guessed ? MOST_GUESSES : (limit ?? MOST[kind] ?? MOST_OF_OTHERS);
  for (const each of values) {
    if (each === value) return false;
    if (each.kind === kind && each.guessed === guessed && --room === 0) return false;
  }
  return true;
}

export function createSolver(): Solver {
  const queue = new Set<() => void>();
  const waiting = CLUES.map(() => new Set<() => void>());
  const noted = new Map<() => void, Use[]>();
  let current = (): void => {};
  let uses: Use[] = [];
  let stage = 0;

  function write(cell: Cell, values: Values, limit?: number): void {
    for (const value of values) {
      if (!takes(cell, value, limit)) continue;
      if (value.kind === 'text' && !NAME.test(value.text)) write(cell, FOREIGN);
      else {
        cell.values =
          cell.values.length === 0 && values.length === 1 ? values : [...cell.values, value];
        cell.readers?.forEach((reader) => queue.add(reader));
        // Each of them is read again, and then notes anew that it looks at the cell.
        cell.readers = undefined;
      }
    }
  }

  return {
    write,
    add: (task) => void queue.add(task),
    note: (use) => void uses.push(use),
    read(cell) {
      if (!cell.readers) cell.readers = [current];
      else if (cell.readers.at(-1) !== current) cell.readers.push(current);
      return cell.values;
    },
    mayUse(clue) {
      const needed = CLUES.indexOf(clue);
      if (needed > stage) waiting[needed]?.add(current);
      return needed <= stage;
    },
    solve(onReadings) {
      let done = 0;
      for (; stage < CLUES.length; stage++) {
        waiting[stage]?.forEach((task) => queue.add(task));
        for (current of queue) {
          if (++done % READINGS_PER_REPORT === 0) {
            const later = waiting.slice(stage + 1).reduce((sum, { size }) => sum + size, 0);
            onReadings(done - 1, done - 1 + queue.size + later);
          }
          queue.delete(current);
          // This reading may do without the clues that the last one asked for.
          for (const tasks of waiting) tasks.delete(current);
          noted.set(current, (uses = []));
          current();
        }
      }
      if (done >= READINGS_PER_REPORT) onReadings(done, done);
      return [...noted.values()].flat();
    },
  };
}
