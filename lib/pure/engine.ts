import { allFinite, overlaps, rowNotFinite } from '../core/batch.js';
import { FRAME_SIZE, INPUT, OUTPUT, type Engine } from '../core/engine.js';
import { atRow, overflowError, SpiceError, type SpiceErrorCode } from '../core/errors.js';
import { outputWidth, ROUTINES, type RoutineName } from '../core/routines.js';
import * as cylindrical from './cylindrical.js';
import { BLOCK, type Formula } from './formula.js';
import * as geodetic from './geodetic.js';
import * as polar from './polar.js';
import { sharedArguments } from './shared-arguments.js';
import { spheroid } from './spheroid.js';

const FORMULAS: Record<RoutineName, Formula> = {
  ...cylindrical,
  ...geodetic,
  ...polar,
  // These differ from their relatives only by `sense`.
  pgrrec: geodetic.georec,
  drdpgr: geodetic.drdgeo,
  dpgrdr: geodetic.dgeodr,
  radrec: polar.latrec,
  azlrec: polar.latrec,
  recazl: polar.recrad,
  dazldr: polar.dlatdr,
};

const frame = new Float64Array(FRAME_SIZE);
// Formulas read from a copy, so that `out` may be the points themselves.
const block = new Float64Array(3 * BLOCK);

/** Why a formula gave no finite result for the finite point at `block[i]`. */
function failure(name: RoutineName, caller: string, i: number): SpiceError {
  const { jacobian, from, shared } = ROUTINES[name];
  const error = (code: SpiceErrorCode, message: string): SpiceError =>
    new SpiceError(code, caller, message);
  if (name === 'drdazl')
    return error('SPICE(VALUEOUTOFRANGE)', `Input range was ${block[i]}; it must not be negative.`);
  if (!jacobian || from !== 'rectangular') return overflowError(caller);
  if (block[i] === 0 && block[i + 1] === 0) {
    return error(
      'SPICE(POINTONZAXIS)',
      'The point is on the z-axis, where the angle about that axis has no derivative.',
    );
  }
  if (shared === 'spheroid' && spheroid.scaledRadii[i / 3] === 0) {
    return error(
      'SPICE(ZEROLENGTHCOLUMN)',
      'The point is a centre of curvature of the spheroid, where latitude has no derivative.',
    );
  }
  return error(
    'SPICE(COLUMNTOOSMALL)',
    'A derivative, or a step towards it, is too large for a double.',
  );
}

/** Copies `n` points to the block. False if one of them may not be finite. */
function takeBlock(points: Float64Array, start: number, n: number): boolean {
  let sum = 0;
  for (let i = 0; i < 3 * n; i += 3) {
    sum +=
      (block[i] = points[start + i]) +
      (block[i + 1] = points[start + i + 1]) +
      (block[i + 2] = points[start + i + 2]);
  }
  return Number.isFinite(sum);
}

export const pureEngine: Engine = {
  frame,

  single(name, caller) {
    const formula = FORMULAS[name];
    const width = outputWidth(name);
    const prepare = sharedArguments(name, caller, frame);
    return (body) => {
      prepare(body);
      takeBlock(frame, INPUT, 1);
      if (!formula(block, 1, frame, OUTPUT) && !allFinite(frame, OUTPUT, OUTPUT + width))
        throw failure(name, caller, 0);
    };
  },

  batch(name) {
    const formula = FORMULAS[name];
    const width = outputWidth(name);
    const prepare = sharedArguments(name, name, frame);
    return (points, out, keepGoing, body) => {
      prepare(body);
      const count = points.length / 3;
      for (let first = 0; first < count; first += BLOCK) {
        const n = Math.min(BLOCK, count - first);
        const finite = takeBlock(points, 3 * first, n);
        if (formula(block, n, out, width * first) && finite) continue;
        for (let k = 0, index = first; k < n; k++, index++) {
          const finitePoint = allFinite(block, 3 * k, 3 * k + 3);
          if (finitePoint && allFinite(out, width * index, width * (index + 1))) continue;
          if (keepGoing) {
            out.fill(NaN, width * index, width * (index + 1));
            continue;
          }
          // Where `out` is the points, the rows that have no result get their input back.
          if (overlaps(points, out)) points.set(block.subarray(3 * k, 3 * n), 3 * index);
          throw finitePoint
            ? atRow(failure(name, name, 3 * k), index)
            : rowNotFinite(name, 'points', points, 3, index);
        }
      }
    };
  },

  mxv(m, v) {
    const product = [0, 3, 6].map((row) => m[row] * v[0] + m[row + 1] * v[1] + m[row + 2] * v[2]);
    if (product.every(Number.isFinite)) return product;
    throw overflowError('mxv');
  },

  rpd: () => Math.PI / 180,
  dpr: () => 180 / Math.PI,
};
