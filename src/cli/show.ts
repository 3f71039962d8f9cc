import { GirdocError } from '../model/diagnostics.js';
import type { Action } from './session.js';

export interface ShowOptions {
  readonly binding?: string;
  readonly format: 'text' | 'json';
}

export const run: Action<ShowOptions> = async () => {
  throw new GirdocError({ code: 'unavailable', message: 'show is not built yet' });
};
