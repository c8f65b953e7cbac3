// What the results files of all routines share.
import type { Field } from '../../tables/fields.js';
import { placesOf, type Names, type Wanted } from '../../tables/headers.js';
import { notFinite } from '../../tables/numbers.js';
import { Problem, quoted } from '../../tables/problem.js';
import type { Row } from '../../tables/records.js';
import { Table, type TableOptions } from '../../tables/table.js';
import type { Reply } from '../../validate/candidate.js';
import { tableOptions, type TableFlags } from '../options/table.js';
import { withProgress } from '../progress.js';
import { checkDeclaration } from './vector-format.js';

export type Output = Pick<Field, 'place' | 'read'>;

const REFUSAL = /^(error|refused|SPICE\(\w+\))$/i;

export const OWN_BITS =
  "Every result has CSPICE's own bits. Check that the file holds your program's answers.";

/** Opens a results file. If it began as test vectors, `declared` is how many cases those had. */
export async function openResults(
  routine: string,
  file: string,
  flags: TableFlags,
  expected: TableOptions,
): Promise<{ table: Table; declared?: number }> {
  let declared: number | undefined;
  const table = await Table.open(file, {
    ...expected,
    ...tableOptions(flags),
    inspect: (name, lines) => (declared = checkDeclaration(routine, name, lines)),
  });
  return { table, declared };
}

/** The region that a row names in the column `place`, or '' if there is none. */
export const regionIn = (row: Row, place: number | undefined): string =>
  place === undefined ? '' : row.cells[place].trim().slice(0, 60);

/** A result's column has the name that `vectors` gave it, or a plain one, but not both. */
export function resultColumn(table: Table, own: string, entry: string, plain: Names): Wanted {
  const place = table.find([own]);
  const rival = placesOf(table.headings, plain).at(0);
  if (place === undefined || rival === undefined) return [own, ...plain];
  // One of the two may still hold CSPICE's own answers.
  throw table.headerProblem(
    `${table.describe(place)} and ${table.describe(rival)} could both be your program's ${entry}. Remove one.`,
  );
}

export function numberColumn(table: Table, wanted: Wanted): Output {
  const place = table.require(wanted);
  return { place, read: (row) => table.number(row, place) };
}

export function replyReader(table: Table, outputs: Output[]): (row: Row) => Reply {
  const error = table.find(['error']);
  return (row) => {
    const cells = outputs.map(({ place }) => row.cells[place].trim());
    const reason =
      (error !== undefined && row.cells[error].trim()) || cells.find((cell) => REFUSAL.test(cell));
    const isBlank = (cell: string): boolean =>
      cell === '' || REFUSAL.test(cell) || Number.isNaN(notFinite(cell));
    if (reason && cells.every(isBlank)) return { refused: reason.slice(0, 300) };
    return { numbers: outputs.map((output, k) => notFinite(cells[k]) ?? output.read(row)) };
  };
}

/** Gives `take` all the rows, and counts them. */
export async function readResults(
  table: Table,
  numeric: number[],
  take: (rows: Row[]) => void,
): Promise<number> {
  let count = 0;
  await withProgress(
    () => table.source.fraction(),
    true,
    async (advance) => {
      for await (const rows of table.rows(numeric)) {
        take(rows);
        count += rows.length;
        advance(rows.length);
      }
    },
  );
  if (count > 0) return count;
  throw new Problem(`${table.source.name} has no rows, so there is nothing to check.`);
}

/** Throws if the file lacks a region that was asked for, and fails the report if it lacks rows. */
export function checkComplete(
  table: Table,
  report: { passed: boolean; missing?: number; notes: string[]; regions: { region: string }[] },
  regions: readonly string[] | undefined,
  missing: number,
): void {
  const absent = regions?.find((name) => !report.regions.some((each) => each.region === name));
  if (absent !== undefined)
    throw new Problem(`${table.source.name} has no row of the region ${quoted(absent)}.`);
  if (!(missing > 0)) return;
  Object.assign(report, { passed: false, missing });
  report.notes.unshift(
    `The file lacks ${missing} of the cases that its first line declares. Did the program stop early? To check only these rows, delete that line.`,
  );
}
