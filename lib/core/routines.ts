// The coordinate routines as the validator, the command line and the functions on states see them.
import { ROUTINES } from '../generated/coordinate-table.js';
import type { SystemName } from './coordinate-systems.js';

export * from './coordinate-systems.js';
export { ROUTINES };

/** The name of one of the 32 coordinate routines. */
export type RoutineName = keyof typeof ROUTINES;

export const ROUTINE_NAMES = /* @__PURE__ */ Object.keys(ROUTINES) as RoutineName[];

export function routineBetween(
  from: SystemName,
  to: SystemName,
  isJacobian: boolean,
): RoutineName | undefined {
  return ROUTINE_NAMES.find((name) => {
    const routine = ROUTINES[name];
    return routine.from === from && routine.to === to && routine.jacobian === isJacobian;
  });
}

export const outputWidth = (name: RoutineName): number => (ROUTINES[name].jacobian ? 9 : 3);
