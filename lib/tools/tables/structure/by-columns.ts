// A table whose columns the user has named. Only titles and one header may precede its rows.
import { DELIMITERS } from '../cells.js';
import { translateGmat } from '../gmat.js';
import { parseHeader, parseHeading, type Heading, type Wanted } from '../headers.js';
import { looksNumeric } from '../numbers.js';
import { Problem, warn } from '../problem.js';
import { cellsOf, fits, headerIn, isBlankOrComment, isValue, placesIn } from './line-kinds.js';
import type { Structure } from './types.js';

const splitsInto = (line: string, delimiter: string, width: number): boolean =>
  delimiter !== ' ' && line.split(delimiter).length === width;

/** The unit of a heading that --columns replaces still holds. */
function withUnitOf(replaced: Heading | undefined, own: string): string {
  const notesOf = (heading?: Heading): string[] => heading?.readings.at(-1)?.notes ?? [];
  const notes = notesOf(parseHeading(own)).length > 0 ? [] : notesOf(replaced);
  return notes.length > 0 ? `${own} (${notes.join(' ')})` : own;
}

export function byColumns(
  name: string,
  lines: string[],
  required: Wanted[],
  columns: string[],
): Structure {
  const numeric = placesIn(columns, required);
  if (numeric.includes(-1))
    throw new Problem(`--columns must include ${required.map(([own]) => own).join(', ')}.`);
  const cellsBy = (line: string, delimiter: string): string[] =>
    cellsOf(line, delimiter, columns.length);
  const text = lines.flatMap((line, i) =>
    isBlankOrComment(line) ? [] : [{ line, number: i + 1 }],
  );
  const delimiterBy = (test: typeof isValue): string | undefined => {
    for (const { line } of text) {
      const found = DELIMITERS.find((each) => fits(cellsBy(line, each), columns, required, test));
      if (found) return found;
    }
    return undefined;
  };
  const delimiter = delimiterBy(looksNumeric) ?? delimiterBy(isValue);
  if (!delimiter) throw new Problem(`${name} has no row with numbers where --columns puts them.`);

  let structure: Structure = { delimiter, header: columns, skip: 0 };
  for (const { line, number } of text) {
    const heading = headerIn(line, required)?.header ?? cellsBy(line, delimiter);
    const full = splitsInto(line, delimiter, columns.length) || heading.length === columns.length;
    if (heading.filter(isValue).length >= (full ? 1 : 2) || (full && structure.withUnits)) break;
    structure = { ...structure, skip: number };
    if (!full) continue;
    if (placesIn(heading, required).some((place, i) => place >= 0 && place !== numeric[i])) {
      throw new Problem(
        `${name}, line ${number}: this header puts the columns in another order than --columns does.`,
      );
    }
    warn(`${name}, line ${number}: taken as a header, and replaced by --columns.`);
    const replaced = parseHeader(heading);
    const withUnits = translateGmat(columns).map((own, i) => withUnitOf(replaced[i], own));
    structure = { ...structure, withUnits };
  }
  return structure;
}
