import { tkvrsn } from '../../api.js';
import { ROUTINE_NAMES, ROUTINES } from '../../core/routines.js';
import { exactly } from '../../core/results.js';
import { argumentsOf } from '../../validate/case.js';
import { checkOptions } from '../../validate/options.js';
import { reference, requireReference, withSenses } from '../../validate/reference.js';
import { bodiesOf, drawCases, REGIONS } from '../../validate/regions.js';
import { choiceFlag, listed, wrapped, type Command, type Flags } from '../command.js';
import { CASE_OPTIONS, caseOptions, routineNamed } from '../options/cases.js';
import { SHAPE_OPTIONS } from '../options/shape.js';
import { OUTPUT_OPTION, withOutput } from '../output.js';
import { Problem } from '../../tables/problem.js';
import { csvCell } from '../../tables/cells.js';
import { FORMAT, inputColumns, outputColumns, VERSION } from '../vector-format.js';

const options = {
  ...OUTPUT_OPTION,
  format: { value: 'FORMAT', help: 'csv (the default) or jsonl' },
  ...CASE_OPTIONS,
  ...SHAPE_OPTIONS,
} as const;
type Given = Flags<typeof options>;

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

async function run(flags: Given, words: string[]): Promise<void> {
  const routine = routineNamed(words[0]);
  if (words.length > 1)
    throw new Problem(`vectors takes one routine. To write to a file, use --output ${words[1]}.`);
  const format =
    choiceFlag('format', flags.format, ['csv', 'jsonl']) ??
    (/\.(jsonl|ndjson)$/i.test(flags.output ?? '') ? 'jsonl' : 'csv');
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

export const vectors: Command = {
  summary: ['vectors <routine>', "write test cases and CSPICE's answers"],
  options,
  run,
  help: `Usage: node-cspice vectors <routine> [options]

Writes test cases and CSPICE's answers, with numbers that read back exactly.

${listed(options)}

Regions:
${wrapped(REGIONS, 2)}

Routines:
${wrapped(ROUTINE_NAMES, 2)}

Examples:
  node-cspice vectors drdgeo -o cases.csv
  node-cspice vectors recgeo --spheroid WGS84 --regions surface,orbit --format jsonl
`,
};
