import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { afterAll, vi } from 'vitest';
import { applicableRegions, drawCases } from '../../dist/validate/coordinates/regions.js';
import { root } from '../../scripts/support.js';
import { runInThread } from './commands.js';

export const ENGINES = [
  ['native', native],
  ['pure', pure],
];
export const LONGITUDES = path.join(root, 'data', 'longitudes.tpc');
export const CLI = path.join(root, 'dist', 'cli', 'main.js');

/** A file in the folder of real kernels. Tests that need one are skipped unless there is a folder. */
export const realKernel = (name) => path.resolve(process.env.SPICE_KERNELS ?? '', name);
export const hasRealKernels = Boolean(process.env.SPICE_KERNELS);

/** A new folder that is removed after the file's tests. */
export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cspice-test-')));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}

export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error(`Expected an error from ${call}`);
}

/** The process warnings that a call emits, which are not printed. */
export function warningsOf(call) {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  try {
    call();
    return spy.mock.calls.map(([warning]) => warning);
  } finally {
    spy.mockRestore();
  }
}

/** Seeded cases from every region of a routine, refused ones too. */
export const casesOf = (routine, count, seed = 7) => [
  ...drawCases(routine, { regions: applicableRegions(routine, false), count, seed }),
];

export const runNode = (args, options) =>
  spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
    timeout: 110_000,
    maxBuffer: 2 ** 28,
    ...options,
  });
export const runScript = (source, options) =>
  runNode(['--input-type=module', '-e', source], options);
export const runCliInChild = (args, options) => runNode([CLI, ...args], options);

/** Runs a command in this process, unless it loads a user's module or needs a process's settings. */
export function runCli(args, options = {}) {
  const { input, cwd = root, ...forProcess } = options;
  const needsProcess =
    Object.keys(forProcess).length > 0 || args.some((arg) => /^--module\b/.test(arg));
  return needsProcess ? runCliInChild(args, options) : runInThread(args.map(String), input, cwd);
}

/** As `runNode`, for when this process must go on serving. */
export const runAside = (args, options, program = process.execPath) =>
  new Promise((resolve) => {
    const all = { cwd: root, timeout: 110_000, maxBuffer: 2 ** 28, ...options };
    execFile(program, args, all, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    ).stdin.end();
  });

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}

/** One that has jplephem, if there is any. */
export const findPython = () =>
  ['/usr/bin/python3', 'python3'].find(
    (each) => spawnSync(each, ['-c', 'import jplephem']).status === 0,
  );
