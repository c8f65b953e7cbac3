import type { GeodeticSystem, Matrix3, Matrix6, Numbers, System, Vector6 } from '../core/types.js';
import { pure } from './pure-bound.js';

/** Geodetic coordinates on the WGS 84 ellipsoid, in km. */
export const WGS84: GeodeticSystem = Object.freeze({
  system: 'geodetic',
  re: 6378.137,
  f: 1 / 298.257223563,
});

/** Geodetic coordinates on the GRS 80 ellipsoid, in km. */
export const GRS80: GeodeticSystem = Object.freeze({
  system: 'geodetic',
  re: 6378.137,
  f: 1 / 298.257222101,
});

/**
 * Converts a state (three coordinates, then their rates) between any two systems. Angles are in
 * radians, lengths in the unit of `re`, and rates per any one unit of time.
 *
 * On the z-axis only a velocity along the axis is allowed, and the angles' rates are 0.
 * @throws SpiceError `SPICE(INVALIDSTATE)` for any other velocity on the z-axis,
 * `SPICE(NUMERICOVERFLOW)`, and the errors of the two systems' routines.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
 */
export const convertState: (state: Numbers, from: System, to: System) => Vector6 =
  pure('convertState');

/**
 * The exact derivative of `convertState` at a state in `from`, as nested rows:
 * `[i][j]` is d(result[i])/d(state[j]), with angles in radians. The lower left block,
 * d(velocity)/d(position), comes from analytic second derivatives and is not zero.
 * @throws SpiceError `SPICE(POINTONZAXIS)` on the z-axis unless `to` is rectangular, and the
 * errors of the two systems' routines.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
 */
export const stateJacobian: (state: Numbers, from: System, to: System) => Matrix6 =
  pure('stateJacobian');

/**
 * Converts a covariance to first order, as J P Jᵀ: 3×3 at a position, or 6×6 at a state, both in
 * `from`. Matrices are nested rows, angles are in radians, and the result is exactly symmetric.
 * @throws RangeError for a clearly asymmetric covariance or a negative variance.
 * @throws SpiceError as `stateJacobian` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
 */
export const convertCovariance: <Covariance extends readonly Numbers[]>(
  covariance: Covariance,
  at: Numbers,
  from: System,
  to: System,
) => Covariance extends { length: 3 }
  ? Matrix3
  : Covariance extends { length: 6 }
    ? Matrix6
    : number[][] = pure('convertCovariance');
