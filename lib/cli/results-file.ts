// Reads another program's inputs and outputs, and judges them.
import { COORDINATES, isAngle, ROUTINES, type RoutineName } from '../core/routines.js';
import type { Vector3 } from '../core/types.js';
import { entryNames, sharedNames, type Case, type Outcome } from '../validate/case.js';
import { checkOptions } from '../validate/options.js';
import { knowsSense, withSenses } from '../validate/reference.js';
import { Tally, type PlotPoint } from '../validate/tally.js';
import type { Report } from '../validate/types.js';
import { caseOptions, type CaseFlags } from './options/cases.js';
import type { Shape, ShapeFlags } from './options/shape.js';
import { booleanFlag, tableOptions, type TableFlags } from './options/table.js';
import { Problem, quoted } from '../tables/problem.js';
import { withProgress } from './progress.js';
import { namesOf } from '../tables/headers.js';
import { notFinite, parseBoolean } from '../tables/numbers.js';
import type { Row } from '../tables/records.js';
import { Table } from '../tables/table.js';
import { checkUnits } from './units.js';
import { checkDeclaration, inputColumns, outputColumns } from './vector-format.js';

type Flags = CaseFlags & ShapeFlags & TableFlags;

export interface Judged {
  report: Report;
  points: PlotPoint[];
}

const REFUSAL = /^(error|refused|SPICE\(\w+\))$/i;

/** A result's column may drop its "out_" unless an input has that name. */
function findOutputs(routine: RoutineName, table: Table): number[] {
  const { from, jacobian } = ROUTINES[routine];
  const taken = COORDINATES[from].flatMap(namesOf);
  return outputColumns(routine).map((own, k) => {
    const entry = entryNames(routine)[k];
    const others = jacobian ? [entry, `j${Math.floor(k / 3) + 1}${(k % 3) + 1}`] : namesOf(entry);
    const plain = others.filter((name) => !taken.includes(name));
    const place = table.require([own, ...plain]);
    const rival = plain.length > 0 ? table.find(plain) : undefined;
    if (rival === undefined || rival === place) return place;
    // One of the two may still hold CSPICE's own answers.
    throw table.headerProblem(
      `${table.describe(place)} and ${table.describe(rival)} could both be your program's ${entry}. Remove one.`,
    );
  });
}

/** How to read each argument that is not a coordinate: from its column, or else from an option. */
function sharedReaders(
  routine: RoutineName,
  table: Table,
  flags: Flags,
  shape?: Shape,
): [keyof Case, (row: Row) => unknown][] {
  const given = {
    re: shape?.re,
    f: shape?.f,
    body: flags.body,
    azccw: booleanFlag(flags, 'azccw'),
    elplsz: booleanFlag(flags, 'elplsz'),
  };
  return [...sharedNames(routine), ...(ROUTINES[routine].takesBody ? (['body'] as const) : [])].map(
    (name) => {
      const column = table.find([name]);
      const option =
        name === 're' || name === 'f' ? 'a spheroid with --spheroid, or --re and --f' : `--${name}`;
      if (column === undefined) {
        if (given[name] === undefined)
          throw table.headerProblem(`there is no column ${name}. Add one, or give ${option}.`);
        return [name, () => given[name]];
      }
      const read = (row: Row): unknown => {
        const cell = row.cells[column].trim();
        const value =
          name === 're' || name === 'f'
            ? table.number(row, column)
            : name === 'body'
              ? cell || undefined
              : parseBoolean(cell);
        if (value === undefined)
          throw table.problem(
            row,
            column,
            cell === '' ? 'the cell is empty.' : `${quoted(cell)} is not true, false, 1 or 0.`,
          );
        if (given[name] === undefined || value === given[name]) return value;
        throw table.problem(
          row,
          column,
          `the file has ${quoted(cell)}, but the options give ${given[name]}.`,
        );
      };
      return [name, read];
    },
  );
}

export async function judgeFile(routine: RoutineName, file: string, flags: Flags): Promise<Judged> {
  const { from, to, jacobian, shared, takesBody } = ROUTINES[routine];
  // Near a pole, the rounding of a converted angle would show in a Jacobian as an error.
  if (flags.degrees && jacobian)
    throw new Problem(
      '--degrees applies to conversions. Give a Jacobian and its point in radians.',
    );
  const { regions, shape, tolerance: chosen } = caseOptions(flags, routine);
  const { tolerance } = checkOptions(routine, { tolerance: chosen });
  let declared: number | undefined;
  const coordinates: readonly string[] = COORDINATES[from];
  const table = await Table.open(file, {
    ...tableOptions(flags),
    required: coordinates.map(namesOf),
    headless: [inputColumns(routine), coordinates].map((inputs) => [
      ...inputs,
      ...outputColumns(routine),
    ]),
    allowJson: true,
    inspect: (name, lines) => (declared = checkDeclaration(routine, name, lines)),
  });
  const inputs = coordinates.map((name) => table.require(namesOf(name)));
  const outputs = findOutputs(routine, table);
  const [region, error] = [table.find(['region']), table.find(['error'])];
  const readers = sharedReaders(routine, table, flags, shape);
  const names = [...coordinates, ...(jacobian ? [] : COORDINATES[to])];
  checkUnits(
    table,
    names.map((name, k) => [[...inputs, ...outputs][k], name]),
    flags.degrees ?? false,
    shared === 'spheroid' ? shape?.unit : undefined,
  );
  const inRadians = (value: number, k: number): number =>
    flags.degrees && isAngle(names[k]) ? value * (Math.PI / 180) : value;

  const caseOf = (row: Row): Case => ({
    ...{ body: '', re: 1, f: 0, azccw: true, elplsz: true },
    ...Object.fromEntries(readers.map(([name, read]) => [name, read(row)])),
    region: region === undefined ? '' : row.cells[region].trim().slice(0, 60),
    line: row.line,
    point: inputs.map((column, k) => inRadians(table.number(row, column), k)) as Vector3,
  });
  const outcomeOf = (row: Row): Outcome => {
    const cells = outputs.map((column) => row.cells[column].trim());
    const reason =
      (error !== undefined && row.cells[error].trim()) || cells.find((cell) => REFUSAL.test(cell));
    if (
      reason &&
      cells.every((cell) => cell === '' || REFUSAL.test(cell) || Number.isNaN(notFinite(cell)))
    )
      return { refused: reason.slice(0, 300) };
    return {
      numbers: outputs.map((column, k) =>
        inRadians(notFinite(cells[k]) ?? table.number(row, column), 3 + k),
      ),
    };
  };

  const tally = new Tally(routine, tolerance, undefined, regions);
  let count = 0;
  await withProgress(table.source, true, async (advance) => {
    for await (const rows of table.rows([...inputs, ...outputs])) {
      const results = rows.map((row): [Case, Outcome] => [caseOf(row), outcomeOf(row)]);
      const bodies = takesBody ? [...new Set(results.map(([{ body }]) => body))] : [];
      withSenses(bodies, () => {
        const unknown = bodies.find((body) => !knowsSense(body));
        if (unknown === undefined) return tally.add(results);
        throw table.problem(
          rows[results.findIndex(([{ body }]) => body === unknown)],
          table.find(['body']),
          `the longitude sense of ${quoted(unknown)} is not known. Load a PCK that has it with --kernel.`,
        );
      });
      count += rows.length;
      advance(rows.length);
    }
  });
  if (count === 0)
    throw new Problem(`${table.source.name} has no rows, so there is nothing to check.`);
  const report = tally.report();
  const absent = regions?.find((name) => !report.regions.some((each) => each.region === name));
  if (absent !== undefined)
    throw new Problem(`${table.source.name} has no row of the region ${quoted(absent)}.`);
  const missing = (declared ?? 0) - count;
  if (missing > 0) {
    report.passed = false;
    report.notes.unshift(
      `The file lacks ${missing} of the cases that its first line declares. Did the program stop early? To check only these rows, delete that line.`,
    );
  }
  if (report.passed && report.regions.every(({ max }) => !max)) {
    report.notes.unshift(
      "Every result has CSPICE's own bits. Check that the file holds your program's answers.",
    );
  }
  return { report, points: tally.points };
}
