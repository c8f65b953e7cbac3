// Projects outside the checkout, with the package installed as a user's would have it.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { writeFile } from './kernels.js';

// Without what the npm that runs the tests has added, which would lend them this checkout's tools.
const ADDED = /^(npm_(?!config_(registry|cache|userconfig))|INIT_CWD|NODE_PATH|NODE_ENV|VITEST)/;

export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED.test(name))),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((entry) => !entry.includes('node_modules'))
    .join(path.delimiter),
};

export const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

export function installInto(project, specs, environment = env) {
  writeFile(project, 'package.json', '{ "private": true }');
  const args = ['install', '--prefer-offline', '--no-audit', ...[specs].flat()];
  execFileSync('npm', args, { cwd: project, env: environment, stdio: 'pipe' });
  return project;
}
