import { execFileSync } from 'node:child_process';
import { ROOT } from '../../scripts/steps.js';

export function build(...args) {
  // Vitest's NODE_ENV would make Astro build for development.
  const env = { ...process.env, NODE_ENV: undefined };
  execFileSync(process.execPath, ['scripts/build.js', ...args], {
    cwd: ROOT,
    env,
    stdio: 'inherit',
  });
}

/** Brings dist/ up to date before any test runs. The one test that reads the library's types builds those. */
export default function setup(project) {
  const update = () => build('--no-types');
  update();
  project.onTestsRerun(update);
}
