// Checks everything that one furnsh would load, before any of it reaches CSPICE.
import path from 'node:path';
import { checkDaf } from './daf.js';
import { checkDas } from './das.js';
import { identify } from './identify.js';
import { withKernelFile } from './kernel-file.js';
import { isMetaKernel, listedFiles, locate, META_VARIABLES } from './meta-kernel.js';
import { RECORD_BYTES } from './records.js';
import { naming, Refusal } from './refusal.js';
import { readTextKernel, toLines } from './text-kernel.js';

export interface CheckedKernel {
  path: string;
  version: string;
  type: string;
  /** Whether CSPICE would misread the file as it stands. */
  repaired: boolean;
  segments: number;
  assignments: [line: number, lines: string][];
  entries: string[];
}

/** A kernel as native/routines/kernels.cpp takes it. */
type Planned = [
  name: string,
  path: string,
  version: string,
  type: string,
  repaired: boolean,
  assignments: CheckedKernel['assignments'],
];

export function checkKernel(place: string): CheckedKernel {
  return withKernelFile(place, (file) => {
    const known = {
      path: file.path,
      version: file.version,
      segments: 0,
      assignments: [],
      entries: [],
    };
    const architecture = identify(file.read(0, RECORD_BYTES));
    if (architecture !== 'text') {
      const { type, segments, needsPadding } = (architecture === 'DAF' ? checkDaf : checkDas)(file);
      return { ...known, type, segments, repaired: needsPadding };
    }
    const { assignments, clean } = readTextKernel(file);
    const meta = isMetaKernel(assignments);
    return {
      ...known,
      type: meta ? 'META' : 'TEXT',
      repaired: meta || !clean,
      assignments: assignments
        .filter(({ name }) => !meta || !META_VARIABLES.includes(name))
        .map((assignment) => [assignment.line, toLines(assignment)]),
      entries: meta ? listedFiles(assignments) : [],
    };
  });
}

const planned = (name: string, kernel: CheckedKernel): Planned => [
  name,
  kernel.path,
  kernel.version,
  kernel.type,
  kernel.repaired,
  kernel.assignments,
];

/** The file, followed by its entries if it is a meta-kernel. */
export function planLoad(routine: string, file: string): Planned[] {
  const kernel = naming(routine, `"${file}"`, () => checkKernel(file));
  const folders = [path.dirname(file), path.dirname(kernel.path)];
  // Only the last mention of a file has any effect.
  const entries = [...new Set(kernel.entries.toReversed())].reverse();
  const listed = entries.map((entry) =>
    naming(routine, `"${entry}", listed in the meta-kernel "${file}"`, () => {
      const child = checkKernel(locate(entry, folders));
      if (child.type !== 'META') return planned(entry, child);
      throw new Refusal(
        'SPICE(RECURSIVELOADING)',
        'it is a meta-kernel too, and those cannot be nested.',
      );
    }),
  );
  return [planned(file, kernel), ...listed];
}
