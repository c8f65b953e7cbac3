// The options that choose test cases for a coordinate routine.
import { ROUTINE_NAMES, ROUTINES, type RoutineName } from '../../core/routines.js';
import { Problem, quoted } from '../../tables/problem.js';
import type { Region, ValidateOptions } from '../../validate/types.js';
import { numberFlag, type Flags } from '../command.js';
import { checkShapeFlags, shapeFrom, type Shape, type ShapeFlags } from './shape.js';

export const REGIONS_OPTION = {
  regions: { value: 'A,B', help: 'only the cases of these regions' },
} as const;

export const CASE_OPTIONS = {
  count: { value: 'N', help: 'cases in each region (200)' },
  seed: { value: 'N', help: 'the same seed gives the same cases (1)' },
  ...REGIONS_OPTION,
} as const;

export type CaseFlags = Flags<typeof CASE_OPTIONS> & { tolerance?: string };

export function routineNamed(word: string | undefined): RoutineName {
  const name = word?.toLowerCase().replace(/_c$/, '') as RoutineName;
  if (ROUTINE_NAMES.includes(name)) return name;
  throw new Problem(
    `${word === undefined ? 'name a routine' : `${quoted(word)} is not a coordinate routine`}. They are: ${ROUTINE_NAMES.join(' ')}.`,
  );
}

export function caseOptions(
  flags: CaseFlags & ShapeFlags,
  routine: RoutineName,
): ValidateOptions & { shape?: Shape } {
  const { shared, takesBody } = ROUTINES[routine];
  checkShapeFlags(
    flags,
    { shape: shared === 'spheroid', body: takesBody },
    `${routine} with these options`,
  );
  return {
    regions: flags.regions?.split(',').map((name) => name.trim() as Region),
    shape: shapeFrom(flags),
    body: flags.body,
    count: numberFlag('count', flags.count),
    seed: numberFlag('seed', flags.seed),
    tolerance: numberFlag('tolerance', flags.tolerance),
  };
}
