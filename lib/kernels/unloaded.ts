// Kernels that a routine reads without loading them.
import { RECORD_BYTES } from '../formats/records.js';
import { checkKernel, type CheckedKernel } from './check.js';
import { withKernelFile } from './kernel-file.js';
import { Doubts, naming, Refusal } from '../formats/refusal.js';
import type { Source } from './source.js';
import { parse, toLines } from '../formats/text/assignments.js';

/** Enough of any file for CSPICE to tell what it is. Only the oldest DAFs need more than the start. */
function sample(given: Source): CheckedKernel {
  const bytes = withKernelFile(given, (file) => file.read(0, RECORD_BYTES));
  if (/^(NAIF\/(DAF|NIP)|DAF\/ {4})/.test(bytes.toString('latin1'))) return checkKernel(given);
  const nothing = { assignments: [], directions: [], repairs: [], segments: new Float64Array() };
  return { name: given.name, path: '', version: '', type: '', bytes, ...nothing };
}

/** To the pool alone, a meta-kernel's directions are variables like any other. */
function asVariables(kernel: CheckedKernel): CheckedKernel {
  const directions = kernel.directions.map((each): [number, string] => [
    each.line,
    toLines(each, new Doubts()),
  ]);
  return { ...kernel, assignments: [...kernel.assignments, ...directions] };
}

const TYPES: Partial<Record<string, string[]>> = {
  DAF: ['SPK', 'CK', 'PCK', 'DAF'],
  DAS: ['DSK', 'EK', 'DAS'],
  binary: ['SPK', 'CK', 'PCK', 'DAF', 'DSK', 'EK', 'DAS'],
};

/** `type` is a binary kernel's, an architecture, `'binary'`, `'text'` or `'any'`. */
export function checkKernelOfType(routine: string, given: Source, type: string): CheckedKernel {
  return naming(routine, `"${given.name}"`, () => {
    if (type === 'any') return sample(given);
    const kernel = checkKernel(given, { anyType: true });
    if ((TYPES[type] ?? [type]).includes(kernel.type)) return kernel;
    if (type === 'text' && ['TEXT', 'META'].includes(kernel.type)) return asVariables(kernel);
    throw new Refusal('SPICE(INVALIDFILETYPE)', `its type is ${kernel.type}, not ${type}.`);
  });
}

/** For each data line, a whole assignment of its values or nothing; and what is doubtful in them. */
export function checkLines(routine: string, lines: string[]): string[] & { doubts?: string } {
  return naming(routine, 'the lines', () => {
    const doubts = new Doubts();
    const assignments: string[] = [];
    for (const each of parse(`${lines.join('\n')}\n`, doubts, true)!)
      assignments[each.line - 1] = toLines(each, doubts);
    return Object.assign(
      Array.from(assignments, (each) => each ?? ''),
      { doubts: doubts.summary },
    );
  });
}
