// Builds and runs plain C programs over the same library as the addon's.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { staged } from '../../cspice/stage.js';
import { root } from '../../scripts/support.js';

export const programPath = (name) => path.join(root, 'build', name);

export function compile(source) {
  const program = programPath(path.parse(source).name);
  const includes = [
    '-isystem',
    path.join(staged, 'include'),
    '-I',
    path.join(root, source.endsWith('.c') ? 'test/plain-c' : 'native'),
  ];
  const libraries = [path.join(staged, 'lib', 'cspice.a'), '-lm'];
  const flags = ['-O2', '-Wall', '-Wextra', '-Werror', ...includes];
  execFileSync(
    source.endsWith('.c') ? (process.env.CC ?? 'cc') : (process.env.CXX ?? 'c++'),
    [...flags, path.join(root, source), ...libraries, '-o', program],
    { stdio: 'inherit' },
  );
  return program;
}

/** All the numbers and strings in a value, in order. A flag is 0 or 1. */
export const flatten = (value) =>
  typeof value === 'object'
    ? Object.values(value).flatMap(flatten)
    : [typeof value === 'boolean' ? +value : value];

/** C's text for a NaN with the bits of an array's element. */
function nanOf(array, i) {
  const [bits] = new BigUint64Array(array.buffer, array.byteOffset + 8 * i, 1);
  return `${bits >> 63n ? '-' : ''}nan(0x${(bits % 2n ** 51n).toString(16)})`;
}

function field(value) {
  if (value instanceof Float64Array)
    return [
      value.length,
      ...Array.from(value, (item, i) => (Number.isNaN(item) ? nanOf(value, i) : field(item))),
    ].join('\x1f');
  if (typeof value === 'object')
    return [value.length ?? 1, ...flatten(value).map(field)].join('\x1f');
  return typeof value === 'string' ? value : Object.is(value, -0) ? '-0' : String(+value);
}

/**
 * Plain CSPICE's results for `[routine, ...args]` calls, made in order in one new process:
 * a flat array, undefined for "not found", or `{ code }`.
 */
export function oracle(calls, options = {}) {
  const input = calls.map((call) => `${call.map(field).join('\t')}\n`).join('');
  const output = execFileSync(programPath('oracle'), {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  const revive = (_, value) =>
    value?.number ? Number(value.number.replace('inf', 'Infinity')) : value;
  return output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line, revive) ?? undefined);
}

/** What a call of ours gives, in the oracle's form. */
export function outcome(call) {
  try {
    const result = call();
    return result === undefined ? undefined : flatten(result);
  } catch (error) {
    if (error.name !== 'SpiceError') throw error;
    return { code: error.code };
  }
}
