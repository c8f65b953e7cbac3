// Reads another program's states, rotations or times, and judges them.
import { SpiceError } from '../../../core/errors.js';
import { str2etByDefault, type Routines } from '../../engine.js';
import { warnOfStrays } from '../../tables/doubts.js';
import { fieldsOf } from '../../tables/fields.js';
import type { Wanted } from '../../tables/headers.js';
import { horizonsSource } from '../../tables/horizons.js';
import { Problem } from '../../tables/problem.js';
import type { Row } from '../../tables/records.js';
import type { Table, TableOptions } from '../../tables/table.js';
import { calendarSpan } from '../../trajectories/calendar-span.js';
import { expecting, Series, STATE_WISHES } from '../../trajectories/series.js';
import { nearestCoverage } from '../../validate/kernels/coverage.js';
import { checkSpan } from '../../validate/kernels/options.js';
import {
  factsOf,
  KERNEL_ROUTINES,
  QUERY_DEFAULTS,
  type KernelCase,
} from '../../validate/kernels/routines.js';
import { KernelTally } from '../../validate/kernels/tally.js';
import { checkTolerance } from '../../validate/kernels/tolerance.js';
import type { KernelRoutineName } from '../../validate/kernels/types.js';
import type { Flags } from '../command.js';
import { drawingOptions, type CaseFlags } from '../options/cases.js';
import type { QueryFlags } from '../options/query.js';
import type { SERIES_OPTIONS, TableFlags } from '../options/table.js';
import { kernelsView } from '../reports/kernels.js';
import type { View } from '../reports/view.js';
import { inFlagsTerms } from '../spice-errors.js';
import {
  checkComplete,
  numberColumn,
  openResults,
  OWN_BITS,
  readResults,
  regionIn,
  replyReader,
  resultColumn,
  type Output,
} from './rows.js';

type Given = QueryFlags & CaseFlags & TableFlags & Flags<typeof SERIES_OPTIONS>;

const TIME_TEXT: Wanted = ['time', ['utc', 'text', 'string', 'str', 'timstr'], 'epoch', 'date'];

/** The names of the results without their "out_". A matrix may count from 0 or from 1. */
function plainNames(routine: KernelRoutineName, first: number): Wanted[] {
  const { kind, entries, width } = KERNEL_ROUTINES[routine];
  if (kind === 'time') return [['et', 'tdb']];
  if (kind === 'state') return STATE_WISHES.slice(0, entries.length).map(({ wanted }) => wanted);
  return entries.map((_, k) => {
    const indices = `${Math.floor(k / width) + first}${(k % width) + first}`;
    return [`m${indices}`, [...'rcatx'].map((letter) => letter + indices)];
  });
}

function expectation(routine: KernelRoutineName): TableOptions {
  const { kind, entries } = KERNEL_ROUTINES[routine];
  const [fromZero, fromOne] = [0, 1].map((first) => plainNames(routine, first));
  // The header may name each result in any of these ways.
  const known = entries.map((name, k): Wanted => [
    name,
    `out_${name}`,
    ...fromOne[k],
    ...fromZero[k],
  ]);
  if (kind === 'time')
    return { required: [TIME_TEXT, known[0]], headless: [['time', 'et']], allowJson: true };
  const options = expecting(known);
  return routine === 'spkpos'
    ? { ...options, headless: [...options.headless, ['time', ...KERNEL_ROUTINES.spkezr.entries]] }
    : options;
}

function findOutputs(routine: KernelRoutineName, table: Table, inMetres?: boolean): Output[] {
  const { kind, entries } = KERNEL_ROUTINES[routine];
  const countsFromZero = table.find(plainNames(routine, 0)[0]) !== undefined;
  const plain = plainNames(routine, countsFromZero ? 0 : 1);
  const wanted = entries.map((name, k) => resultColumn(table, `out_${name}`, name, plain[k]));
  if (kind !== 'state') return wanted.map((each) => numberColumn(table, each));
  const wishes = wanted.map((each, k) => ({ ...STATE_WISHES[k], wanted: each }));
  const { fields } = fieldsOf(table, wishes, { lengths: 'km', unstatedInMetres: inMetres });
  if (routine === 'spkezr') warnOfStrays(table, fields);
  return fields;
}

function caseReader(
  spice: Routines,
  routine: KernelRoutineName,
  table: Table,
  flags: Given,
): (row: Row) => Omit<KernelCase, 'region'> {
  if (routine === 'str2et') {
    const place = table.require(TIME_TEXT);
    return ({ cells }) => ({
      query: {},
      text: cells[place].trim(),
      et: str2etByDefault(spice, cells[place]),
      slack: 0,
    });
  }
  const facts = factsOf(routine);
  const series = new Series(spice, table, facts, flags);
  return (row) => {
    const context = series.contextOf(row);
    const query = Object.fromEntries(
      facts.map((name) => [name, context[name] ?? QUERY_DEFAULTS[name]]),
    );
    const lacking = facts.find((name) => query[name] === undefined);
    if (lacking)
      throw table.headerProblem(`there is no column ${lacking}. Add one, or give --${lacking}.`);
    return { query, ...series.epochOf(row), mayHaveTwoStates: table.kind === 'OEM' };
  };
}

/** How to leave out a row that the kernels do not cover. Nothing, if they cover no time at all. */
function spanAdvice(
  spice: Routines,
  routine: KernelRoutineName,
  { query, et }: KernelCase,
): string {
  const span = nearestCoverage(spice, routine, query, et);
  if (!span || (et >= span[0] && et <= span[1])) return '';
  const [start, stop] = calendarSpan(spice, ...span);
  // A span without an end has no date there.
  const flags = Object.entries({ start, stop })
    .filter(([, time]) => /\d/.test(time))
    .map(([name, time]) => `--${name} "${time}"`);
  return ` To leave out the rows that the kernels do not cover, give ${flags.join(' ')}.`;
}

export async function judgeKernelFile(
  spice: Routines,
  routine: KernelRoutineName,
  file: string,
  flags: Given,
): Promise<View> {
  const tally = new KernelTally(spice, routine, checkTolerance(routine, flags.tolerance));
  const { regions } = drawingOptions(flags);
  const { start = -Infinity, stop = Infinity } = checkSpan(spice, flags);
  const { table, declared } = await openResults(routine, file, flags, expectation(routine));
  const outputs = findOutputs(routine, table, flags.metres);
  const [caseOf, replyOf] = [caseReader(spice, routine, table, flags), replyReader(table, outputs)];
  const regionColumn = table.find(['region']);
  let leftOut = 0;
  function judgeRow(row: Row): void {
    const region = regionIn(row, regionColumn) || 'ordinary';
    if (regions && !regions.includes(region)) return;
    let test: KernelCase | undefined;
    try {
      test = { ...caseOf(row), region, line: row.line };
      if (test.et < start || test.et > stop) leftOut++;
      else tally.add(test, replyOf(row));
    } catch (error) {
      if (!(error instanceof SpiceError)) throw error;
      throw table.problem(
        row,
        undefined,
        `CSPICE has no answer to compare with. ${inFlagsTerms(error)}${test ? spanAdvice(spice, routine, test) : ''}`,
      );
    }
  }
  const count = await readResults(
    table,
    outputs.map(({ place }) => place),
    (rows) => rows.forEach(judgeRow),
  );
  const report = tally.report();
  if (leftOut > 0 && report.cases === 0)
    throw new Problem(
      `${table.source.name} has no row between --start and --stop, so there is nothing to check.`,
    );
  if (flags.start !== undefined || flags.stop !== undefined) report.leftOut = leftOut;
  if (table.kind === 'Horizons') report.source = horizonsSource(table.preamble);
  checkComplete(table, report, regions, (declared ?? 0) - count);
  if (report.passed && declared && routine !== 'str2et' && report.errors.every(({ max }) => !max))
    report.notes.unshift(OWN_BITS);
  return kernelsView(spice, report, tally.points);
}
