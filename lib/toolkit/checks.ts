// The checks that only some of the toolkit's arguments need. Descriptions name them in `check`.
import fs from 'node:fs';
import path from 'node:path';
import { requireAddon, within } from '../addon/load.js';
import {
  finite,
  flag,
  isList,
  list,
  outOfRange,
  settings,
  text,
  wrongType,
} from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import { texts, vector } from '../core/lists.js';
import type { CheckedKernel } from '../kernels/check.js';
import { realPath } from '../kernels/real-path.js';
import { warn } from '../kernels/refusal.js';
import { filePath, source } from '../kernels/source.js';
import { checkKernelOfType, checkLines } from '../kernels/unloaded.js';

type Callback = (argument: number) => number;

/** For a binary kernel's path the check is put off, since the addon needs none if it is loaded. */
export function kernel(routine: string, name: string, value: unknown, type: string): object {
  const given = source(routine, name, value);
  requireAddon(routine);
  const check = (): CheckedKernel => checkKernelOfType(routine, given, type);
  return given.bytes || type === 'text' ? check() : [given.name, type, check];
}

export function fileToRead(
  routine: string,
  name: string,
  value: unknown,
  type: string,
): CheckedKernel {
  const given = source(routine, name, value);
  requireAddon(routine);
  return checkKernelOfType(routine, given, type);
}

export const fileToChange = (
  routine: string,
  name: string,
  value: unknown,
  type: string,
): CheckedKernel => fileToRead(routine, name, filePath(routine, name, value), type);

/** Numbers in order, however they are grouped. */
export function grouped(routine: string, name: string, value: unknown): Float64Array {
  const all: unknown[] = [];
  const add = (item: unknown, depth: number): void => {
    if (!isList(item) || depth > 3) all.push(item);
    else for (let i = 0; i < item.length; i++) add(item[i], depth + 1);
  };
  const given = list(routine, name, value);
  if (!isList(given[0])) return vector(routine, name, given);
  add(given, 0);
  return vector(routine, name, all);
}

export const poolLines = (routine: string, name: string, value: unknown): string[] =>
  checkLines(routine, texts(routine, name, value));

export function warnOf(checked: object): void {
  const { name, doubts } = checked as Partial<CheckedKernel>;
  if (doubts) warn(`In ${name === undefined ? 'the lines for the pool' : `"${name}"`}, ${doubts}`);
}

/** As a loaded kernel's is, so that the two are known for the same file. */
function realPathOfNew(file: string): string {
  const folder = path.dirname(file);
  return path.resolve(fs.existsSync(folder) ? realPath(folder) : folder, path.basename(file));
}

/** The absolute path of a file to create. */
export function newFile(routine: string, name: string, value: unknown): string {
  const file = filePath(routine, name, value);
  if (file === '') throw new SpiceError('SPICE(EMPTYSTRING)', routine, 'The file name is empty.');
  if (file.endsWith(' '))
    throw outOfRange(routine, name, 'a name without a final space, which CSPICE drops', file);
  if (!fs.existsSync(file)) return realPathOfNew(file);
  const message = `Cannot create "${file}": it already exists. Delete it, or choose another name.`;
  throw new SpiceError('SPICE(FILEOPENFAIL)', routine, message);
}

/** With more decimal places, CSPICE writes past the end of a buffer and corrupts its own state. */
export function picture(routine: string, name: string, value: unknown): string {
  const given = text(routine, name, value);
  const fits = (part: string, i: number): boolean => i === 0 || part.split('#').length <= 21;
  if (given.split('.').every(fits)) return given;
  throw outOfRange(routine, name, 'a picture with at most 20 decimal places in a field', value);
}

/** The last digit of a line is the sum of its others, with 1 for each minus sign, modulo 10. */
export function twoLines(routine: string, name: string, value: unknown): string[] {
  const lines = texts(routine, name, list(routine, name, value, 2, 'strings')).map((line) =>
    line.trimEnd(),
  );
  lines.forEach((line, i) => {
    const digits = line.slice(0, 68).replaceAll('-', '1').replace(/\D/g, '');
    const sum = [...digits].reduce((total, digit) => total + Number(digit), 0) % 10;
    if (!/^.{68}\d$/.test(line) || sum === Number(line[68])) return;
    process.emitWarning(
      `${routine}: line ${i + 1} ends in the checksum ${line[68]}, but its digits give ${sum}. It may have been changed.`,
      { code: 'NODE_CSPICE_TLE' },
    );
  });
  return lines;
}

function userFunction(routine: string, name: string, value: unknown): (x: number) => unknown {
  if (typeof value === 'function') {
    // What it calls must not go to the instance that calls it.
    return (x) => within(() => (value as (x: number) => unknown)(x));
  }
  throw wrongType(routine, name, 'a function', value);
}

/** To the addon, a callback always gives a number. */
export function callback(routine: string, name: string, value: unknown, gives: string): Callback {
  const given = userFunction(routine, name, value);
  const [check, result] = [gives === 'number' ? finite : flag, `the result of ${name}`];
  return (argument) => +check(routine, result, given(argument));
}

export function unusedCallback(routine: string, name: string, value: unknown): undefined {
  if (value !== undefined) userFunction(routine, name, value);
  return undefined;
}

export function progress(routine: string, options: unknown): Callback | undefined {
  const { onProgress } = settings(routine, 'options', options, ['onProgress']);
  if (onProgress === undefined) return undefined;
  const given = userFunction(routine, 'options.onProgress', onProgress);
  return (fraction) => (given(fraction), 0);
}
