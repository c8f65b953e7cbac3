// node-cspice vectors
import { tkvrsn } from '../api.js';
import { ROUTINES } from '../core/routines.js';
import { argumentsOf, exactly } from '../validate/case.js';
import { checkOptions } from '../validate/options.js';
import { reference, requireReference, withSenses } from '../validate/reference.js';
import { bodiesOf, drawCases } from '../validate/regions.js';
import {
  allowOnly,
  CASE_FLAGS,
  caseOptions,
  routineNamed,
  SHAPE_FLAGS,
  type Flags,
} from './flags.js';
import { withOutput } from './output.js';
import { Problem, quoted } from './problem.js';
import { csvCell } from './table/cells.js';
import { FORMAT, inputColumns, outputColumns, VERSION } from './vector-format.js';

type Value = number | boolean | string | null;

const asCsv = (value: Value): string =>
  typeof value === 'number'
    ? exactly(value)
    : typeof value === 'string'
      ? csvCell(value)
      : value === null
        ? ''
        : String(+value);
const asJson = (value: Value): string =>
  typeof value === 'number'
    ? Number.isFinite(value)
      ? exactly(value)
      : `"${value}"`
    : JSON.stringify(value);

export async function vectors(flags: Flags, words: string[]): Promise<void> {
  allowOnly(flags, [...SHAPE_FLAGS, ...CASE_FLAGS, 'format'], 'vectors');
  const routine = routineNamed(words[0]);
  if (words.length > 1)
    throw new Problem(`vectors takes one routine. To write to a file, use --output ${words[1]}.`);
  const format = flags.format ?? (/\.(jsonl|ndjson)$/i.test(flags.output ?? '') ? 'jsonl' : 'csv');
  if (format !== 'csv' && format !== 'jsonl')
    throw new Problem(`--format must be csv or jsonl, but it is ${quoted(format)}.`);
  requireReference();
  const plan = checkOptions(routine, caseOptions(flags, routine));

  const outputs = outputColumns(routine);
  const columns = ['region', ...inputColumns(routine), ...outputs, 'error'];
  const about = {
    version: VERSION,
    routine,
    toolkit: tkvrsn(),
    seed: plan.seed,
    cases: plan.count * plan.regions.length,
  };
  const start =
    format === 'csv'
      ? `# ${FORMAT} ${Object.entries(about)
          .map((entry) => entry.join('='))
          .join(' ')}\n${columns.join()}\n`
      : `${JSON.stringify({ format: FORMAT, ...about })}\n`;
  const lineOf = (values: Value[]): string =>
    format === 'csv'
      ? values.map(asCsv).join()
      : `{${values.map((value, i) => `"${columns[i]}":${asJson(value)}`).join()}}`;

  await withSenses(ROUTINES[routine].takesBody ? bodiesOf(plan) : [], () =>
    withOutput(flags.output, async (write) => {
      let pending = start;
      for (const test of drawCases(routine, plan)) {
        const answer = reference(routine, test);
        const results =
          'numbers' in answer
            ? [...answer.numbers, null]
            : [...outputs.map(() => null), answer.refused];
        pending += `${lineOf([test.region, ...argumentsOf(routine, test).flat(), ...results])}\n`;
        if (pending.length < 2 ** 16) continue;
        await write(pending);
        pending = '';
      }
      await write(pending);
    }),
  );
}
