import type { Numbers, Vector3 } from './types.js';

/** An aberration correction: light time (`LT`, or converged, `CN`), stellar (`+S`), for transmission (`X`). */
export type Correction = 'NONE' | `${'' | 'X'}${'LT' | 'CN'}${'' | '+S'}` | (string & {});

/** Range (km), azimuth and elevation (radians), and their rates per second. */
export type AzElState = [
  range: number,
  az: number,
  el: number,
  rangeRate: number,
  azRate: number,
  elRate: number,
];

/** The systems that `xfmsta` knows, in any case. */
export type XfmstaSystem =
  | 'RECTANGULAR'
  | 'CYLINDRICAL'
  | 'LATITUDINAL'
  | 'SPHERICAL'
  | 'GEODETIC'
  | 'PLANETOGRAPHIC'
  | (string & {});

/** The points p with normal · p = constant. `nvc2pl` makes one with a unit normal, as SPICE needs. */
export interface Plane {
  normal: Vector3;
  constant: number;
}

/** The points center + cos(t) semiMajor + sin(t) semiMinor. */
export interface Ellipse {
  center: Vector3;
  semiMajor: Vector3;
  semiMinor: Vector3;
}

/** Where a segment is in a DAS file: its neighbours, then the base and size of each kind of data. */
export interface DlaDescriptor {
  bwdptr: number;
  fwdptr: number;
  ibase: number;
  isize: number;
  dbase: number;
  dsize: number;
  cbase: number;
  csize: number;
}

/** What a DSK segment covers. Bounds are in km and radians, and times in TDB seconds past J2000. */
export interface DskDescriptor {
  surfce: number;
  center: number;
  /** 1 if each direction from the centre meets the surface once, and otherwise 2. */
  dclass: number;
  dtype: number;
  frmcde: number;
  /** 1 latitudinal, 2 cylindrical, 3 rectangular, 4 planetodetic. */
  corsys: number;
  corpar: number[];
  co1min: number;
  co1max: number;
  co2min: number;
  co2max: number;
  co3min: number;
  co3max: number;
  start: number;
  stop: number;
}

/** Options of an event search. */
export interface SearchOptions {
  /** Gets the fraction that is done, which rises to 1. If it throws, the search ends with that. */
  onProgress?: (fraction: number) => void;
}

/** Numbers in one list, or grouped in lists to any depth. Only their order counts. */
export type Nested = Numbers | readonly Nested[];

/** How an EK column is declared. */
export interface EkAttributes {
  /** How it is stored. */
  cclass: number;
  /** 0 for text, 1 for numbers, 2 for integers, 3 for times. */
  dtype: number;
  /** The length of its strings, or -1 if that varies. */
  strlen: number;
  /** How many values an entry has, or -1 if that varies. */
  size: number;
  indexd: boolean;
  nullok: boolean;
}
