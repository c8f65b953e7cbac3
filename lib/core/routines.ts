// One description of each coordinate routine. The single and batch forms, the argument checks,
// the validator and the command line all derive from it.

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
  from: SystemName;
  to: SystemName;
  /** Whether the result is d(to)/d(from) rather than the coordinates in `to`. */
  jacobian: boolean;
  /** Whether the point is one array rather than three numbers. */
  takesVector: boolean;
  /** Whether a body's name comes before the point. */
  takesBody: boolean;
  /** What comes after the point: `re, f`, or `azccw, elplsz`, or nothing. */
  shared: 'spheroid' | 'senses' | undefined;
}

function describe(from: SystemName, to: SystemName, jacobian: boolean): Description {
  const uses = (system: SystemName): boolean => from === system || to === system;
  const spheroid = uses('geodetic') || uses('planetographic');
  return {
    from,
    to,
    jacobian,
    takesVector: from === 'rectangular' && !jacobian,
    takesBody: uses('planetographic'),
    shared: spheroid ? 'spheroid' : uses('azel') ? 'senses' : undefined,
  };
}

const conversion = (from: SystemName, to: SystemName): Description => describe(from, to, false);
const jacobian = (from: SystemName, to: SystemName): Description => describe(from, to, true);

export const ROUTINES = {
  drdgeo: jacobian('geodetic', 'rectangular'),
  dgeodr: jacobian('rectangular', 'geodetic'),
  drdlat: jacobian('latitudinal', 'rectangular'),
  dlatdr: jacobian('rectangular', 'latitudinal'),
  drdsph: jacobian('spherical', 'rectangular'),
  dsphdr: jacobian('rectangular', 'spherical'),
  drdcyl: jacobian('cylindrical', 'rectangular'),
  dcyldr: jacobian('rectangular', 'cylindrical'),
  drdpgr: jacobian('planetographic', 'rectangular'),
  dpgrdr: jacobian('rectangular', 'planetographic'),
  drdazl: jacobian('azel', 'rectangular'),
  dazldr: jacobian('rectangular', 'azel'),
  georec: conversion('geodetic', 'rectangular'),
  recgeo: conversion('rectangular', 'geodetic'),
  latrec: conversion('latitudinal', 'rectangular'),
  reclat: conversion('rectangular', 'latitudinal'),
  sphrec: conversion('spherical', 'rectangular'),
  recsph: conversion('rectangular', 'spherical'),
  cylrec: conversion('cylindrical', 'rectangular'),
  reccyl: conversion('rectangular', 'cylindrical'),
  radrec: conversion('radec', 'rectangular'),
  recrad: conversion('rectangular', 'radec'),
  pgrrec: conversion('planetographic', 'rectangular'),
  recpgr: conversion('rectangular', 'planetographic'),
  azlrec: conversion('azel', 'rectangular'),
  recazl: conversion('rectangular', 'azel'),
  cyllat: conversion('cylindrical', 'latitudinal'),
  latcyl: conversion('latitudinal', 'cylindrical'),
  cylsph: conversion('cylindrical', 'spherical'),
  sphcyl: conversion('spherical', 'cylindrical'),
  latsph: conversion('latitudinal', 'spherical'),
  sphlat: conversion('spherical', 'latitudinal'),
};

/** The name of one of the 32 coordinate routines. */
export type RoutineName = keyof typeof ROUTINES;

export const ROUTINE_NAMES = Object.keys(ROUTINES) as RoutineName[];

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
