// Tells what one line of a table is: a comment, a header or a row of data.
import { DELIMITERS, splitter } from '../cells.js';
import { parseHeader, placesOf, TIME, type Wanted } from '../headers.js';
import { looksNumeric } from '../numbers.js';
import { parseAngle } from '../sexagesimal.js';
import type { Structure } from './types.js';

/** A spreadsheet's #N/A, #DIV/0! or ##### in the first cell is a broken row, not a comment. */
export const COMMENT = /^(?!\s*(?:#N\/A|#[A-Z/\d]+[!?]|#{3,}(?=[,;\t][^#])))\s*(?:#+|%+|!|\/\/)/;

/** STK prints the date above its reports. */
const DATE_ALONE = /^\s*\d\d? [a-z]{3} \d{4} [\d:.]+\s*$/i;

export const isBlankOrComment = (line: string): boolean => line.trim() === '' || COMMENT.test(line);

export const isValue = (cell: string): boolean =>
  looksNumeric(cell) || parseAngle(cell) !== undefined;

/** The place of each required column in a header, or -1. */
export function placesIn(header: string[], required: Wanted[]): number[] {
  const headings = parseHeader(header);
  return required.map((wanted) => placesOf(headings, wanted)[0] ?? -1);
}

/** Whether a line has values in the required columns of a header. */
export function fits(
  cells: string[],
  header: string[],
  required: Wanted[],
  test = isValue,
): boolean {
  const numeric = required.filter((wanted) => wanted !== TIME && wanted[0] !== 'time');
  return placesIn(header, numeric).every((place) => test(cells[place] ?? ''));
}

export function cellsOf(line: string, delimiter: string, width?: number): string[] {
  const cells = splitter(delimiter)(line, width);
  if (typeof cells === 'string') return [];
  while (cells.at(-1)?.trim() === '') cells.pop();
  return cells;
}

export function headerIn(line: string, required: Wanted[]): Omit<Structure, 'skip'> | undefined {
  const splits = DELIMITERS.map((delimiter) => ({ delimiter, header: cellsOf(line, delimiter) }));
  // In aligned columns, a unit in brackets belongs to the name before it.
  const spaced = splits.at(-1)!;
  spaced.header = spaced.header.reduce<string[]>((names, word) => {
    names.push(/^[([]/.test(word) && names.length > 0 ? `${names.pop()} ${word}` : word);
    return names;
  }, []);
  splits.push({ delimiter: ' ', header: line.trim().split(/\s{2,}/) });
  return splits.find(({ header, delimiter }) => {
    // "The x, y, z of each station" is a title.
    if (delimiter === ' ' && header.some((word) => /[,;:]$/.test(word))) return false;
    return header.length >= required.length && !placesIn(header, required).includes(-1);
  });
}

/** If the line is a row of data, its delimiter and its cells. */
export function dataIn(line: string): { delimiter: string; cells: string[] } | undefined {
  if (COMMENT.test(line) || DATE_ALONE.test(line)) return undefined;
  const splits = DELIMITERS.map((delimiter) => ({ delimiter, cells: cellsOf(line, delimiter) }));
  const having = (test: typeof isValue, share: number): (typeof splits)[0] | undefined =>
    splits.find(({ cells }) => cells.filter(test).length >= Math.max(3, share * cells.length));
  // Numbers first: split at its commas, "1,5 2,5 3,5" would pass for degrees and minutes.
  return having(looksNumeric, 1) ?? having(looksNumeric, 0.5) ?? having(isValue, 0.5);
}
