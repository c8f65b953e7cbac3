// Works out from a table's first lines where its header is and what parts its cells.
import { Problem, warn } from './problem.js';
import { DELIMITERS, splitter } from './cells.js';
import { translateGmat } from './gmat.js';
import { parseHeader, parseHeading, placesOf, TIME, type Heading, type Wanted } from './headers.js';
import { looksNumeric } from './numbers.js';
import { parseAngle } from './sexagesimal.js';

export interface Expectation {
  /** The columns by which the header is known. */
  required: Wanted[];
  /** The column names of tables with no header, which their widths tell apart. */
  headless: string[][];
  /** From --columns: the names of a table with no header. */
  columns?: string[];
}

export interface Layout {
  delimiter: string;
  header: string[];
  /** How many lines come before the data, the header among them. */
  skip: number;
  /** The header as it stands in the file, which shows where aligned columns are. */
  headerLine?: string;
  /** The header with the units of one that --columns replaces. */
  withUnits?: string[];
  /** Lines that come again where files were joined. */
  repeated?: string[];
}

/** A spreadsheet's #N/A, #DIV/0! or ##### in the first cell is a broken row, not a comment. */
export const COMMENT = /^(?!\s*(?:#N\/A|#[A-Z/\d]+[!?]|#{3,}(?=[,;\t][^#])))\s*(?:#+|%+|!|\/\/)/;

/** STK prints the date above its reports. */
const DATE_ALONE = /^\s*\d\d? [a-z]{3} \d{4} [\d:.]+\s*$/i;

export const isBlankOrComment = (line: string): boolean => line.trim() === '' || COMMENT.test(line);

const isValue = (cell: string): boolean => looksNumeric(cell) || parseAngle(cell) !== undefined;

/** The place of each required column in a header, or -1. */
function placesIn(header: string[], required: Wanted[]): number[] {
  const headings = parseHeader(header);
  return required.map((wanted) => placesOf(headings, wanted)[0] ?? -1);
}

/** Whether a line has values in the required columns of a header. */
function fits(cells: string[], header: string[], required: Wanted[], test = isValue): boolean {
  const numeric = required.filter((wanted) => wanted !== TIME && wanted[0] !== 'time');
  return placesIn(header, numeric).every((place) => test(cells[place] ?? ''));
}

const splitsInto = (line: string, delimiter: string, width: number): boolean =>
  delimiter !== ' ' && line.split(delimiter).length === width;

function cellsOf(line: string, delimiter: string, width?: number): string[] {
  const cells = splitter(delimiter)(line, width);
  if (typeof cells === 'string') return [];
  while (cells.at(-1)?.trim() === '') cells.pop();
  return cells;
}

function headerIn(line: string, required: Wanted[]): Omit<Layout, 'skip'> | undefined {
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

/** The delimiter by which a line is a row of data, and its cells. */
function dataIn(line: string): { delimiter: string; cells: string[] } | undefined {
  if (COMMENT.test(line) || DATE_ALONE.test(line)) return undefined;
  const splits = DELIMITERS.map((delimiter) => ({ delimiter, cells: cellsOf(line, delimiter) }));
  const having = (test: typeof isValue, share: number): (typeof splits)[0] | undefined =>
    splits.find(({ cells }) => cells.filter(test).length >= Math.max(3, share * cells.length));
  // Numbers first: split at its commas, "1,5 2,5 3,5" would pass for degrees and minutes.
  return having(looksNumeric, 1) ?? having(looksNumeric, 0.5) ?? having(isValue, 0.5);
}

function findHeader(name: string, lines: string[], required: Wanted[]): Layout | undefined {
  let latest: Omit<Layout, 'skip'> | undefined;
  const firstData = lines.findIndex((line) => {
    if (dataIn(line)) return true;
    if (COMMENT.test(line)) return false;
    if (
      latest &&
      fits(cellsOf(line, latest.delimiter, latest.header.length), latest.header, required)
    )
      return true;
    latest = headerIn(line, required) ?? latest;
    return false;
  });
  const above = lines.slice(0, firstData < 0 ? undefined : firstData);
  const isHeader = (line: string): boolean =>
    !COMMENT.test(line) && headerIn(line, required) !== undefined;
  // A title can mention the same names, so take the last one before the data. But a title such as
  // "Run 3 2024 01 15" can also pass for data.
  const at = above.some(isHeader) ? above.findLastIndex(isHeader) : lines.findIndex(isHeader);
  if (at >= 0) {
    const layout = { ...headerIn(lines[at], required)!, skip: at + 1, headerLine: lines[at] };
    const row = lines
      .slice(0, at)
      .map(dataIn)
      .findIndex(
        (data) =>
          data?.delimiter === layout.delimiter && data.cells.length === layout.header.length,
      );
    if (row < 0) return layout;
    throw new Problem(
      `${name}, line ${row + 1}: this looks like data, but the header is below it, on line ${at + 1}.`,
    );
  }
  if (firstData < 0) return undefined;
  const { delimiter, cells } = dataIn(lines[firstData])!;
  const commented = above.map((line) => headerIn(line.replace(COMMENT, ''), required)?.header);
  const last = commented.findLastIndex((header) => header?.length === cells.length);
  return last >= 0 && above.slice(last).every(isBlankOrComment)
    ? { delimiter, header: commented[last]!, skip: last + 1 }
    : undefined;
}

/** Says which columns are missing from the line that is most like a header. */
function lackingIn(lines: string[], required: Wanted[]): string | undefined {
  const [best] = lines
    .slice(0, 50)
    .flatMap((line, i) =>
      (COMMENT.test(line) ? [] : DELIMITERS).map((delimiter) => ({
        i,
        places: placesIn(cellsOf(line, delimiter), required),
      })),
    )
    .map(({ i, places }) => ({ i, missing: required.filter((_, k) => places[k] < 0) }))
    .filter(({ missing }) => missing.length > 0 && missing.length < required.length)
    .sort((a, b) => a.missing.length - b.missing.length);
  const names = best?.missing.map((wanted) => (wanted === TIME ? 'et, jd or time' : wanted[0]));
  return (
    best &&
    `line ${best.i + 1}: there is no column ${names.join(', and no ')}. If it has another name, name the columns in order with --columns.`
  );
}

/** A table of numbers alone, in the command's own order. */
function byWidth(name: string, lines: string[], { required, headless }: Expectation): Layout {
  const first = lines.findIndex((line) => /[\p{L}\p{N}]/u.test(line) && !COMMENT.test(line));
  if (first < 0) throw new Problem(`${name} has no rows.`);
  const data = dataIn(lines[first]);
  const header = headless.find((names) => {
    const cells = data ? cellsOf(lines[first], data.delimiter, names.length) : [];
    return (
      names.length === cells.length && fits(cells, names, required) && cells.slice(1).every(isValue)
    );
  });
  const advice = 'Add a header, or name the columns in order with --columns.';
  const wanted = required.map(([own]) => own).join(', ');
  if (!data || !header) {
    const lack =
      lackingIn(lines, required) ??
      `line ${first + 1}: there is no header with the columns ${wanted}. ${advice}`;
    throw new Problem(`${name}, ${lack}`);
  }
  const contrary = lines.slice(0, first).findIndex((line) => {
    const places = placesIn(line.split(/[^\p{L}]+/u), required).filter((place) => place >= 0);
    return places.some((place, i) => place < places[i - 1]);
  });
  if (contrary < 0) return { delimiter: data.delimiter, header, skip: first };
  throw new Problem(
    `${name}, line ${contrary + 1}: this comment names the columns in another order than ${wanted}. ${advice}`,
  );
}

/** The unit of a heading that --columns replaces still holds. */
function withUnitOf(replaced: Heading | undefined, own: string): string {
  const notesOf = (heading?: Heading): string[] => heading?.readings.at(-1)?.notes ?? [];
  const notes = notesOf(parseHeading(own)).length > 0 ? [] : notesOf(replaced);
  return notes.length > 0 ? `${own} (${notes.join(' ')})` : own;
}

/** A table whose columns the user has named. Only titles and one header may precede its rows. */
function byColumns(name: string, lines: string[], required: Wanted[], columns: string[]): Layout {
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

  let layout: Layout = { delimiter, header: columns, skip: 0 };
  for (const { line, number } of text) {
    const heading = headerIn(line, required)?.header ?? cellsBy(line, delimiter);
    const full = splitsInto(line, delimiter, columns.length) || heading.length === columns.length;
    if (heading.filter(isValue).length >= (full ? 1 : 2) || (full && layout.withUnits)) break;
    layout = { ...layout, skip: number };
    if (!full) continue;
    if (placesIn(heading, required).some((place, i) => place >= 0 && place !== numeric[i])) {
      throw new Problem(
        `${name}, line ${number}: this header puts the columns in another order than --columns does.`,
      );
    }
    warn(`${name}, line ${number}: taken as a header, and replaced by --columns.`);
    const replaced = parseHeader(heading);
    const withUnits = translateGmat(columns).map((own, i) => withUnitOf(replaced[i], own));
    layout = { ...layout, withUnits };
  }
  return layout;
}

export function findLayout(name: string, lines: string[], expectation: Expectation): Layout {
  const { required, columns } = expectation;
  if (columns) return byColumns(name, lines, required, columns);
  return findHeader(name, lines, required) ?? byWidth(name, lines, expectation);
}
