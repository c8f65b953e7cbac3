// The test-vector file, which docs/validation.md defines. Every later release must read version 1.
import { COORDINATES, ROUTINES, type RoutineName } from '../core/routines.js';
import { entryNames, sharedNames } from '../validate/case.js';
import { Problem, quoted } from '../tables/problem.js';
import { parseObject } from '../tables/json-lines.js';

export const FORMAT = 'node-cspice-vectors';
export const VERSION = 1;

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
  routine: RoutineName,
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
  if (version !== String(VERSION)) {
    throw new Problem(
      `${where}: the file has format version ${quoted(version)}, and this release reads version ${VERSION}. Update node-cspice.`,
    );
  }
  if (declared.routine !== undefined && madeFor !== routine)
    throw new Problem(`${where}: the file is for ${quoted(madeFor)}, not for ${routine}.`);
  return declared.cases === undefined ? undefined : Number(declared.cases);
}
