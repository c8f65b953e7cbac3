// The coordinate routines as the validator, the command line and the functions on states see them.
import { ROUTINES } from '../generated/coordinate-table.js';

export { ROUTINES };

/** The names of each system's coordinates, in order. */
export const COORDINATES = {
  rectangular: ['x', 'y', 'z'],
  latitudinal: ['radius', 'lon', 'lat'],
  spherical: ['radius', 'colat', 'lon'],
  cylindrical: ['r', 'lon', 'z'],
  geodetic: ['lon', 'lat', 'alt'],
  planetographic: ['lon', 'lat', 'alt'],
  azel: ['range', 'az', 'el'],
  radec: ['range', 'ra', 'dec'],
} as const;

export type SystemName = keyof typeof COORDINATES;

export const isLongitude = (name: string): boolean => ['lon', 'az', 'ra'].includes(name);
export const isLatitude = (name: string): boolean => ['lat', 'colat', 'el', 'dec'].includes(name);
export const isAngle = (name: string): boolean => isLongitude(name) || isLatitude(name);

export interface Description {
  name: string;
  from: SystemName;
  to: SystemName;
  /** Whether the result is d(to)/d(from) rather than the coordinates in `to`. */
  jacobian: boolean;
  /** Whether the point is one array rather than three numbers. */
  takesVector: boolean;
  /** Whether a body's name comes before the point. */
  takesBody: boolean;
  /** What comes after the point: `re, f`, or `azccw, elplsz`, or nothing. */
  shared?: 'spheroid' | 'senses';
}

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
