import { addon, whyNoAddon } from '../../addon/load.js';
import { COORDINATES, isAngle, isLatitude, type SystemName } from '../../core/routines.js';
import { exactly } from '../../core/results.js';
import { withSenses } from '../../validate/reference.js';
import { listed, type Command, type Flags } from '../command.js';
import { checkShapeFlags, SHAPE_OPTIONS, shapeFrom } from '../options/shape.js';
import { ANGLE_OPTIONS, TABLE_OPTIONS, tableOptions } from '../options/table.js';
import { OUTPUT_OPTION, withOutput } from '../output.js';
import { Problem, quoted, warn } from '../../tables/problem.js';
import { withProgress } from '../progress.js';
import { convertRows, endOf, SYSTEM_OPTIONS, type End } from '../options/systems.js';
import { csvCell } from '../../tables/cells.js';
import { keyOf, namesOf, parseHeading, type Wanted } from '../../tables/headers.js';
import { looksNumeric } from '../../tables/numbers.js';
import type { Row } from '../../tables/records.js';
import { Table } from '../../tables/table.js';
import { checkUnits } from '../units.js';

const options = {
  ...SYSTEM_OPTIONS,
  ...OUTPUT_OPTION,
  spreadsheet: { help: "put ' before text that a spreadsheet would run as a formula" },
  ...SHAPE_OPTIONS,
  ...ANGLE_OPTIONS,
  ...TABLE_OPTIONS,
} as const;
type Given = Flags<typeof options>;

const rateName = (system: SystemName, coordinate: string): string =>
  system === 'rectangular' ? `v${coordinate}` : `${coordinate}_rate`;

function stateNames(system: SystemName): string[] {
  const coordinates: readonly string[] = COORDINATES[system];
  return [...coordinates, ...coordinates.map((name) => rateName(system, name))];
}

function wantedRate(system: SystemName, coordinate: string): Wanted {
  const forms = namesOf(coordinate).flatMap((name) => [
    `v${name}`,
    `d${name}`,
    `d${name}dt`,
    `${name}dot`,
    `${name}rate`,
  ]);
  return [rateName(system, coordinate), ...forms];
}

/** The columns of the position, and of the rates if the table has them. */
function findColumns(table: Table, system: SystemName): number[] {
  const coordinates: readonly string[] = COORDINATES[system];
  const rates = coordinates.map((name) => wantedRate(system, name));
  const isState = rates.some((wanted) => table.find(wanted) !== undefined);
  return [...coordinates.map(namesOf), ...(isState ? rates : [])].map((wanted) =>
    table.require(wanted),
  );
}

/** Writes the text of other columns. A spreadsheet would run one that starts like a formula. */
function textWriter(guard: boolean): (cell: string, line: number) => string {
  let warned = false;
  return (cell, line) => {
    if (!/^\s*[=+@-]./s.test(cell) || looksNumeric(cell)) return csvCell(cell);
    if (guard) return csvCell(`'${cell}`);
    if (!warned)
      warn(
        `line ${line}: a spreadsheet would take ${quoted(cell)} for a formula. Pass --spreadsheet to mark such cells as text.`,
      );
    warned = true;
    return csvCell(cell);
  };
}

function rowConverter(
  table: Table,
  columns: number[],
  from: End,
  to: End,
  degrees: boolean,
): (rows: Row[]) => Float64Array {
  const width = columns.length;
  const factors = (system: SystemName, factor: number): number[] =>
    columns.map((_, k) => (degrees && isAngle(COORDINATES[system][k % 3]) ? factor : 1));
  const [inFactors, outFactors] = [
    factors(from.name, Math.PI / 180),
    factors(to.name, 180 / Math.PI),
  ];
  const lat = COORDINATES[from.name].findIndex(isLatitude);
  // For a pole written as 1.571 radians.
  const margin = degrees ? 1e-9 : 1e-3;
  const middle = from.name === 'spherical' ? Math.PI / 2 : 0;
  return (rows) => {
    const input = new Float64Array(width * rows.length);
    rows.forEach((row, i) => {
      for (let k = 0; k < width; k++)
        input[width * i + k] = table.number(row, columns[k]) * inFactors[k];
      if (lat < 0 || Math.abs(input[width * i + lat] - middle) <= Math.PI / 2 + margin) return;
      const hint = degrees ? 'Are the columns swapped?' : 'If it is in degrees, pass --degrees.';
      throw table.problem(
        row,
        columns[lat],
        `${quoted(row.cells[columns[lat]])} is beyond the pole. ${hint}`,
      );
    });
    let output: Float64Array;
    try {
      output = convertRows(input, width, from, to);
    } catch (error) {
      const { index, code, message } = error as Error & { index?: number; code?: string };
      throw index === undefined
        ? error
        : table.problem(rows[index], undefined, `${code ? `${code} ` : ''}${message}`);
    }
    for (let i = 0; i < output.length; i++) {
      output[i] *= outFactors[i % width];
      if (!Number.isFinite(output[i]))
        throw table.problem(
          rows[Math.floor(i / width)],
          undefined,
          'the result is too large for a double.',
        );
    }
    return output;
  };
}

async function run(flags: Given, words: string[]): Promise<void> {
  if (words.length > 1)
    throw new Problem('convert takes one file. To write to a file, use --output.');
  if (words.length === 0 && process.stdin.isTTY)
    throw new Problem('convert needs a file, or "-" for standard input.');
  const shape = shapeFrom(flags);
  const [from, to] = [endOf('from', flags, shape), endOf('to', flags, shape)];
  const ends = [from, to];
  const uses = {
    shape: ends.some((end) => end.shape && end.shape === shape),
    body: ends.some(({ before }) => before.length > 0),
    namedShape: ends.some((end) => end.shape?.unit),
  };
  checkShapeFlags(flags, uses, `a conversion from ${flags.from} to ${flags.to}`);
  if (!addon) warn(`using the pure engine. ${whyNoAddon()}`);

  const names = stateNames(from.name);
  const table = await Table.open(words[0] ?? '-', {
    ...tableOptions(flags),
    required: names.slice(0, 3).map(namesOf),
    headless: [names.slice(0, 3), names],
  });
  const columns = findColumns(table, from.name);
  const degrees = flags.degrees ?? false;
  checkUnits(
    table,
    columns.map((place, k) => [place, names[k % 3]]),
    degrees,
    (from.shape ?? to.shape)?.unit,
  );
  const convertAll = rowConverter(table, columns, from, to, degrees);

  // The results take the places of the inputs, in their own order. -1 is a column that passes through.
  const places = columns.toSorted((a, b) => a - b);
  const results = table.header.map((_, column) => places.indexOf(column));
  const resultNames = stateNames(to.name).slice(0, columns.length);
  const clash = table.header.findIndex(
    (heading, column) =>
      results[column] < 0 && resultNames.map(keyOf).includes(parseHeading(heading).key),
  );
  if (clash >= 0)
    throw table.headerProblem(`${table.describe(clash)} has the name of a result. Rename it.`);

  const text = textWriter(flags.spreadsheet ?? false);
  const bodies = [...from.before, ...to.before];
  await withSenses(bodies, () =>
    withOutput(flags.output, (write) =>
      withProgress(
        table.source,
        flags.output !== undefined || !process.stdout.isTTY,
        async (advance) => {
          let pending = `${table.header.map((heading, column) => resultNames[results[column]] ?? text(heading.trim(), 1)).join()}\n`;
          for await (const rows of table.rows(columns)) {
            const output = convertAll(rows);
            rows.forEach(({ cells, line }, i) => {
              for (let column = 0; column < cells.length; column++) {
                const k = results[column];
                pending +=
                  (k < 0 ? text(cells[column], line) : exactly(output[columns.length * i + k])) +
                  (column === cells.length - 1 ? '\n' : ',');
              }
            });
            await write(pending);
            pending = '';
            advance(rows.length);
          }
        },
      ),
    ),
  );
}

export const convert: Command = {
  summary: ['convert --from A --to B', 'convert a table of positions or states'],
  options,
  run,
  help: `Usage: node-cspice convert --from <system> --to <system> [file] [options]

Converts a table of positions or states to CSV. Other columns pass through unchanged.
With "-" or no file, it reads standard input.

  System          Columns              For a state, also
  rectangular     x y z                vx vy vz
  latitudinal     radius lon lat       radius_rate lon_rate lat_rate, and so on
  spherical       radius colat lon
  cylindrical     r lon z
  geodetic        lon lat alt          (WGS84 and GRS80 are geodetic systems)
  planetographic  lon lat alt
  azel            range az el

${listed(options)}

Examples:
  node-cspice convert --from WGS84 --to rectangular --degrees stations.csv
  node-cspice convert --from rectangular --to planetographic --body MARS \\
    --kernel pck00011.tpc orbit.csv -o out.csv
`,
};
