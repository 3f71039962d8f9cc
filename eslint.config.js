import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/, with the folders that it may import. */
const LAYERS = {
  model: [],
  gir: ['model'],
  markup: ['model'],
  bindings: ['model'],
  diff: ['model', 'markup'],
  scan: ['model', 'markup', 'bindings', 'diff'],
  show: ['model', 'markup', 'bindings'],
  demos: ['model'],
  typings: ['model', 'markup', 'bindings'],
  site: ['model', 'markup', 'bindings', 'diff', 'demos', 'typings'],
  run: ['model', 'gir', 'markup', 'bindings', 'diff', 'scan', 'demos', 'typings', 'site'],
  api: ['model', 'gir', 'bindings', 'diff', 'scan', 'show', 'demos', 'typings', 'site', 'run'],
};

function layer([name, allowed]) {
  const forbidden = [...Object.keys(LAYERS), 'cli'].filter(
    (other) => other !== name && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${name} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  const paths =
    name === 'gir' ? [] : [{ name: 'fast-xml-parser', message: 'XML stays in src/gir.' }];
  return {
    files: [`src/${name}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns, paths }],
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['exit', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Return a diagnostic: only src/cli prints and exits.',
        })),
      ],
    },
  };
}

/** The command line calls only the public library. For printing, it also has two helpers of the model. */
const COMMAND_LINE = {
  files: ['src/cli/**'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(?!api/|model/(printable|wording)\\.js)(${Object.keys(LAYERS).join('|')})/`,
            message: 'src/cli may import only src/api. Add there what it lacks.',
          },
        ],
      },
    ],
  },
};

export default defineConfig(
  globalIgnores(['dist', '.astro', '@types', 'site']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  Object.entries(LAYERS).map(layer),
  COMMAND_LINE,
);
