import type { Wanted } from '../headers.js';

/** What a command knows of a table before it is read. */
export interface Expectation {
  /** A line that names all these columns is the header. */
  required: Wanted[];
  /** The possible columns of a table with no header. Its number of cells chooses among them. */
  headless: string[][];
  /** From --columns: the names of a table with no header. */
  columns?: string[];
}

/** Where a table's header is, and what separates its cells. */
export interface Structure {
  delimiter: string;
  header: string[];
  /** How many lines come before the data, the header among them. */
  skip: number;
  /** The header as it stands in the file, which shows where aligned columns are. */
  headerLine?: string;
  /** The names from --columns, with the units of the header that they replace. */
  withUnits?: string[];
  /** Header lines that may come again further down, if several files were joined. */
  repeated?: string[];
}
