import { rowNotFinite } from '../core/batch.js';
import { FRAME_SIZE, INPUT, OUTPUT, type Engine } from '../core/engine.js';
import { atRow, overflowError, SpiceError } from '../core/errors.js';
import { outputWidth, ROUTINES, type RoutineName } from '../core/routines.js';
import * as cylindrical from './cylindrical.js';
import { Status, type Formula } from './formula.js';
import * as geodetic from './geodetic.js';
import * as polar from './polar.js';
import { sharedArguments } from './shared-arguments.js';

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

function failure(status: Status, name: RoutineName, caller: string): SpiceError {
  const { jacobian, from } = ROUTINES[name];
  if (status === Status.OnAxis) {
    return new SpiceError('SPICE(POINTONZAXIS)', caller, 'The point is on the z-axis, where the angle about that axis has no derivative.');
  }
  if (status === Status.NegativeRange) {
    return new SpiceError('SPICE(VALUEOUTOFRANGE)', caller, 'The range must not be negative.');
  }
  if (status === Status.Singular) {
    return new SpiceError('SPICE(ZEROLENGTHCOLUMN)', caller, 'The point is a centre of curvature of the spheroid, where latitude has no derivative.');
  }
  if (jacobian && from === 'rectangular') {
    return new SpiceError('SPICE(COLUMNTOOSMALL)', caller, 'A derivative, or a step towards it, is too large for a double.');
  }
  return overflowError(caller);
}

// x - x is 0 for a finite x and NaN otherwise, so one comparison tests three numbers.
function finite3(p: Float64Array, i: number): boolean {
  const x = p[i];
  const y = p[i + 1];
  const z = p[i + 2];
  return x - x + (y - y) + (z - z) === 0;
}

function evaluate(formula: Formula, width: number, p: Float64Array, i: number, out: Float64Array, o: number): Status {
  const status = formula(p, i, out, o);
  if (status !== Status.Done) return status;
  const finite = finite3(out, o) && (width === 3 || (finite3(out, o + 3) && finite3(out, o + 6)));
  return finite ? Status.Done : Status.Overflow;
}

export const pureEngine: Engine = {
  frame,

  single(name, caller) {
    const formula = FORMULAS[name];
    const width = outputWidth(name);
    const prepare = sharedArguments(name, caller, frame);
    return (body) => {
      prepare(body);
      const status = evaluate(formula, width, frame, INPUT, frame, OUTPUT);
      if (status !== Status.Done) throw failure(status, name, caller);
    };
  },

  batch(name) {
    const formula = FORMULAS[name];
    const width = outputWidth(name);
    const prepare = sharedArguments(name, name, frame);
    return (points, out, keepGoing, body) => {
      prepare(body);
      for (let i = 0, o = 0; i < points.length; i += 3, o += width) {
        const finite = finite3(points, i);
        const status = finite ? evaluate(formula, width, points, i, out, o) : Status.Overflow;
        if (status === Status.Done) continue;
        if (keepGoing) out.fill(NaN, o, o + width);
        else if (finite) throw atRow(failure(status, name, name), i / 3);
        else throw rowNotFinite(name, 'points', points, 3, i / 3);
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
