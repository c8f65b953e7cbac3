// Builds and runs plain C programs over the same library as the addon's.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { staged } from '../../cspice/stage.js';
import { root } from '../../scripts/support.js';

/** test/platforms/ names a folder of programs for another platform. */
export const programPath = (name) =>
  path.join(process.env.PLAIN_C_FOLDER ?? path.join(root, 'build'), name);

export function compile(source) {
  const program = programPath(path.parse(source).name);
  if (process.platform === 'win32') {
    const inputs = [path.join(root, source), path.join(staged, 'lib', 'cspice.lib')];
    const flags = ['/nologo', '/O2', '/F16777216', `/I${path.join(staged, 'include')}`];
    execFileSync('cl', [...flags, ...inputs, `/Fe${program}.exe`], {
      cwd: path.dirname(program),
      stdio: 'inherit',
    });
    return program;
  }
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

/** A C library may misread a NaN's payload or a subnormal number, so these go as bits. */
function exactElement(array, i) {
  if (array[i] === 0 || Math.abs(array[i]) >= 2 ** -1022) return field(array[i]);
  return `#${new BigUint64Array(array.buffer, array.byteOffset + 8 * i, 1)[0].toString(16)}`;
}

function field(value) {
  if (value instanceof Float64Array)
    return [value.length, ...Array.from(value, (_, i) => exactElement(value, i))].join('\x1f');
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
