import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way: cli → validate and instances → coordinates and toolkit → kernels → pure and addon → core. */
const forbiddenImports = {
  core: [
    'pure',
    'addon',
    'coordinates',
    'kernels',
    'toolkit',
    'fetch',
    'instances',
    'validate',
    'cli',
  ],
  pure: ['addon', 'coordinates', 'kernels', 'toolkit', 'fetch', 'instances', 'validate', 'cli'],
  addon: ['pure', 'coordinates', 'kernels', 'toolkit', 'fetch', 'instances', 'validate', 'cli'],
  coordinates: ['addon', 'kernels', 'toolkit', 'fetch', 'instances', 'validate', 'cli'],
  kernels: ['pure', 'coordinates', 'toolkit', 'fetch', 'instances', 'validate', 'cli'],
  toolkit: ['fetch', 'instances', 'validate', 'cli'],
  fetch: ['pure', 'coordinates', 'toolkit', 'instances', 'validate', 'cli'],
  tables: [
    'pure',
    'addon',
    'coordinates',
    'kernels',
    'toolkit',
    'fetch',
    'instances',
    'validate',
    'cli',
  ],
  instances: ['validate', 'cli'],
  validate: ['cli'],
};
const runsInBrowsers = ['core', 'pure', 'coordinates'];

export default defineConfig(
  { ignores: ['dist', 'build', 'prebuilds', 'cspice/toolkit'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{lib,routines,generator}/**/*.{ts,cts}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // One template serves many types, and a description's conditions are also C.
    files: ['lib/generated/**/*.ts'],
    rules: { eqeqeq: 'off', '@typescript-eslint/no-unnecessary-type-assertion': 'off' },
  },
  Object.entries(forbiddenImports).map(([folder, others]) => ({
    files: [`lib/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            ...others.map((other) => `**/${other}/*`),
            ...(others.includes('toolkit') ? ['**/generated/native/*'] : []),
            ...(runsInBrowsers.includes(folder) ? ['node:*'] : []),
          ],
        },
      ],
    },
  })),
);
