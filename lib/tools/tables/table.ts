// A table that streams from a file, however it was saved.
import { parseHeader, placesOf, type Heading, type Wanted } from './headers.js';
import { horizonsRows } from './horizons.js';
import { isJson, jsonRows } from './json-lines.js';
import { findStructure } from './structure/find.js';
import type { Expectation } from './structure/types.js';
import { openSource, type Source } from './lines.js';
import { NumberReader, type DecimalMark } from './numbers.js';
import { oemRows } from './oem.js';
import { refuseLikelyFormat, refuseOtherFormat } from './other-formats.js';
import { Problem, quoted, silently } from './problem.js';
import { delimitedRows, type Row, type RowReader } from './records.js';
import { withUnitsRow } from './units-row.js';

/** How far down the header may be. */
const SNIFFED_LINES = 1000;

export interface TableOptions extends Expectation {
  encoding?: string;
  decimal?: DecimalMark;
  allowJson?: boolean;
  /** Sees the first lines before anything else is made of them. */
  inspect?: (name: string, lines: string[]) => void;
}

interface Format {
  kind: 'OEM' | 'Horizons' | 'JSON Lines' | 'table';
  /** How many lines the reader is not to see. */
  skip: number;
  hasOwnNames: boolean;
  withUnits?: string[];
  titleCount?: number;
  numbers: NumberReader;
  newReader(): RowReader;
}

function formatOf(name: string, lines: string[], options: TableOptions): Format {
  const selfDescribing = {
    OEM: () => oemRows(name, lines),
    Horizons: () => horizonsRows(name, lines),
    'JSON Lines': () => (options.allowJson && isJson(lines) ? jsonRows(name, lines) : undefined),
  };
  for (const [kind, newReader] of Object.entries(selfDescribing)) {
    if (!newReader()) continue;
    if (options.columns && kind !== 'JSON Lines')
      throw new Problem(`${name} names its own columns, so --columns does not apply.`);
    return {
      kind,
      newReader,
      skip: 0,
      hasOwnNames: true,
      numbers: new NumberReader('.', '.'),
    } as Format;
  }
  const found = findStructure(name, lines, options);
  const structure = withUnitsRow(found, lines);
  return {
    kind: 'table',
    skip: structure.skip,
    withUnits: structure.withUnits,
    titleCount: found.skip - (found.headerLine || found.withUnits ? 1 : 0),
    hasOwnNames: !options.headless.includes(structure.header),
    numbers: new NumberReader(options.decimal, structure.delimiter === ';' ? ',' : '.'),
    newReader: () => delimitedRows(name, structure),
  };
}

export class Table {
  readonly kind: Format['kind'];
  readonly hasOwnNames: boolean;
  readonly header: string[];
  readonly headings: Heading[];
  /** The first rows, up to any fault, which show how the columns are meant. */
  readonly sample: Row[] = [];
  /** The lines above the first row. */
  readonly preamble: string[];
  /** Those of them that are above a plain table's header. */
  readonly titles: string[];

  private constructor(
    readonly source: Source,
    private readonly firstLines: string[],
    private readonly format: Format,
  ) {
    const reader = format.newReader();
    ({ kind: this.kind, hasOwnNames: this.hasOwnNames } = format);
    this.header = reader.header;
    this.headings = parseHeader(format.withUnits ?? this.header);
    silently(() => {
      for (let i = format.skip; i < Math.min(firstLines.length, format.skip + SNIFFED_LINES); i++) {
        const row = reader.take(firstLines[i], i + 1, []);
        if (row) this.sample.push(row);
      }
    });
    this.titles = firstLines.slice(0, format.titleCount ?? 0);
    this.preamble = firstLines.slice(0, (this.sample[0]?.line ?? 1) - 1);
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
    try {
      refuseOtherFormat(source.name, sniffed);
      options.inspect?.(source.name, sniffed);
      return new Table(source, lines, formatOf(source.name, sniffed, options));
    } catch (error) {
      source.close();
      refuseLikelyFormat(source.name, sniffed);
      throw error;
    }
  }

  /** Where a column is, or undefined. */
  find(wanted: Wanted, isExcluded?: (place: number) => boolean): number | undefined {
    const places = placesOf(
      this.headings.map((heading, place) => (isExcluded?.(place) ? undefined : heading)),
      wanted,
    );
    if (places.length <= 1) return places[0];
    throw this.headerProblem(
      `${this.describe(places[0])} and ${this.describe(places[1])} could both be ${wanted[0]}. Rename one.`,
    );
  }

  require(wanted: Wanted): number {
    const place = this.find(wanted);
    if (place === undefined) throw this.headerProblem(`there is no column ${wanted[0]}.`);
    return place;
  }

  /** Learns the decimal mark from the first rows of the columns that hold numbers. */
  notice(numeric: number[]): void {
    for (const { cells } of this.sample)
      for (const column of numeric) this.format.numbers.notice(cells[column]);
  }

  /** The rows, some at a time. `numeric` are the columns that hold numbers. */
  async *rows(numeric: number[]): AsyncGenerator<Row[]> {
    const reader = this.format.newReader();
    let line = this.format.skip;
    const rowsOf = (lines: string[]): Row[] => {
      const rows: Row[] = [];
      for (const text of lines) {
        const row = reader.take(text, ++line, numeric);
        if (row) rows.push(row);
      }
      return rows;
    };
    this.notice(numeric);
    yield rowsOf(this.firstLines.splice(0).slice(line));
    for await (const lines of this.source.lines) yield rowsOf(lines);
    reader.end();
  }

  number(row: Row, column: number): number {
    const cell = row.cells[column];
    const value = this.format.numbers.read(cell);
    if (typeof value === 'number') return value;
    throw this.problem(
      row,
      column,
      cell.trim() === '' ? 'the cell is empty.' : `${quoted(cell)} ${value}.`,
    );
  }

  problem({ line }: Pick<Row, 'line'>, column: number | undefined, what: string): Problem {
    return new Problem(
      `${this.source.name}, line ${line}${column === undefined ? '' : `, ${this.describe(column)}`}: ${what}`,
    );
  }

  headerProblem(what: string): Problem {
    return this.problem({ line: Math.max(1, this.format.skip) }, undefined, what);
  }

  describe(column: number): string {
    return `column ${column + 1} (${quoted(this.header[column].trim())})`;
  }
}
