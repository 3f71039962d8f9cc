import { formatSymbols } from '../api/show.js';
import type { Action } from './session.js';

export interface ShowFlags {
  readonly binding?: string;
  readonly format: 'text' | 'json';
}

/** Prose is hard to read in longer lines, however wide the terminal is. */
const WIDEST = 100;
const PIPE_WIDTH = 80;

export const run: Action<ShowFlags> = async (session, [input = '', ...names], flags) => {
  const { format, binding = session.config.defaultBinding } = flags;
  const library = await session.load([input]);
  const width = Math.max(40, Math.min(WIDEST, process.stdout.columns || PIPE_WIDTH));
  session.print(formatSymbols(library, names, { binding, format, width, colors: session.colors }));
};
