// Turns the lines after the header into rows of cells.
import { Problem } from './problem.js';
import { splitter } from './cells.js';
import { COMMENT } from './structure/line-kinds.js';
import type { Structure } from './structure/types.js';
import { LONGEST_LINE } from './lines.js';
import { looksNumeric } from './numbers.js';

/** What a file says of a run of rows that belong together, in its own words. */
export interface Part {
  /** The span that may be used, and the time of the last row. */
  start?: string;
  stop?: string;
  end?: string;
  interpolation?: string;
  degree?: string;
  /** Where the file gives `start` and `stop`. */
  lines?: { start?: number; stop?: number };
}

export interface Row {
  line: number;
  part?: Part;
  cells: string[];
}

/** Every format gives its rows through this, with what it says of them as further columns. */
export interface RowReader {
  header: string[];
  /** The row that this line completes, if any. `numeric` are the columns that hold numbers. */
  take(text: string, line: number, numeric: number[]): Row | undefined;
  end(): void;
}

/** Empty cells, or an end-of-file mark. */
const BLANK = /^[\s,;|"\p{Cc}]*$/u;
const RULE = /^[\s,;|:+]*[-=]{3}[-=\s,;|:+]*$/;

export const endOf = (word: RegExpExecArray): number => word.index + word[0].length;

/**
 * In aligned columns, "DSS 14" may be a name, with a cell missing further on, or a name and a
 * number. It is the latter only if every word stands under its heading.
 */
function isMisaligned(text: string, headerLine: string): boolean {
  const phrases = text
    .trim()
    .split(/\s{2,}|\t/)
    .map((phrase) => phrase.split(' '));
  const mixed = (words: string[]): boolean =>
    words.some(looksNumeric) && !words.every(looksNumeric);
  if (phrases.length === 1 || !phrases.some(mixed)) return false;
  const [words, headings] = [text, headerLine].map((line) => [
    ...line.matchAll(/"[^"]*"|\S+(?: [([]\S+)?/g),
  ]);
  return (
    words.length === headings.length &&
    words.some((word, i) => word.index >= endOf(headings[i]) || endOf(word) <= headings[i].index)
  );
}

export function delimitedRows(name: string, structure: Structure): RowReader {
  const { delimiter, header, headerLine, repeated = [] } = structure;
  const split = splitter(delimiter);
  const width = header.length;
  let started = false;
  let open: { text: string; line: number } | undefined;
  const unclosed = (line: number): Problem =>
    new Problem(`${name}, line ${line}: a quoted cell begins here and is never closed.`);

  const checkComment = (text: string, line: number, numeric: number[]): void => {
    const cells = /^\s*\W+\s/.test(text) ? [] : split(text, width);
    if (
      typeof cells === 'string' ||
      cells.length !== width ||
      numeric.includes(0) ||
      !numeric.some((column) => looksNumeric(cells[column]))
    )
      return;
    throw new Problem(
      `${name}, line ${line}, column 1: this could be a comment or a row. For a comment, put a space after the mark. For a row, put the cell in double quotes.`,
    );
  };

  return {
    header,
    take(next, nextLine, numeric) {
      const text = open ? `${open.text}\n${next}` : next;
      const line = open?.line ?? nextLine;
      if (text.length > LONGEST_LINE) throw unclosed(line);
      // Among the rows of a CSV file, "---,---,---" is a row of missing values.
      const mayBeRule = !started || ' |'.includes(delimiter) || !text.includes(delimiter);
      if (!open && (BLANK.test(text) || (mayBeRule && RULE.test(text)))) return undefined;
      if (!open && repeated.includes(text)) return undefined;
      if (!open && COMMENT.test(text)) return void checkComment(text, line, numeric);
      const cells = open && !next.includes('"') ? 'open' : split(text, width);
      open = cells === 'open' ? { text, line } : undefined;
      if (cells === 'open') return undefined;
      if (cells === 'broken')
        throw new Problem(
          `${name}, line ${line}: text follows a closing quote. Inside quotes, write a quote twice.`,
        );
      while (cells.length > width && cells[cells.length - 1].trim() === '') cells.pop();
      if (cells.length !== width) {
        const hint =
          cells.length > width && delimiter === ',' && looksNumeric(cells[width])
            ? ' Are there decimal commas?'
            : '';
        throw new Problem(
          `${name}, line ${line}, column ${Math.min(cells.length, width) + 1}: the table has ${width} columns, but this row has ${cells.length}.${hint}`,
        );
      }
      if (delimiter === ' ' && headerLine && isMisaligned(text, headerLine)) {
        throw new Problem(
          `${name}, line ${line}: the cells do not stand under their headings, so one may be missing. Put any name with a space in double quotes.`,
        );
      }
      started = true;
      // Files that were joined repeat their header.
      return cells.every((cell, i) => cell === header[i] || cell === `\ufeff${header[i]}`)
        ? undefined
        : { line, cells };
    },
    end() {
      if (open) throw unclosed(open.line);
    },
  };
}
