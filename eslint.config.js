import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way. Each folder of lib/ may import from those on its line. */
const allowedImports = {
  core: [],
  pure: ['core'],
  addon: ['core'],
  tables: ['core'],
  coordinates: ['core', 'pure'],
  kernels: ['core', 'addon'],
  fetch: ['core', 'kernels'],
  toolkit: ['core', 'pure', 'addon', 'coordinates', 'kernels'],
  instances: ['core', 'addon', 'kernels', 'toolkit'],
  trajectories: ['core', 'addon', 'kernels', 'toolkit', 'tables', 'instances'],
  validate: [
    'core',
    'pure',
    'addon',
    'coordinates',
    'toolkit',
    'kernels',
    'tables',
    'trajectories',
  ],
};
const forbiddenImports = Object.entries(allowedImports).map(([folder, allowed]) => [
  folder,
  [...Object.keys(allowedImports), 'cli'].filter((other) => ![folder, ...allowed].includes(other)),
]);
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
  forbiddenImports.map(([folder, others]) => ({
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
