import { Status, type Formula } from './formula.js';
import { hypot } from './lengths.js';
import { Meridian, writeLongitude } from './longitude.js';
import { Angle, Direction, Range } from './trigonometry.js';

const angle = new Angle();
const meridian = new Meridian();
const inMeridian = new Direction();

export const cylrec: Formula = (p, i, out, o) => {
  const r = p[i];
  angle.set(p, i + 1);
  out[o] = r * angle.cos;
  out[o + 1] = r * angle.sin;
  out[o + 2] = p[i + 2];
  return Status.Done;
};

export const reccyl: Formula = (p, i, out, o) => {
  const r = hypot(p[i], p[i + 1]);
  writeLongitude(p, i, out, o + 1, Range.Positive, 1);
  out[o] = r;
  out[o + 2] = p[i + 2];
  return Status.Done;
};

export const drdcyl: Formula = (p, i, out, o) => {
  const r = p[i];
  angle.set(p, i + 1);
  out[o] = angle.cos;
  out[o + 1] = -r * angle.sin;
  out[o + 3] = angle.sin;
  out[o + 4] = r * angle.cos;
  out[o + 2] = out[o + 5] = out[o + 6] = out[o + 7] = 0;
  out[o + 8] = 1;
  return Status.Done;
};

export const dcyldr: Formula = (p, i, out, o) => {
  if (!meridian.set(p, i)) return Status.OnAxis;
  out[o] = meridian.cos;
  out[o + 1] = meridian.sin;
  meridian.writeGradient(out, o + 3, 1);
  out[o + 2] = out[o + 6] = out[o + 7] = 0;
  out[o + 8] = 1;
  return Status.Done;
};

export const cyllat: Formula = (p, i, out, o) => {
  inMeridian.x = p[i];
  inMeridian.y = p[i + 2];
  out[o] = hypot(p[i], p[i + 2]);
  out[o + 1] = p[i + 1];
  inMeridian.writeAngle(out, o + 2, Range.Signed);
  return Status.Done;
};

export const cylsph: Formula = (p, i, out, o) => {
  inMeridian.x = p[i + 2];
  inMeridian.y = p[i];
  out[o] = hypot(p[i], p[i + 2]);
  out[o + 2] = p[i + 1];
  inMeridian.writeAngle(out, o + 1, Range.Signed);
  return Status.Done;
};

export const latcyl: Formula = (p, i, out, o) => {
  const radius = p[i];
  angle.set(p, i + 2);
  out[o] = radius * angle.cos;
  out[o + 1] = p[i + 1];
  out[o + 2] = radius * angle.sin;
  return Status.Done;
};

export const sphcyl: Formula = (p, i, out, o) => {
  const radius = p[i];
  angle.set(p, i + 1);
  out[o] = radius * angle.sin;
  out[o + 1] = p[i + 2];
  out[o + 2] = radius * angle.cos;
  return Status.Done;
};
