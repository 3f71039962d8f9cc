import { defineConfig } from 'vitest/config';

/** The end-to-end tests that give the same result whichever GTK is installed. */
const ON_ANY_RELEASE = [
  'test/e2e/cli/install.test.ts',
  'test/e2e/cli/terminal.test.ts',
  'test/e2e/demos/edited/widgets.test.ts',
  'test/e2e/demos/playground.test.ts',
  'test/e2e/playground/editor.test.ts',
  'test/e2e/site/hostile.test.ts',
  'test/e2e/site/reading.test.ts',
];

const project = (name, timeout, include, exclude = []) => ({
  test: { name, include, exclude, testTimeout: timeout, hookTimeout: timeout },
});

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: '100%',
    globalSetup: 'test/support/build.ts',
    projects: [
      project('unit', 120_000, ['test/**/*.test.ts'], ['test/e2e/**']),
      project('e2e', 600_000, ON_ANY_RELEASE),
      project('release', 600_000, ['test/e2e/**/*.test.ts'], ON_ANY_RELEASE),
    ],
  },
});
