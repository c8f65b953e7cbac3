// Works out from a table's first lines where its header is and what parts its cells.
import { Problem } from '../problem.js';
import { DELIMITERS, splitter } from './cells.js';
import { parseHeading, placesOf, type Wanted } from './headers.js';
import { looksNumeric } from './numbers.js';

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
}

/** A spreadsheet's #N/A, #DIV/0! or ##### in the first cell is a broken row, not a comment. */
export const COMMENT = /^(?!\s*(?:#N\/A|#[A-Z/\d]+[!?]|#{3,}(?=[,;\t][^#])))\s*(?:#+|%+|!|\/\/)/;

export const isBlankOrComment = (line: string): boolean => line.trim() === '' || COMMENT.test(line);

function cellsOf(line: string, delimiter: string): string[] {
  const cells = splitter(delimiter)(line);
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
    const keys = header.map((heading) => parseHeading(heading).key);
    return required.every((wanted) => placesOf(keys, wanted).length > 0);
  });
}

/** The delimiter by which a line is a row of data, and its cells. */
function dataIn(line: string, least: number): { delimiter: string; cells: string[] } | undefined {
  if (COMMENT.test(line)) return undefined;
  const splits = DELIMITERS.map((delimiter) => ({ delimiter, cells: cellsOf(line, delimiter) }));
  const numbers = (cells: string[]): number => cells.filter(looksNumeric).length;
  return (
    splits.find(({ cells }) => cells.length >= least && numbers(cells) === cells.length) ??
    splits.find(({ cells }) => numbers(cells) >= Math.max(least, cells.length / 2))
  );
}

export function findLayout(
  name: string,
  lines: string[],
  { required, headless, columns }: Expectation,
): Layout {
  const firstData = lines.findIndex((line) => dataIn(line, 3));
  const data = firstData < 0 ? undefined : dataIn(lines[firstData], 3);
  // A title or a comment can mention the same names, so take the last one before the data.
  const above = lines
    .slice(0, firstData < 0 ? undefined : firstData)
    .map((line, i) => ({ line, skip: i + 1 }));
  const candidates = (commented: boolean): Layout[] =>
    above.flatMap(({ line, skip }) => {
      const found =
        COMMENT.test(line) === commented && headerIn(line.replace(COMMENT, ''), required);
      return found ? [{ ...found, skip }] : [];
    });
  if (!columns) {
    const plain = candidates(false).at(-1);
    if (plain) return plain;
    const commented = candidates(true).at(-1);
    const onlyComments = above.slice(commented?.skip).every(({ line }) => isBlankOrComment(line));
    if (commented && data && onlyComments && commented.header.length === data.cells.length)
      return { ...commented, delimiter: data.delimiter };
    // A title such as "Run 3 2024 01 15" can pass for data.
    const later = lines.findIndex((line) => !COMMENT.test(line) && headerIn(line, required));
    if (later >= 0) {
      const layout = { ...headerIn(lines[later], required)!, skip: later + 1 };
      const row = lines
        .slice(0, later)
        .findIndex(
          (line) =>
            dataIn(line, 3)?.delimiter === layout.delimiter &&
            dataIn(line, 3)?.cells.length === layout.header.length,
        );
      if (row < 0) return layout;
      throw new Problem(
        `${name}, line ${row + 1}: this looks like data, but the header is below it, on line ${later + 1}.`,
      );
    }
  }

  const wanted = required.map(([own]) => own).join(', ');
  const text = above.findLast(({ line }) => /[\p{L}\p{N}]/u.test(line) && !COMMENT.test(line));
  if (!data && !text) throw new Problem(`${name} has no rows.`);
  const header =
    columns ??
    headless.find((names) => names.length === data?.cells.length && data.cells.every(looksNumeric));
  // Without --columns, text above the data may be a header with other names, or in another order.
  if (data && header && (columns || !text)) {
    const heading = text && cellsOf(text.line, data.delimiter);
    // A line just above with some numbers in it is a broken row, which must be reported, not skipped.
    return {
      delimiter: data.delimiter,
      header,
      skip: heading?.some(looksNumeric) && heading.length > 1 ? text!.skip - 1 : firstData,
    };
  }
  const where = text
    ? `line ${text.skip}: this is not a header with`
    : `line ${firstData + 1}: there is no header with`;
  throw new Problem(
    `${name}, ${where} the columns ${wanted}. Add one, or name the columns in order with --columns.`,
  );
}
