import { GirdocError } from '../model/diagnostics.js';
import type { Action } from './session.js';

export interface DiffOptions {
  readonly type?: readonly string[];
  readonly format: 'text' | 'markdown' | 'json';
  readonly failOn?: 'breaking';
  readonly notes?: readonly string[];
}

export const run: Action<DiffOptions> = async () => {
  throw new GirdocError({ code: 'unavailable', message: 'diff is not built yet' });
};
