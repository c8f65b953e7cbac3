// A table that streams from a file, however it was saved.
import { Problem, quoted } from './problem.js';
import { parseHeading, placesOf, type Units, type Wanted } from './headers.js';
import { isJson, jsonRows } from './json-lines.js';
import { findLayout, type Expectation } from './layout.js';
import { openSource, type Source } from './lines.js';
import { NumberReader, type DecimalMark } from './numbers.js';
import { delimitedRows, type Row, type RowReader } from './records.js';

/** How far down the header may be. */
const SNIFFED_LINES = 1000;

export interface TableOptions extends Expectation {
  encoding?: string;
  decimal?: DecimalMark;
  allowJson?: boolean;
  /** Sees the first lines before anything else is made of them. */
  inspect?: (name: string, lines: string[]) => void;
}

export class Table {
  readonly header: string[];
  private readonly headings: ReturnType<typeof parseHeading>[];

  private constructor(
    readonly source: Source,
    private readonly firstLines: string[],
    private readonly skip: number,
    private readonly reader: RowReader,
    private readonly numbers: NumberReader,
    replaced: string[] = [],
  ) {
    this.header = reader.header;
    this.headings = this.header.map((heading, i) => ({
      ...parseHeading(replaced[i] ?? ''),
      ...parseHeading(heading),
    }));
  }

  static async open(file: string, options: TableOptions): Promise<Table> {
    const source = openSource(file, options.encoding);
    let lines: string[] = [];
    for (let size = 0; lines.length < SNIFFED_LINES && size < 2 ** 21;) {
      const next = await source.lines.next();
      if (next.done) break;
      lines = lines.concat(next.value);
      size += next.value.join('').length;
    }
    const sniffed = lines.slice(0, SNIFFED_LINES);
    options.inspect?.(source.name, sniffed);
    if (options.allowJson && isJson(sniffed)) {
      return new Table(
        source,
        lines,
        0,
        jsonRows(source.name, sniffed),
        new NumberReader('.', '.'),
      );
    }
    const layout = findLayout(source.name, sniffed, options);
    const numbers = new NumberReader(options.decimal, layout.delimiter === ';' ? ',' : '.');
    return new Table(
      source,
      lines,
      layout.skip,
      delimitedRows(source.name, layout),
      numbers,
      layout.replaced,
    );
  }

  /** Where a column is, or undefined. */
  find(wanted: Wanted): number | undefined {
    const places = placesOf(
      this.headings.map(({ key }) => key),
      wanted,
    );
    if (places.length <= 1) return places[0];
    throw this.headerProblem(
      `${places
        .slice(0, 2)
        .map((place) => this.describe(place))
        .join(' and ')} could both be ${wanted[0]}. Rename one.`,
    );
  }

  require(wanted: Wanted): number {
    const place = this.find(wanted);
    if (place === undefined) throw this.headerProblem(`there is no column ${wanted[0]}.`);
    return place;
  }

  unitsOf(column: number): Units {
    return this.headings[column];
  }

  /** The rows, some at a time. `numeric` are the columns that show which decimal mark is in use. */
  async *rows(numeric: number[]): AsyncGenerator<Row[]> {
    let line = this.skip;
    const rowsOf = (lines: string[]): Row[] => {
      const rows: Row[] = [];
      for (const text of lines) {
        const row = this.reader.take(text, ++line, numeric);
        if (row) rows.push(row);
      }
      return rows;
    };
    const first = rowsOf(this.firstLines.splice(0).slice(this.skip));
    for (const { cells } of first) for (const column of numeric) this.numbers.notice(cells[column]);
    yield first;
    for await (const lines of this.source.lines) yield rowsOf(lines);
    this.reader.end();
  }

  number(row: Row, column: number): number {
    const cell = row.cells[column];
    const value = this.numbers.read(cell);
    if (typeof value === 'number') return value;
    throw this.problem(
      row,
      column,
      cell.trim() === '' ? 'the cell is empty.' : `${quoted(cell)} ${value}.`,
    );
  }

  problem({ line }: Row, column: number | undefined, what: string): Problem {
    return new Problem(
      `${this.source.name}, line ${line}${column === undefined ? '' : `, ${this.describe(column)}`}: ${what}`,
    );
  }

  headerProblem(what: string): Problem {
    return new Problem(`${this.source.name}, line ${Math.max(1, this.skip)}: ${what}`);
  }

  describe(column: number): string {
    return `column ${column + 1} (${quoted(this.header[column].trim())})`;
  }
}
