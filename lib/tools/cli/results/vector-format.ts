// The test-vector file, which docs/validation.md defines. Every later release must read each version.
import { COORDINATES, ROUTINES, type RoutineName } from '../../../core/routines.js';
import { entryNames, sharedNames } from '../../validate/coordinates/case.js';
import { isKernelRoutine } from '../../validate/kernels/routines.js';
import { Problem, quoted } from '../../tables/problem.js';
import { parseObject } from '../../tables/json-lines.js';

export const FORMAT = 'node-cspice-vectors';
/** A file has the lowest version that can hold it, so that older releases read what they can. */
export const versionFor = (routine: string): number => (isKernelRoutine(routine) ? 2 : 1);

export function inputColumns(routine: RoutineName): string[] {
  const { from, takesBody } = ROUTINES[routine];
  return [...(takesBody ? ['body'] : []), ...COORDINATES[from], ...sharedNames(routine)];
}

export const outputColumns = (routine: RoutineName): string[] =>
  entryNames(routine).map((name) => `out_${name.replace('/', '_')}`);

/**
 * If a file says that it is a vector file, it must be of a known version and for this routine.
 * Returns how many cases it was written with.
 */
export function checkDeclaration(
  routine: string,
  name: string,
  lines: string[],
): number | undefined {
  const index = lines.findIndex((line) => /^\s*(\{|"?#)/.test(line) && line.includes(FORMAT));
  if (index < 0) return undefined;
  const line = lines[index];
  const declared = line.trimStart().startsWith('{')
    ? parseObject(name, line, index + 1)!
    : Object.fromEntries(
        [...line.matchAll(/\b(version|routine|cases)=([\w.]+)/g)].map(([, key, value]) => [
          key,
          value,
        ]),
      );
  const [version, madeFor] = [String(declared.version), String(declared.routine)];
  const where = `${name}, line ${index + 1}`;
  if (declared.routine !== undefined && madeFor !== routine)
    throw new Problem(`${where}: the file is for ${quoted(madeFor)}, not for ${routine}.`);
  if (!['1', String(versionFor(routine))].includes(version)) {
    throw new Problem(
      `${where}: the file has format version ${quoted(version)}, and for ${routine} this release reads version ${versionFor(routine)}. Update node-cspice.`,
    );
  }
  return declared.cases === undefined ? undefined : Number(declared.cases);
}
