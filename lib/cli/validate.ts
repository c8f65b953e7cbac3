// node-cspice validate
import { Console } from 'node:console';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RoutineName } from '../core/routines.js';
import { requireReference } from '../validate/reference.js';
import { runCandidate } from '../validate/run.js';
import {
  allowOnly,
  CASE_FLAGS,
  caseOptions,
  routineNamed,
  SHAPE_FLAGS,
  TABLE_FLAGS,
  type FlagName,
  type Flags,
} from './flags.js';
import { htmlReport } from './html-report.js';
import { withOutput } from './output.js';
import { Problem } from './problem.js';
import { judgeFile, type Judged } from './results-file.js';
import { textReport } from './text-report.js';

const REPORT_FLAGS: FlagName[] = [...SHAPE_FLAGS, 'tolerance', 'json', 'html'];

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

async function judgeModule(routine: RoutineName, file: string, flags: Flags): Promise<Judged> {
  const candidate = await importCandidate(file, routine, flags.export);
  const tally = await runCandidate(routine, candidate, caseOptions(flags, routine));
  return { report: tally.report(), points: tally.points };
}

export async function validate(flags: Flags, words: string[]): Promise<void> {
  const routine = routineNamed(words[0]);
  const { module } = flags;
  if (words.length !== (module === undefined ? 2 : 1))
    throw new Problem(
      'validate takes one results file ("-" for standard input), or else --module.',
    );
  if (module === undefined)
    allowOnly(flags, [...REPORT_FLAGS, ...TABLE_FLAGS, 'regions'], 'a results file');
  else allowOnly(flags, [...REPORT_FLAGS, ...CASE_FLAGS, 'module', 'export'], '--module');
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
