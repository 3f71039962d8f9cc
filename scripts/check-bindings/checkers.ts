import { cChecker } from './c.js';
import type { Checker } from './checker.js';
import { haskellChecker } from './haskell.js';
import { pythonChecker } from './python.js';
import { rustChecker } from './rust.js';
import { valaChecker } from './vala.js';

export const CHECKERS: readonly Checker[] = [
  cChecker,
  pythonChecker,
  haskellChecker,
  valaChecker,
  rustChecker,
];
