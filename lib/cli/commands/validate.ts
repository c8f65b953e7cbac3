import { Console } from 'node:console';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RoutineName } from '../../core/routines.js';
import { requireReference } from '../../validate/reference.js';
import { runCandidate } from '../../validate/run.js';
import { allowOnly, listed, type Command, type Flags } from '../command.js';
import { CASE_OPTIONS, caseOptions, REGIONS_OPTION, routineNamed } from '../options/cases.js';
import { SHAPE_OPTIONS } from '../options/shape.js';
import { ANGLE_OPTIONS, TABLE_OPTIONS } from '../options/table.js';
import { htmlReport } from '../reports/html-report.js';
import { OUTPUT_OPTION, withOutput } from '../output.js';
import { Problem } from '../../tables/problem.js';
import { judgeFile, type Judged } from '../results-file.js';
import { textReport } from '../reports/text-report.js';

const REPORT = {
  ...OUTPUT_OPTION,
  json: { help: 'the report as JSON' },
  html: { help: 'the report as one page, with plots' },
  tolerance: { value: 'T', help: 'the largest error that passes (1e-12)' },
  ...SHAPE_OPTIONS,
} as const;
const FILE = { ...REGIONS_OPTION, ...ANGLE_OPTIONS, ...TABLE_OPTIONS } as const;
const MODULE = {
  module: { value: 'FILE', help: 'a JavaScript file that exports the routine' },
  export: { value: 'NAME', help: "the function's name, if not the routine's or the default" },
  ...CASE_OPTIONS,
} as const;
const options = { ...REPORT, ...FILE, ...MODULE };
type Given = Flags<typeof options>;

async function importCandidate(
  file: string,
  routine: RoutineName,
  exportName?: string,
): Promise<unknown> {
  // What the candidate logs must not end up inside a JSON or HTML report.
  globalThis.console = new Console(process.stderr);
  let exports: Record<string, unknown>;
  try {
    exports = (await import(pathToFileURL(path.resolve(file)).href)) as typeof exports;
  } catch (error) {
    throw new Problem(
      `cannot load ${file}: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
  const name = exportName ?? routine;
  const main = exports.default as Record<string, unknown> | undefined;
  const candidate = [exports[name], main?.[name], exportName === undefined && main].find(
    (value) => typeof value === 'function',
  );
  if (candidate) return candidate;
  throw new Problem(
    `${file} exports no function ${name}${exportName === undefined ? ', and no default one. Name it with --export' : ''}.`,
  );
}

async function judgeModule(routine: RoutineName, file: string, flags: Given): Promise<Judged> {
  const candidate = await importCandidate(file, routine, flags.export);
  const tally = await runCandidate(routine, candidate, caseOptions(flags, routine));
  return { report: tally.report(), points: tally.points };
}

async function run(flags: Given, words: string[]): Promise<void> {
  const routine = routineNamed(words[0]);
  const { module } = flags;
  if (words.length !== (module === undefined ? 2 : 1))
    throw new Problem(
      'validate takes one results file ("-" for standard input), or else --module.',
    );
  if (module === undefined) allowOnly(flags, { ...REPORT, ...FILE }, 'a results file');
  else allowOnly(flags, { ...REPORT, ...MODULE }, '--module');
  if (flags.json && flags.html) throw new Problem('give --json or --html, but not both.');
  const format = flags.json
    ? 'json'
    : flags.html
      ? 'html'
      : /\.(json|html)$/i.exec(flags.output ?? '')?.[1].toLowerCase();
  requireReference();

  await withOutput(flags.output, async (write) => {
    const { report, points } = await (module === undefined
      ? judgeFile(routine, words[1], flags)
      : judgeModule(routine, module, flags));
    const subject = module ?? (words[1] === '-' ? 'standard input' : words[1]);
    // Set first, so that a closed pipe cannot turn a failure into a pass.
    process.exitCode = report.passed ? 0 : 1;
    await write(
      format === 'json'
        ? `${JSON.stringify(report, null, 2)}\n`
        : format === 'html'
          ? htmlReport(report, points, subject)
          : textReport(report),
    );
  });
}

export const validate: Command = {
  summary: ['validate <routine> <file>', "check another program's results against CSPICE"],
  options,
  run,
  help: `Usage: node-cspice validate <routine> <results file> [options]
       node-cspice validate <routine> --module <file> [options]

Checks an implementation against CSPICE. Exits with 0 if it passes and 1 if it fails.

A results file has the rows that "vectors" writes, with your program's answers in the
out_ columns. Where your program refuses a case, write nan in all of them.

${listed(REPORT)}

For a results file (CSV, another table, or JSON Lines; "-" is standard input):
${listed(FILE)}

For a module:
${listed(MODULE)}

Examples:
  node-cspice vectors drdgeo | ./my-program | node-cspice validate drdgeo -
  node-cspice validate recgeo results.txt --spheroid WGS84 --degrees --metres
  node-cspice validate recgeo --module ./geodesy.js --html -o report.html
`,
};
