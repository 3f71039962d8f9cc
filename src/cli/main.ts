#!/usr/bin/env node
/** The `girdoc` command. Exit 0: done. Exit 1: findings. Exit 2: could not run. */
import { CommanderError } from 'commander';
import type { Diagnostic } from '../api/diagnostics.js';
import { tuneProcess } from '../api/load.js';
import { createProgram, type Runner } from './program.js';
import { createReporter, diagnose } from './reporter.js';
import { openSession } from './session.js';
import { translateArguments } from './ts-for-gir.js';

const FINDINGS = 1;
const FAILED = 2;

const runner: Runner = async (action, args, options) => {
  const session = await openSession(options);
  try {
    const hasFindings = await action(session, args, options);
    if (hasFindings || (options.strict && session.reporter.warnings() > 0))
      process.exitCode ??= FINDINGS;
  } finally {
    session.close();
  }
};

function fail(diagnostic: Diagnostic): void {
  createReporter({}, (text) => process.stderr.write(text)).error(diagnostic);
  process.exitCode = FAILED;
}

// A reader such as `head` may leave early. That is no failure, and the exit status still holds.
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE' || process.exitCode === FAILED) return;
  fail({ code: 'unwritable', message: `the results can't be written: ${message}` });
});
process.stderr.on('error', () => {});

try {
  tuneProcess();
  const program = createProgram(runner);
  // `docgen` is parsed separately, or the main program would handle its --version.
  const docgen = program.commands.find(
    (each) => each.name() === 'docgen' && process.argv[2] === 'docgen',
  );
  const args = process.argv.slice(2);
  const isTypes = args[0] === 'types' || args[0] === 'generate';
  await (docgen
    ? docgen.parseAsync(process.argv.slice(3), { from: 'user' })
    : program.parseAsync(isTypes ? translateArguments(args) : args, { from: 'user' }));
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : FAILED;
  else fail(diagnose(error));
}
