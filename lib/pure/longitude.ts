// The angle about the z-axis, which every curvilinear system has.
import { safeScale } from './lengths.js';
import { Direction, type Range } from './trigonometry.js';

const equatorial = new Direction();

/** Writes the longitude of the point at `p[i]`, east for a `sign` of 1 and west for -1. */
export function writeLongitude(p: Float64Array, i: number, out: Float64Array, o: number, range: Range, sign: number): void {
  const y = p[i + 1];
  equatorial.x = p[i];
  equatorial.y = y === 0 ? y : sign * y;
  equatorial.writeAngle(out, o, range);
}

/** The half-plane through a point and the z-axis. */
export class Meridian {
  cos = NaN;
  sin = NaN;
  /** The point's distance from the axis. */
  rho = NaN;
  /** The gradient of east longitude. */
  dx = NaN;
  dy = NaN;

  /** Takes the point at `p[i]`. False if it is on the axis. */
  set(p: Float64Array, i: number): boolean {
    const scale = safeScale(p[i] * p[i] + p[i + 1] * p[i + 1]);
    const x = p[i] * scale;
    const y = p[i + 1] * scale;
    const rho2 = x * x + y * y;
    const rho = Math.sqrt(rho2);
    this.cos = x / rho;
    this.sin = y / rho;
    this.rho = scale === 1 ? rho : rho / scale;
    const inverse = 1 / rho2;
    this.dx = -y * inverse * scale;
    this.dy = x * inverse * scale;
    return rho2 > 0;
  }

  writeGradient(out: Float64Array, o: number, sign: number): void {
    out[o] = sign * this.dx;
    out[o + 1] = sign * this.dy;
    out[o + 2] = 0;
  }
}
