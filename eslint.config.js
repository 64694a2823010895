import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Lowest first. A package imports only from the layers before its own. */
const layers = [
  ['core-learners', 'lp-adapters'],
  ['two-stage-model'],
  ['stock'],
  ['ial', 'dal', 'forecast', 'formats'],
  ['backtest', 'solve'],
  ['catalogue'],
  ['bench', 'live'],
  ['report'],
  ['cli'],
];
const nodeOnly = ['live', 'cli'];

const importRules = (name, depth) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            group: layers.slice(depth).flatMap((layer) => layer.map((p) => `@recourse/${p}`)),
            message: 'Import only from a lower layer.',
          },
          { regex: '^\\.\\./.*/(src|dist)/', message: 'Import another package by its name.' },
          ...(nodeOnly.includes(name)
            ? []
            : [{ regex: '^node:', message: 'This package must run in a browser.' }]),
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '**/.vitepress/cache']),
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/src/**/*.ts', 'apps/bench/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
  },
  layers.flatMap((layer, depth) => layer.map((name) => importRules(name, depth))),
);
