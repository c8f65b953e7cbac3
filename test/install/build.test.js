import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkIntegrity, folderInTarball, staged } from '../../cspice/stage.js';
import { root } from '../../scripts/support.js';
import { findProgram, runNode, temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';

const folder = temporaryFolder();

/** Runs the build in a copy of the project with only `tools` on the path. */
function buildWith(tools, variables) {
  const copy = fs.mkdtempSync(path.join(folder, 'copy-'));
  for (const part of [
    'package.json',
    'CMakeLists.txt',
    'scripts',
    'native',
    'routines',
    'generator',
    'tsconfig.json',
    'cspice/stage.js',
    'cspice/pin.json',
  ]) {
    fs.cpSync(path.join(root, part), path.join(copy, part), { recursive: true });
  }
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(copy, 'node_modules'));
  fs.mkdirSync(path.join(copy, 'bin'));
  for (const tool of tools) fs.symlinkSync(findProgram(tool), path.join(copy, 'bin', tool));
  return {
    copy,
    ...runNode(['scripts/build.js'], {
      cwd: copy,
      env: { PATH: path.join(copy, 'bin'), ...variables },
    }),
  };
}

test.each([
  ['CMake', [], { CSPICE_ROOT: staged }, /needs CMake.*apt-get install/],
  ['compiler', ['cmake'], { CSPICE_ROOT: staged }, /needs a C\+\+17 compiler.*apt-get install/],
  [
    'toolkit in CSPICE_ROOT',
    [],
    { CSPICE_ROOT: folder },
    /has no include\/SpiceUsr.h.*naif.jpl.nasa.gov/,
  ],
  ['way to fetch the toolkit', [], {}, /could not fetch.*set CSPICE_ROOT/],
])('with no %s, the build says what to do', (_, tools, variables, message) => {
  const { status, stderr } = buildWith(tools, variables);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
});

test('CSPICE_ROOT is staged without the network', () => {
  const { copy } = buildWith([], { CSPICE_ROOT: staged });
  expect(fs.statSync(path.join(copy, 'cspice/toolkit/lib/cspice.a')).size).toBe(
    fs.statSync(path.join(staged, 'lib/cspice.a')).size,
  );
});

test('an unsupported platform, and a tarball with another hash, are refused', () => {
  expect(() => folderInTarball('linux-arm64')).toThrow(
    /no pinned CSPICE for linux-arm64.*CSPICE_ROOT/,
  );
  expect(() => checkIntegrity(writeFile(folder, 'other.tgz', 'other'))).toThrow(
    /does not match its pinned hash/,
  );
});
