import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way. Each folder of lib/ may import from those on its line. */
const allowedImports = {
  core: [],
  formats: ['core'],
  kernels: ['core', 'formats', 'node/files'],
  pure: ['core', 'formats', 'kernels'],
  extras: ['core', 'pure', 'addon'],
  'node/files': ['core', 'formats', 'kernels'],
  'node/fetch': ['core', 'formats', 'kernels', 'node/files'],
  addon: ['core', 'formats', 'kernels', 'pure', 'extras', 'node/files'],
  'node/threads': ['core', 'formats', 'kernels', 'addon', 'node/files'],
  'tools/tables': ['core'],
  'tools/trajectories': ['core', 'formats', 'kernels', 'addon', 'node/files', 'tools/tables'],
  'tools/validate': [
    'core',
    'kernels',
    'pure',
    'extras',
    'addon',
    'tools/tables',
    'tools/trajectories',
  ],
};
const forbiddenImports = Object.entries(allowedImports).map(([folder, allowed]) => [
  folder,
  [...Object.keys(allowedImports), 'tools/cli'].filter(
    (other) => ![folder, ...allowed].includes(other),
  ),
]);
const runsInBrowsers = ['core', 'pure'];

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
            ...others.map((other) => `**/${other.split('/').at(-1)}/*`),
            ...(others.includes('addon') ? ['**/generated/native/*'] : []),
            ...(runsInBrowsers.includes(folder) ? ['node:*'] : []),
          ],
        },
      ],
    },
  })),
);
