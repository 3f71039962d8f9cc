import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Far longer than any answer takes, even on a busy machine. */
const PATIENCE_MS = 120_000;

/**
 * Starts a probe that answers a line of JSON on stdout for each on stdin. A question fails at once,
 * with the probe's output, when the probe ends or throws: GJS only logs an exception in a callback,
 * and its main loop goes on with nobody left to answer.
 */
export function startProbe(args, env) {
  const child = spawn('gjs', ['-m', ...args], { env });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let stderr = '';
  const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
  const failed = new Promise((resolve) => {
    child.on('error', (error) => resolve(`gjs did not start (${error.message})`));
    child.on('close', (status, signal) => resolve(`gjs ended early (${signal ?? status})`));
    child.stderr.on('data', (chunk) => {
      stderr += chunk;
      if (/JS ERROR.*\n/.test(stderr)) resolve('The probe threw');
    });
  });
  // Writing to a probe that has died is reported as its death.
  child.stdin.on('error', () => {});

  return {
    async ask(...command) {
      child.stdin.write(`${JSON.stringify(command)}\n`);
      let timer;
      const outcome = await Promise.race([
        answers.next().then(({ value, done }) => (done ? failed : JSON.parse(value))),
        failed,
        new Promise((resolve) => {
          timer = setTimeout(resolve, PATIENCE_MS, `The probe never answered "${command[0]}"`);
        }),
      ]).finally(() => clearTimeout(timer));
      if (typeof outcome === 'string') throw new Error(`${outcome}:\n${stderr}`);
      if (outcome.error) throw new Error(`${outcome.error}\n${stderr}`);
      return outcome.result;
    },
    stderr: () => stderr,
    async stop() {
      child.kill();
      await closed;
    },
  };
}
