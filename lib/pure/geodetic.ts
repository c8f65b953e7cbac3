// Geodetic coordinates, and planetographic ones, whose longitude may grow westward.
import { sense, Status, type Formula } from './formula.js';
import { hypot } from './lengths.js';
import { LocalFrame } from './local-frame.js';
import { Meridian, writeLongitude } from './longitude.js';
import { spheroid } from './spheroid.js';
import { Direction, Range } from './trigonometry.js';

const frame = new LocalFrame();
const meridian = new Meridian();
const normal = new Direction();

// N and M are the radii of curvature across and along the meridian, and h is the altitude.
function place(p: Float64Array, i: number): void {
  frame.lon.set(p, i);
  frame.lat.set(p, i + 1);
  frame.lon.sin *= sense.lon;
  const { sin, cos } = frame.lat;
  const { re, e2, oneMinusE2 } = spheroid;
  // Equal forms: the first rounds least, but cancels on a flat body.
  const g2 = e2 < 0.5 ? 1 - e2 * sin * sin : cos * cos + oneMinusE2 * sin * sin;
  const N = re / Math.sqrt(g2);
  const M = Math.abs(e2) < 0.5 ? N - N * ((e2 * cos * cos) / g2) : N * (oneMinusE2 / g2);
  const h = p[i + 2];
  frame.toAxis = N + h;
  frame.toEquator = N * oneMinusE2 + h;
  frame.meridianRadius = M + h;
}

export const georec: Formula = (p, i, out, o) => {
  place(p, i);
  frame.writePosition(out, o);
  return Status.Done;
};

export const drdgeo: Formula = (p, i, out, o) => {
  place(p, i);
  frame.writeColumns(out, o, o + 1, o + 2, sense.lon, 1);
  return Status.Done;
};

function fromRectangular(p: Float64Array, i: number, out: Float64Array, o: number, range: Range): Status {
  spheroid.rho = hypot(p[i], p[i + 1]);
  spheroid.z = p[i + 2];
  spheroid.findNearest();
  writeLongitude(p, i, out, o, range, sense.lon);
  normal.x = spheroid.normalRho;
  normal.y = spheroid.normalZ;
  normal.writeAngle(out, o + 1, Range.Signed);
  out[o + 2] = spheroid.altitude;
  return Status.Done;
}

export const recgeo: Formula = (p, i, out, o) => fromRectangular(p, i, out, o, Range.Signed);

export const recpgr: Formula = (p, i, out, o) => {
  fromRectangular(p, i, out, o, Range.Positive);
  // CSPICE's planetographic longitude is never -0.
  out[o] += 0;
  return Status.Done;
};

export const dgeodr: Formula = (p, i, out, o) => {
  if (!meridian.set(p, i)) return Status.OnAxis;
  spheroid.rho = meridian.rho;
  spheroid.z = p[i + 2];
  spheroid.findNearest();
  const { normalRho, normalZ, normalLength, scaledMeridianRadius } = spheroid;
  if (scaledMeridianRadius === 0) return Status.Singular;
  if (!(scaledMeridianRadius < Infinity)) return Status.Overflow;
  meridian.writeGradient(out, o, sense.lon);
  const inward = -normalZ / scaledMeridianRadius;
  out[o + 3] = inward * meridian.cos;
  out[o + 4] = inward * meridian.sin;
  out[o + 5] = normalRho / scaledMeridianRadius;
  const cosLat = normalRho / normalLength;
  out[o + 6] = cosLat * meridian.cos;
  out[o + 7] = cosLat * meridian.sin;
  out[o + 8] = normalZ / normalLength;
  return Status.Done;
};
