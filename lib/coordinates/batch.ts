import type { BatchOptions, System } from '../core/types.js';

/** The coordinate routines over many points, each in one flat `Float64Array`. */
export interface CoordinateBatch {
  /**
   * `drdgeo` of n points: n×3 `lon, lat, alt` in, n×9 row-major out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdgeo_c.html
   */
  drdgeo: (points: Float64Array, re: number, f: number, options?: BatchOptions) => Float64Array;

  /**
   * `dgeodr` of n points: n×3 `x, y, z` in, n×9 row-major out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dgeodr_c.html
   */
  dgeodr: (points: Float64Array, re: number, f: number, options?: BatchOptions) => Float64Array;

  /**
   * `drdlat` of n points: n×3 `radius, lon, lat` in, n×9 row-major out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdlat_c.html
   */
  drdlat: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `dlatdr` of n points: n×3 `x, y, z` in, n×9 row-major out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dlatdr_c.html
   */
  dlatdr: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `drdsph` of n points: n×3 `radius, colat, lon` in, n×9 row-major out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdsph_c.html
   */
  drdsph: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `dsphdr` of n points: n×3 `x, y, z` in, n×9 row-major out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dsphdr_c.html
   */
  dsphdr: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `drdcyl` of n points: n×3 `r, lon, z` in, n×9 row-major out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdcyl_c.html
   */
  drdcyl: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `dcyldr` of n points: n×3 `x, y, z` in, n×9 row-major out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dcyldr_c.html
   */
  dcyldr: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `drdpgr` of n points: n×3 `lon, lat, alt` in, n×9 row-major out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdpgr_c.html
   */
  drdpgr: (
    body: string,
    points: Float64Array,
    re: number,
    f: number,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `dpgrdr` of n points: n×3 `x, y, z` in, n×9 row-major out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dpgrdr_c.html
   */
  dpgrdr: (
    body: string,
    points: Float64Array,
    re: number,
    f: number,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `drdazl` of n points: n×3 `range, az, el` in, n×9 row-major out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdazl_c.html
   */
  drdazl: (
    points: Float64Array,
    azccw: boolean,
    elplsz: boolean,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `dazldr` of n points: n×3 `x, y, z` in, n×9 row-major out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dazldr_c.html
   */
  dazldr: (
    points: Float64Array,
    azccw: boolean,
    elplsz: boolean,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `georec` of n points: n×3 `lon, lat, alt` in, n×3 `x, y, z` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/georec_c.html
   */
  georec: (points: Float64Array, re: number, f: number, options?: BatchOptions) => Float64Array;

  /**
   * `recgeo` of n points: n×3 `x, y, z` in, n×3 `lon, lat, alt` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recgeo_c.html
   */
  recgeo: (points: Float64Array, re: number, f: number, options?: BatchOptions) => Float64Array;

  /**
   * `latrec` of n points: n×3 `radius, lon, lat` in, n×3 `x, y, z` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/latrec_c.html
   */
  latrec: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `reclat` of n points: n×3 `x, y, z` in, n×3 `radius, lon, lat` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/reclat_c.html
   */
  reclat: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `sphrec` of n points: n×3 `radius, colat, lon` in, n×3 `x, y, z` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sphrec_c.html
   */
  sphrec: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `recsph` of n points: n×3 `x, y, z` in, n×3 `radius, colat, lon` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recsph_c.html
   */
  recsph: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `cylrec` of n points: n×3 `r, lon, z` in, n×3 `x, y, z` out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/cylrec_c.html
   */
  cylrec: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `reccyl` of n points: n×3 `x, y, z` in, n×3 `r, lon, z` out. Radians; errors as in the single
   * form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/reccyl_c.html
   */
  reccyl: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `radrec` of n points: n×3 `range, ra, dec` in, n×3 `x, y, z` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/radrec_c.html
   */
  radrec: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `recrad` of n points: n×3 `x, y, z` in, n×3 `range, ra, dec` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recrad_c.html
   */
  recrad: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `pgrrec` of n points: n×3 `lon, lat, alt` in, n×3 `x, y, z` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pgrrec_c.html
   */
  pgrrec: (
    body: string,
    points: Float64Array,
    re: number,
    f: number,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `recpgr` of n points: n×3 `x, y, z` in, n×3 `lon, lat, alt` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recpgr_c.html
   */
  recpgr: (
    body: string,
    points: Float64Array,
    re: number,
    f: number,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `azlrec` of n points: n×3 `range, az, el` in, n×3 `x, y, z` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/azlrec_c.html
   */
  azlrec: (
    points: Float64Array,
    azccw: boolean,
    elplsz: boolean,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `recazl` of n points: n×3 `x, y, z` in, n×3 `range, az, el` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recazl_c.html
   */
  recazl: (
    points: Float64Array,
    azccw: boolean,
    elplsz: boolean,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `cyllat` of n points: n×3 `r, lon, z` in, n×3 `radius, lon, lat` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/cyllat_c.html
   */
  cyllat: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `latcyl` of n points: n×3 `radius, lon, lat` in, n×3 `r, lon, z` out. Radians; errors as in the
   * single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/latcyl_c.html
   */
  latcyl: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `cylsph` of n points: n×3 `r, lon, z` in, n×3 `radius, colat, lon` out. Radians; errors as in
   * the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/cylsph_c.html
   */
  cylsph: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `sphcyl` of n points: n×3 `radius, colat, lon` in, n×3 `r, lon, z` out. Radians; errors as in
   * the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sphcyl_c.html
   */
  sphcyl: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `latsph` of n points: n×3 `radius, lon, lat` in, n×3 `radius, colat, lon` out. Radians; errors
   * as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/latsph_c.html
   */
  latsph: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `sphlat` of n points: n×3 `radius, colat, lon` in, n×3 `radius, lon, lat` out. Radians; errors
   * as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sphlat_c.html
   */
  sphlat: (points: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `convertState` of n states: n×6 in, n×6 out. Radians; errors as in the single form, with
   * `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
   */
  convertState: (
    states: Float64Array,
    from: System,
    to: System,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `stateJacobian` at n states: n×6 in, n×36 row-major out. Radians; errors as in the single form,
   * with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
   */
  stateJacobian: (
    states: Float64Array,
    from: System,
    to: System,
    options?: BatchOptions,
  ) => Float64Array;

  /**
   * `convertCovariance` of n row-major matrices: n×9 at n×3 positions, or n×36 at n×6 states. The
   * result has the shape of `covariances`. Radians; errors as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
   */
  convertCovariance: (
    covariances: Float64Array,
    at: Float64Array,
    from: System,
    to: System,
    options?: BatchOptions,
  ) => Float64Array;
}
