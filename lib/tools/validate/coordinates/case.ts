import { COORDINATES, ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Vector3 } from '../../../core/types.js';
import { writtenCall } from '../candidate.js';
import type { CaseReport } from './types.js';

/** The arguments of one call. Each routine uses only some of them. */
export interface Case {
  region: string;
  line?: number;
  point: Vector3;
  body: string;
  re: number;
  f: number;
  azccw: boolean;
  elplsz: boolean;
}

export function sharedNames(routine: RoutineName): ('re' | 'f' | 'azccw' | 'elplsz')[] {
  const { shared } = ROUTINES[routine];
  return shared === 'spheroid' ? ['re', 'f'] : shared === 'senses' ? ['azccw', 'elplsz'] : [];
}

/** The arguments in the routine's order. The point is a copy, since a candidate may change it. */
export function argumentsOf(routine: RoutineName, test: Case): CaseReport['args'] {
  const { takesBody, takesVector } = ROUTINES[routine];
  return [
    ...(takesBody ? [test.body] : []),
    ...(takesVector ? [[...test.point]] : test.point),
    ...sharedNames(routine).map((name) => test[name]),
  ];
}

export const callText = (routine: RoutineName, test: Case): string =>
  writtenCall(routine, argumentsOf(routine, test));

/** The names of the results, row by row: `lon`, or `dx/dlon`. */
export function entryNames(routine: RoutineName): string[] {
  const { from, to, jacobian } = ROUTINES[routine];
  const rows: readonly string[] = COORDINATES[to];
  return jacobian
    ? rows.flatMap((row) => COORDINATES[from].map((column) => `d${row}/d${column}`))
    : [...rows];
}
