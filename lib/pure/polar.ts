// Latitudinal coordinates and their relatives, which only order or sign the angles differently:
// spherical, right ascension and declination, azimuth and elevation.
import { sense, Status, type Formula } from './formula.js';
import { hypot, safeScale } from './lengths.js';
import { LocalFrame } from './local-frame.js';
import { Meridian, writeLongitude } from './longitude.js';
import { Direction, Range } from './trigonometry.js';

const frame = new LocalFrame();
const meridian = new Meridian();
const inMeridian = new Direction();

function placeLatitudinal(p: Float64Array, i: number): void {
  frame.toAxis = frame.toEquator = frame.meridianRadius = p[i];
  frame.lon.set(p, i + 1);
  frame.lat.set(p, i + 2);
  frame.lon.sin *= sense.lon;
  frame.lat.sin *= sense.lat;
}

function placeSpherical(p: Float64Array, i: number): void {
  frame.toAxis = frame.toEquator = frame.meridianRadius = p[i];
  frame.lat.setComplement(p, i + 1);
  frame.lon.set(p, i + 2);
}

export const latrec: Formula = (p, i, out, o) => {
  placeLatitudinal(p, i);
  frame.writePosition(out, o);
  return Status.Done;
};

export const sphrec: Formula = (p, i, out, o) => {
  placeSpherical(p, i);
  frame.writePosition(out, o);
  return Status.Done;
};

export const drdlat: Formula = (p, i, out, o) => {
  placeLatitudinal(p, i);
  frame.writeColumns(out, o + 1, o + 2, o, sense.lon, sense.lat);
  return Status.Done;
};

export const drdazl: Formula = (p, i, out, o) => (p[i] < 0 ? Status.NegativeRange : drdlat(p, i, out, o));

export const drdsph: Formula = (p, i, out, o) => {
  placeSpherical(p, i);
  frame.writeColumns(out, o + 2, o + 1, o, 1, -1);
  return Status.Done;
};

function fromRectangular(p: Float64Array, i: number, out: Float64Array, o: number, range: Range, spherical: boolean): Status {
  const scale = safeScale(p[i] * p[i] + p[i + 1] * p[i + 1] + p[i + 2] * p[i + 2]);
  const x = p[i] * scale;
  const y = p[i + 1] * scale;
  const z = p[i + 2] * scale;
  const rho = hypot(x, y);
  const radius = Math.sqrt(x * x + y * y + z * z);
  writeLongitude(p, i, out, spherical ? o + 2 : o + 1, range, sense.lon);
  inMeridian.x = spherical ? z : rho;
  inMeridian.y = spherical ? rho : z === 0 ? z : sense.lat * z;
  inMeridian.writeAngle(out, spherical ? o + 1 : o + 2, Range.Signed);
  out[o] = scale === 1 ? radius : radius / scale;
  return Status.Done;
}

export const reclat: Formula = (p, i, out, o) => fromRectangular(p, i, out, o, Range.Signed, false);
export const recrad: Formula = (p, i, out, o) => fromRectangular(p, i, out, o, Range.Positive, false);
export const recsph: Formula = (p, i, out, o) => fromRectangular(p, i, out, o, Range.Signed, true);

// Straight from x, y and z. Going through the angles, as CSPICE does, loses digits near the axis.
function gradients(p: Float64Array, i: number, out: Float64Array, o: number, spherical: boolean): Status {
  if (!meridian.set(p, i)) return Status.OnAxis;
  const scale = safeScale(p[i] * p[i] + p[i + 1] * p[i + 1] + p[i + 2] * p[i + 2]);
  const x = p[i] * scale;
  const y = p[i + 1] * scale;
  const z = p[i + 2] * scale;
  const r2 = x * x + y * y + z * z;
  const inverse = 1 / Math.sqrt(r2);
  out[o] = x * inverse;
  out[o + 1] = y * inverse;
  out[o + 2] = z * inverse;
  meridian.writeGradient(out, spherical ? o + 6 : o + 3, sense.lon);
  const north = spherical ? o + 3 : o + 6;
  const perR2 = (spherical ? -1 : sense.lat) / r2;
  const inward = -z * perR2 * scale;
  out[north] = inward * meridian.cos;
  out[north + 1] = inward * meridian.sin;
  out[north + 2] = (scale === 1 ? meridian.rho : hypot(x, y)) * perR2 * scale;
  return Status.Done;
}

export const dlatdr: Formula = (p, i, out, o) => gradients(p, i, out, o, false);
export const dsphdr: Formula = (p, i, out, o) => gradients(p, i, out, o, true);

export const latsph: Formula = (p, i, out, o) => {
  const lon = p[i + 1];
  out[o] = p[i];
  out[o + 1] = Math.PI / 2 - p[i + 2];
  out[o + 2] = lon;
  return Status.Done;
};

export const sphlat: Formula = (p, i, out, o) => {
  const colat = p[i + 1];
  out[o] = p[i];
  out[o + 1] = p[i + 2];
  out[o + 2] = Math.PI / 2 - colat;
  return Status.Done;
};
