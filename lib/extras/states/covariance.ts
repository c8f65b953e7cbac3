import { outOfRange } from '../../core/arguments.js';
import { allFinite } from '../../core/batch.js';
import { overflowError } from '../../core/errors.js';
import { multiply } from './matrices.js';
import type { StateMap } from './state-map.js';

// As a fraction of σᵢσⱼ: above what single precision or six printed digits leave, and far below
// any real correlation.
const ROUNDING = 1e-5;

const covariance = /* @__PURE__ */ new Float64Array(36);
const jacobian = /* @__PURE__ */ new Float64Array(36);
const product = /* @__PURE__ */ new Float64Array(36);

function readCovariance(caller: string, size: number, flat: Float64Array, c: number): void {
  for (let i = 0; i < size; i++) {
    const variance = flat[c + i * size + i];
    if (variance < 0)
      throw outOfRange(
        caller,
        `the variance covariance[${i}][${i}]`,
        'zero or more, not negative',
        variance,
      );
    for (let j = 0; j <= i; j++) {
      const lower = flat[c + i * size + j];
      const upper = flat[c + j * size + i];
      const scale = Math.sqrt(variance) * Math.sqrt(flat[c + j * size + j]);
      if (Math.abs(lower - upper) > ROUNDING * Math.max(scale, Math.abs(lower))) {
        throw new RangeError(
          `${caller}: expected covariance to be symmetric, but [${i}][${j}] is ${lower} and [${j}][${i}] is ${upper}`,
        );
      }
      covariance[i * size + j] = covariance[j * size + i] = lower + (upper - lower) / 2;
    }
  }
}

// A singular covariance can leave a variance just below zero, which we would refuse as input.
function expectRounding(
  caller: string,
  size: number,
  row: number,
  out: Float64Array,
  at: number,
): void {
  let sigma = 0;
  for (let k = 0; k < size; k++)
    sigma += Math.abs(jacobian[row * size + k]) * Math.sqrt(covariance[k * size + k]);
  if (-out[at] <= ROUNDING * sigma * sigma) return;
  throw new RangeError(
    `${caller}: expected covariance to be positive semi-definite, but it gives coordinate ${row} the negative variance ${out[at]}`,
  );
}

/** Writes J P Jᵀ at `out[o]`, for the covariance at `covariances[c]` and the point at `points[i]`. */
export function mapCovariance(
  map: StateMap,
  size: number,
  covariances: Float64Array,
  c: number,
  points: Float64Array,
  i: number,
  out: Float64Array,
  o: number,
): void {
  readCovariance(map.caller, size, covariances, c);
  map.differentiate(size, points, i, jacobian, 0);
  multiply(jacobian, covariance, product, size, size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += product[row * size + k] * jacobian[column * size + k];
      out[o + row * size + column] = out[o + column * size + row] = sum;
    }
    const diagonal = o + row * size + row;
    if (out[diagonal] < 0) {
      expectRounding(map.caller, size, row, out, diagonal);
      out[diagonal] = 0;
    }
  }
  if (!allFinite(out, o, o + size * size)) throw overflowError(map.caller);
}
