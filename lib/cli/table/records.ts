// Turns the lines after the header into rows of cells.
import { Problem } from '../problem.js';
import { splitter } from './cells.js';
import { COMMENT, type Layout } from './layout.js';
import { LONGEST_LINE } from './lines.js';
import { looksNumeric } from './numbers.js';

export interface Row {
  line: number;
  cells: string[];
}

export interface RowReader {
  header: string[];
  /** The row that this line completes, if any. `numeric` are the columns that hold numbers. */
  take(text: string, line: number, numeric: number[]): Row | undefined;
  end(): void;
}

/** Empty cells, an end-of-file mark, or a rule under the header. */
const NO_DATA = /^(?:[\s,;|"\p{Cc}]*|[\s,;|:+]*[-=]{3}[-=\s,;|:+]*)$/u;

export function delimitedRows(name: string, { delimiter, header }: Layout): RowReader {
  const split = splitter(delimiter);
  const width = header.length;
  let open: { text: string; line: number } | undefined;
  const unclosed = (line: number): Problem =>
    new Problem(`${name}, line ${line}: a quoted cell begins here and is never closed.`);

  const checkComment = (text: string, line: number, numeric: number[]): void => {
    const cells = /^\s*\W+\s/.test(text) ? [] : split(text, width);
    if (
      typeof cells === 'string' ||
      cells.length !== width ||
      !numeric.every((column) => looksNumeric(cells[column]))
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
      if (!open && NO_DATA.test(text)) return undefined;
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
        const hint = cells.length > width && delimiter === ',' ? ' Are there decimal commas?' : '';
        throw new Problem(
          `${name}, line ${line}, column ${Math.min(cells.length, width) + 1}: the table has ${width} columns, but this row has ${cells.length}.${hint}`,
        );
      }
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
