import { exactly } from '../../../core/results.js';
import { COORDINATES, ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Vector3 } from '../../../core/types.js';
import type { CaseReport } from './types.js';

/** The arguments of one call. A routine reads those that it has. */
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

/** What an implementation did with a case. Numbers are flat, row by row. */
export type Outcome = { numbers: number[] } | { refused: string } | { malformed: string };

export function sharedNames(routine: RoutineName): ('re' | 'f' | 'azccw' | 'elplsz')[] {
  const { shared } = ROUTINES[routine];
  return shared === 'spheroid' ? ['re', 'f'] : shared === 'senses' ? ['azccw', 'elplsz'] : [];
}

/** Fresh arguments in the routine's own order. */
export function argumentsOf(routine: RoutineName, test: Case): CaseReport['args'] {
  const { takesBody, takesVector } = ROUTINES[routine];
  return [
    ...(takesBody ? [test.body] : []),
    ...(takesVector ? [[...test.point]] : test.point),
    ...sharedNames(routine).map((name) => test[name]),
  ];
}

export function writtenCall(routine: string, args: readonly unknown[]): string {
  const write = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map(write).join(', ')}]`
      : typeof value === 'number'
        ? exactly(value)
        : JSON.stringify(value);
  return `${routine}(${args.map(write).join(', ')})`;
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
