import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function runOnce({ name, command, before }, folder) {
  const report = join(folder, 'peak-memory');
  before?.();
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('time', ['-f', '%M', '-o', report, ...command], {
    cwd: folder,
    // Extra certificates double the time that Node takes to start, which would flatter `show`.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: join(folder, 'cache') },
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${name} failed:\n${`${stdout}${stderr}`.slice(-3000)}`);
  return { seconds, megabytes: Number(readFileSync(report, 'utf8')) / 1024 };
}

/** Runs the contenders in turn, round after round, so that a busy moment slows them all alike. */
export function measure(contenders, { rounds, folder }) {
  const samples = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, index) => samples[index].push(runOnce(contender, folder)));
  }
  return contenders.map(({ name }, index) => ({
    name,
    seconds: median(samples[index].map(({ seconds }) => seconds)),
    megabytes: Math.max(...samples[index].map(({ megabytes }) => megabytes)),
  }));
}

/** Prints a Markdown table, with each row set against the first. */
export function report(title, results) {
  const [base] = results;
  const against = (value, reference, less, more) =>
    value <= reference
      ? `${(reference / value).toFixed(1)}× ${less}`
      : `${(value / reference).toFixed(1)}× ${more}`;
  console.log(
    `\n### ${title}\n\n| | Median time | Peak memory | Against the first |\n|---|--:|--:|---|`,
  );
  for (const result of results) {
    const { name, seconds, megabytes } = result;
    const ratio = `${against(seconds, base.seconds, 'as fast', 'the time')}, ${(megabytes / base.megabytes).toFixed(2)}× the memory`;
    console.log(
      `| ${name} | ${seconds.toFixed(seconds < 1 ? 3 : 2)} s | ${megabytes.toFixed(0)} MB | ${result === base ? '' : ratio} |`,
    );
  }
}
