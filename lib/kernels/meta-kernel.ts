// Which files a meta-kernel lists, and where they are.
import { Refusal, refuseLine } from '../formats/refusal.js';
import type { Assignment } from '../formats/text/assignments.js';
import { isString, unquote } from '../formats/text/tokens.js';
import type { FileSystem } from './host.js';

/** The variables that direct a meta-kernel's loading. CSPICE does not keep them in the pool. */
export const META_VARIABLES = ['KERNELS_TO_LOAD', 'PATH_SYMBOLS', 'PATH_VALUES'];

/** A variable's strings in the pool. */
export type PoolStrings = (name: string) => string[] | undefined;

// As many files as CSPICE holds, and a path longer than any system's.
const MOST_ENTRIES = 5300;
const LONGEST_PATH = 32_768;

export const isMetaKernel = (assignments: Assignment[]): boolean =>
  assignments.some(({ name }) => name === 'KERNELS_TO_LOAD');

/** A variable's strings, with each one that ends in "+" joined to the next. */
function strings(assignments: Assignment[], variable: string, pool: PoolStrings): string[] {
  let parts = pool(variable) ?? [];
  for (const { line, name, operator, values } of assignments) {
    if (name !== variable) continue;
    if (operator === '=') parts = [];
    if (values.every(isString))
      for (const value of values) parts.push(unquote(value).split('\0')[0]);
    // CSPICE ignores PATH_SYMBOLS or PATH_VALUES that hold only numbers.
    else if (name === 'KERNELS_TO_LOAD' || values.some(isString) || parts.length > 0)
      throw refuseLine(
        'SPICE(TYPEMISMATCH)',
        line,
        `the values of ${name} must be in single quotes.`,
      );
  }
  const joined: string[] = [];
  let continues = false;
  for (const part of parts) {
    const start = continues ? joined.pop()! : '';
    continues = part.endsWith('+');
    joined.push(start + (continues ? part.slice(0, -1) : part));
  }
  if (joined.length > MOST_ENTRIES)
    throw new Refusal('SPICE(FILETOOLARGE)', `${variable} has more than ${MOST_ENTRIES} entries.`);
  return joined;
}

/** As in CSPICE, the search for symbols goes on from the second character of a value. */
function expand(entry: string, longestFirst: string[][]): string {
  let file = entry;
  for (let at = 0; at >= 0; at = file.indexOf('$', at + 1)) {
    const [symbol, value] = longestFirst.find(([each]) => file.startsWith(`$${each}`, at)) ?? [];
    if (symbol) file = file.slice(0, at) + value + file.slice(at + 1 + symbol.length);
    if (file.length <= LONGEST_PATH) continue;
    throw new Refusal(
      'SPICE(FILENAMETOOLONG)',
      `an entry is longer than ${LONGEST_PATH} characters, or a path symbol stands for itself.`,
    );
  }
  return file;
}

/** The files that a meta-kernel lists, with each $SYMBOL replaced. */
export function listedFiles(assignments: Assignment[], pool: PoolStrings): string[] {
  const [files, symbols, values] = META_VARIABLES.map((name) => strings(assignments, name, pool));
  const hasOwnSymbols = assignments.some(({ name }) => name === 'PATH_SYMBOLS');
  if (!hasOwnSymbols && !files.some((file) => file.includes('$'))) return files;
  if (symbols.length > 0 && symbols.length !== values.length) {
    throw new Refusal(
      'SPICE(PATHMISMATCH)',
      `it has ${symbols.length} PATH_SYMBOLS but ${values.length} PATH_VALUES.`,
    );
  }
  const longestFirst = symbols
    .map((symbol, i) => [symbol, values[i]])
    .sort(([a], [b]) => b.length - a.length);
  return files.map((file) => expand(file, longestFirst));
}

/** Where an entry is: from the working directory, as in CSPICE, or else from one of `folders`. */
export function locate(files: FileSystem, entry: string, folders: string[]): string {
  if (entry === '') return entry;
  const elsewhere = folders
    .map((folder) => files.pathFrom(folder, entry))
    .filter((place) => place !== entry);
  if (elsewhere.length === 0) return entry;
  return [entry, ...elsewhere].find((place) => files.exists(place)) ?? entry;
}
