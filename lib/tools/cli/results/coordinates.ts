// Reads another program's inputs and outputs for a coordinate routine, and judges them.
import { COORDINATES, ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Vector3 } from '../../../core/types.js';
import type { Routines } from '../../engine.js';
import { warnOfScale, warnOfStrays } from '../../tables/doubts.js';
import { fieldsOf, wishOf, type Field } from '../../tables/fields.js';
import { namesOf, type Wanted } from '../../tables/headers.js';
import { parseBoolean } from '../../tables/numbers.js';
import { Problem, quoted } from '../../tables/problem.js';
import type { Row } from '../../tables/records.js';
import type { Table } from '../../tables/table.js';
import type { Reply } from '../../validate/candidate.js';
import { entryNames, sharedNames, type Case } from '../../validate/coordinates/case.js';
import { checkTolerance } from '../../validate/coordinates/options.js';
import { growsWestward, knowsSense, withSenses } from '../../validate/coordinates/reference.js';
import { CoordinateTally } from '../../validate/coordinates/tally.js';
import { caseOptions, type CaseFlags } from '../options/cases.js';
import type { Shape, ShapeFlags } from '../options/shape.js';
import { booleanFlag, conventionsFrom, type TableFlags } from '../options/table.js';
import { coordinatesView } from '../reports/coordinates.js';
import type { View } from '../reports/view.js';
import {
  checkComplete,
  numberColumn,
  openResults,
  OWN_BITS,
  readResults,
  regionIn,
  replyReader,
  resultColumn,
} from './rows.js';
import { inputColumns, outputColumns } from './vector-format.js';

type Flags = CaseFlags & ShapeFlags & TableFlags;

/** A result's column may drop its "out_" unless an input has that name. */
function wantedOutputs(routine: RoutineName, table: Table): Wanted[] {
  const { from, jacobian } = ROUTINES[routine];
  const taken = COORDINATES[from].flatMap((name) => namesOf(name).flat());
  return outputColumns(routine).map((own, k) => {
    const entry = entryNames(routine)[k];
    const others = jacobian ? [[entry, `j${Math.floor(k / 3) + 1}${(k % 3) + 1}`]] : namesOf(entry);
    return resultColumn(
      table,
      own,
      entry,
      others.map((names) => [names].flat().filter((name) => !taken.includes(name))),
    );
  });
}

/** How to read each argument that is not a coordinate: from its column, or else from an option. */
function sharedReaders(
  routine: RoutineName,
  table: Table,
  flags: Flags,
  shape: Shape | undefined,
  radius: Field | undefined,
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
            ? ((name === 're' ? radius?.read(row) : undefined) ?? table.number(row, column))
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

export async function judgeCoordinateFile(
  spice: Routines,
  routine: RoutineName,
  file: string,
  flags: Flags,
): Promise<View> {
  const { from, to, jacobian, shared, takesBody } = ROUTINES[routine];
  // Near a pole, the rounding of a converted angle would show in a Jacobian as an error.
  if (flags.degrees && jacobian)
    throw new Problem(
      '--degrees applies to conversions. Give a Jacobian and its point in radians.',
    );
  const { regions, shape, tolerance: chosen } = caseOptions(spice, flags, routine);
  const tolerance = checkTolerance(chosen);
  const coordinates: readonly string[] = COORDINATES[from];
  const { table, declared } = await openResults(routine, file, flags, {
    required: coordinates.map(namesOf),
    headless: [inputColumns(routine), coordinates].map((inputs) => [
      ...inputs,
      ...outputColumns(routine),
    ]),
    allowJson: true,
  });
  const wanted = wantedOutputs(routine, table);
  const hasRadius = shared === 'spheroid' && table.find(['re']) !== undefined;
  const [region, body] = [table.find(['region']), table.find(['body'])];
  const wishes = [
    ...coordinates.map((name) => wishOf(name)),
    ...(jacobian ? [] : COORDINATES[to].map((name, k) => wishOf(name, wanted[k]))),
    ...(hasRadius ? [wishOf('re')] : []),
  ];
  const { fields, lengths } = fieldsOf(table, wishes, {
    ...conventionsFrom(flags, shared === 'spheroid' ? shape : undefined),
    isWestward: (row) => takesBody && growsWestward(spice, flags.body ?? row.cells[body!].trim()),
  });
  const inputs = fields.slice(0, 3);
  const converted = fields.find(({ unit }) => ![lengths, 'rad'].includes(unit.name));
  if (jacobian && converted)
    throw table.headerProblem(
      `${table.describe(converted.place)} is in ${converted.unit.name}, which leaves the Jacobian's units in doubt. Give both in radians and ${lengths}${converted.unit.name === 'm' ? ', or pass --metres' : ''}.`,
    );
  const outputs = jacobian ? wanted.map((each) => numberColumn(table, each)) : fields.slice(3, 6);
  const readers = sharedReaders(
    routine,
    table,
    flags,
    shape,
    hasRadius ? fields.at(-1) : undefined,
  );
  const numeric = [...inputs, ...outputs].map(({ place }) => place);
  table.notice(numeric);
  warnOfStrays(table, fields, numeric);
  if (shape?.unit && region === undefined) warnOfScale(table, inputs, lengths, shape.re);

  const caseOf = (row: Row): Case => ({
    ...{ body: '', re: 1, f: 0, azccw: true, elplsz: true },
    ...Object.fromEntries(readers.map(([name, read]) => [name, read(row)])),
    region: regionIn(row, region),
    line: row.line,
    point: inputs.map((field) => field.read(row)) as Vector3,
  });
  const replyOf = replyReader(table, outputs);

  const tally = new CoordinateTally(spice, routine, tolerance, undefined, regions);
  const count = await readResults(table, numeric, (rows) => {
    const bodyOf = (row: Row): string => flags.body ?? row.cells[body!].trim();
    const bodies = takesBody ? [...new Set(rows.map(bodyOf))].filter(Boolean) : [];
    withSenses(spice, bodies, () => {
      const results = rows.map((row): [Case, Reply] => [caseOf(row), replyOf(row)]);
      const unknown = bodies.find((each) => !knowsSense(spice, each));
      if (unknown === undefined) return tally.add(results);
      throw table.problem(
        rows.find((row) => bodyOf(row) === unknown)!,
        body,
        `the longitude sense of ${quoted(unknown)} is not known. Load a PCK that has it with --kernel.`,
      );
    });
  });
  const report = tally.report();
  checkComplete(table, report, regions, (declared ?? 0) - count);
  if (report.passed && report.regions.every(({ max }) => !max)) report.notes.unshift(OWN_BITS);
  return coordinatesView(report, tally.points);
}
