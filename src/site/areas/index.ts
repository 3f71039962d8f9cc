import { api } from './api/index.js';
import { assets } from './assets/index.js';
import { comparisons } from './compare/index.js';
import type { Section } from '../page/types.js';
import { demos } from './demo/index.js';
import { docgen } from './docgen/index.js';
import { guides } from './guides/index.js';
import { home } from './home/index.js';
import { reference } from './reference/index.js';
import { search } from './search/index.js';

/** The areas of the site, in the order in which the home page lists them. */
export const SECTIONS: readonly Section[] = [
  home,
  reference,
  guides,
  comparisons,
  demos,
  api,
  search,
  assets,
  docgen,
];
