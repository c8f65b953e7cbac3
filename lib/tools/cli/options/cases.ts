// The options that choose test cases.
import { ROUTINE_NAMES, ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Routines } from '../../engine.js';
import { Problem, quoted } from '../../tables/problem.js';
import type { Region, ValidateOptions } from '../../validate/coordinates/types.js';
import { KERNEL_ROUTINES } from '../../validate/kernels/routines.js';
import type { KernelRoutineName } from '../../validate/kernels/types.js';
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

export const ALL_ROUTINES = [...Object.keys(KERNEL_ROUTINES), ...ROUTINE_NAMES];

export function routineNamed(word: string | undefined): RoutineName | KernelRoutineName {
  const name = word?.toLowerCase().replace(/_c$/, '') as RoutineName;
  if (ALL_ROUTINES.includes(name)) return name;
  throw new Problem(
    `${word === undefined ? 'name a routine' : `${quoted(word)} cannot be validated`}. These can: ${ALL_ROUTINES.join(' ')}.`,
  );
}

export const drawingOptions = (
  flags: CaseFlags,
): { regions?: string[]; count?: number; seed?: number } => ({
  regions: flags.regions?.split(',').map((name) => name.trim()),
  count: numberFlag('count', flags.count),
  seed: numberFlag('seed', flags.seed),
});

export function caseOptions(
  spice: Routines,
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
    ...(drawingOptions(flags) as { regions?: Region[] }),
    shape: shapeFrom(spice, flags),
    body: flags.body,
    tolerance: numberFlag('tolerance', flags.tolerance),
  };
}
