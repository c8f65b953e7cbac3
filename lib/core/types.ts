/** An array or a typed array of numbers. */
export type Numbers =
  | readonly number[]
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/** Three numbers. */
export type Vector3 = [number, number, number];
/** Six numbers. */
export type Vector6 = [number, number, number, number, number, number];
/** A 3×3 matrix as nested rows: `matrix[row][column]`. */
export type Matrix3 = [Vector3, Vector3, Vector3];
/** A 6×6 matrix as nested rows: `matrix[row][column]`. */
export type Matrix6 = [Vector6, Vector6, Vector6, Vector6, Vector6, Vector6];

/** A quaternion, scalar first. */
export type Quaternion = [w: number, x: number, y: number, z: number];

/** A matrix or a list of vectors as an argument: nested rows, or all the numbers row by row. */
export type Rows = readonly Numbers[] | Numbers;
/** An object as an argument, in which any vector may be a typed array. */
export type Given<Struct> = {
  readonly [Key in keyof Struct]: Struct[Key] extends number ? number : Numbers;
};
/** An argument of a batch: one value for all rows, or one for each, in a list or row by row. */
export type PerRow<Value> = Value | readonly Value[] | Float64Array;
/** An object for each row of a batch, as one object of arrays. */
export type Columns<Struct> = { readonly [Key in keyof Struct]: Rows };

/** The units that `convrt` knows. */
export type Unit =
  | 'RADIANS'
  | 'DEGREES'
  | 'ARCMINUTES'
  | 'ARCSECONDS'
  | 'HOURANGLE'
  | 'MINUTEANGLE'
  | 'SECONDANGLE'
  | 'KM'
  | 'M'
  | 'CM'
  | 'MM'
  | 'KILOMETERS'
  | 'METERS'
  | 'CENTIMETERS'
  | 'MILLIMETERS'
  | 'FEET'
  | 'INCHES'
  | 'YARDS'
  | 'STATUTE_MILES'
  | 'NAUTICAL_MILES'
  | 'AU'
  | 'PARSECS'
  | 'LIGHTSECS'
  | 'LIGHTYEARS'
  | 'SECONDS'
  | 'MINUTES'
  | 'HOURS'
  | 'DAYS'
  | 'YEARS'
  | 'JULIAN_YEARS'
  | 'TROPICAL_YEARS'
  | (string & {});

/** Rectangular coordinates, in any one unit of length. */
export type Rectangular = [x: number, y: number, z: number];
/** Distance from the origin, then east longitude and latitude in radians. */
export type Latitudinal = [radius: number, lon: number, lat: number];
/** Distance from the origin, then the angle from +z and east longitude in radians. */
export type Spherical = [radius: number, colat: number, lon: number];
/** Distance from the z-axis, east longitude in radians, and height above the xy-plane. */
export type Cylindrical = [r: number, lon: number, z: number];
/** Longitude and latitude of the surface normal in radians, and height above the spheroid. */
export type Geodetic = [lon: number, lat: number, alt: number];
/** Distance from the origin, then right ascension and declination in radians. */
export type RaDec = [range: number, ra: number, dec: number];
/** Distance from the origin, then azimuth and elevation in radians. */
export type AzEl = [range: number, az: number, el: number];
/** A rectangular position (km) and velocity (km/s). */
export type State = [x: number, y: number, z: number, vx: number, vy: number, vz: number];

/** Geodetic coordinates on a spheroid of equatorial radius `re` and flattening `f`. */
export interface GeodeticSystem {
  readonly system: 'geodetic';
  readonly re: number;
  readonly f: number;
}

/** A coordinate system, with whatever it needs to be defined. */
export type System =
  | 'rectangular'
  | 'latitudinal'
  | 'spherical'
  | 'cylindrical'
  | GeodeticSystem
  | {
      readonly system: 'planetographic';
      readonly body: string;
      readonly re: number;
      readonly f: number;
    }
  | { readonly system: 'azel'; readonly azccw: boolean; readonly elplsz: boolean };

/** Options of a batch call. */
export interface BatchOptions<Out = Float64Array> {
  /** Where to write the result. It must have exactly the result's length, and may overlap the input. */
  out?: Out;
  /**
   * `'throw'` (the default) stops at the first row that fails, with its `index` on the error.
   * `'nan'` fills that row with NaN and goes on. A bad argument that all rows share always throws.
   */
  onError?: 'throw' | 'nan';
}
