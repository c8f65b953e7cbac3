import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from './refusal.js';
import { refuseLine, type Assignment } from './text-kernel.js';
import { isString, unquote } from './text-tokens.js';

/** The variables that direct a meta-kernel's loading. CSPICE does not keep them in the pool. */
export const META_VARIABLES = ['KERNELS_TO_LOAD', 'PATH_SYMBOLS', 'PATH_VALUES'];

// As many files as CSPICE holds, and a path longer than any system's.
const MOST_ENTRIES = 5000;
const LONGEST_PATH = 32_768;

export const isMetaKernel = (assignments: Assignment[]): boolean =>
  assignments.some(({ name }) => name === 'KERNELS_TO_LOAD');

/** A variable's strings, with each one that ends in "+" joined to the next. */
function strings(assignments: Assignment[], variable: string): string[] {
  let parts: string[] = [];
  for (const { line, name, operator, values } of assignments) {
    if (name !== variable) continue;
    if (!values.every(isString))
      throw refuseLine(
        'SPICE(TYPEMISMATCH)',
        line,
        `the values of ${name} must be in single quotes.`,
      );
    if (operator === '=') parts = [];
    for (const value of values) parts.push(unquote(value));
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

/** The files that a meta-kernel lists, with each $SYMBOL replaced. */
export function listedFiles(assignments: Assignment[]): string[] {
  const [files, symbols, values] = META_VARIABLES.map((name) => strings(assignments, name));
  if (symbols.length > 0 && symbols.length !== values.length) {
    throw new Refusal(
      'SPICE(PATHMISMATCH)',
      `it has ${symbols.length} PATH_SYMBOLS but ${values.length} PATH_VALUES.`,
    );
  }
  const longestFirst = symbols
    .map((symbol, i) => [symbol, values[i]])
    .sort(([a], [b]) => b.length - a.length);
  return files.map((file) => {
    const pieces = file.length > LONGEST_PATH ? [file] : file.split('$');
    let expanded = '';
    pieces.forEach((piece, i) => {
      const match =
        i > 0
          ? longestFirst.find(([symbol]) => symbol !== '' && piece.startsWith(symbol))
          : undefined;
      expanded += match ? match[1] + piece.slice(match[0].length) : (i > 0 ? '$' : '') + piece;
      if (expanded.length > LONGEST_PATH)
        throw new Refusal(
          'SPICE(FILENAMETOOLONG)',
          `an entry is longer than ${LONGEST_PATH} characters.`,
        );
    });
    return expanded;
  });
}

/** Where an entry is: from the working directory, as in CSPICE, or else from one of `folders`. */
export function locate(entry: string, folders: string[]): string {
  if (entry === '' || path.isAbsolute(entry)) return entry;
  // Not path.join, which would fold a ".." that follows a symbolic link.
  const places = [entry, ...folders.map((folder) => folder + path.sep + entry)];
  return places.find((place) => fs.existsSync(place)) ?? entry;
}
