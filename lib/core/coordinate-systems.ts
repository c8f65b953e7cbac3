// The coordinate systems, and what describes a routine that goes from one to another.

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
