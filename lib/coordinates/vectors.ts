import type { Numbers, Vector3 } from '../core/types.js';
import { pure } from './pure-bound.js';

/**
 * Multiplies a 3×3 matrix, given as nested rows, by a vector. With a Jacobian, this maps a velocity.
 * @throws TypeError for a wrong shape, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/mxv_c.html
 */
export const mxv: (matrix: readonly Numbers[], vector: Numbers) => Vector3 = pure('mxv');

/**
 * Radians per degree, π/180. It never throws.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/rpd_c.html
 */
export const rpd: () => number = pure('rpd');

/**
 * Degrees per radian, 180/π. It never throws.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dpr_c.html
 */
export const dpr: () => number = pure('dpr');
