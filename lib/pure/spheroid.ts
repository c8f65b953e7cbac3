import { hypot } from './lengths.js';

// After a step this small, the next would change nothing: Newton's error squares each time.
const LAST_STEP = 4e-9;
// Beside the cusp of the evolute k grows by half each step, for at most about 50 steps.
const MOST_STEPS = 100;

/** The spheroid of the current call, and the point of it that is nearest to a given one. */
class Spheroid {
  re = NaN;
  f = NaN;
  /** The squared eccentricity f(2 - f), and 1 minus that. */
  e2 = NaN;
  oneMinusE2 = NaN;
  // Of the meridian ellipse, with semi-axes a ≥ b: b/a, a/b, b²/a and a - b²/a.
  private minorOverMajor = NaN;
  private majorOverMinor = NaN;
  private leastRadius = NaN;
  private evolute = NaN;

  /** Inputs of `findNearest`. */
  rho = NaN;
  z = NaN;
  /** Its results: the outward normal and its length, the altitude, and the length times M + h. */
  normalRho = NaN;
  normalZ = NaN;
  normalLength = NaN;
  altitude = NaN;
  scaledMeridianRadius = NaN;

  set(re: number, f: number): void {
    if (re === this.re && f === this.f) return;
    const ratio = 1 - f;
    this.re = re;
    this.f = f;
    this.e2 = f * (2 - f);
    this.oneMinusE2 = Math.abs(f) < 0.25 ? 1 - this.e2 : ratio * ratio;
    this.minorOverMajor = f >= 0 ? ratio : 1 / ratio;
    this.majorOverMinor = f >= 0 ? 1 / ratio : ratio;
    this.leastRadius = f >= 0 ? re * this.oneMinusE2 : re / ratio;
    this.evolute = f >= 0 ? re * this.e2 : re * -f * ((2 - f) / ratio);
  }

  /**
   * With P and Z the point's coordinates along the major and minor axes, E = a - b²/a and
   * Q = Z b/a, the nearest point is (a u, b v), where u = P/(k + E), v = Q/k, and k is the one
   * positive root of u² + v² = 1. As 1/√(u² + v²) is concave and almost straight in k, Newton's
   * method on it converges from any start, and in one step for the Earth.
   */
  findNearest(): void {
    const oblate = this.f >= 0;
    const height = Math.abs(this.z);
    const P = oblate ? this.rho : height;
    const Z = oblate ? height : this.rho;
    const Q = Z * this.minorOverMajor;
    const E = this.evolute;
    let k = 0;
    let u: number;
    let n: number;
    if (P <= E && Q <= E * 1e-60) {
      // On the major axis inside the evolute, where k tends to 0 and Q/k to a limit.
      u = E > 0 ? P / E : 1;
      n = Math.sqrt((1 - u) * (1 + u)) * this.majorOverMinor;
    } else {
      const r = hypot(P, Q);
      const least = Q > r - E ? Q : r - E;
      k = least;
      if (r > 2 * E) {
        // The root's series in E/r, to the second order.
        const inverse = 1 / r;
        const cos2 = P * inverse * (P * inverse);
        if (cos2 <= 2) k = r - E * cos2 * (1 - 1.5 * E * inverse * (1 - cos2));
      }
      for (let steps = 0; steps < MOST_STEPS; steps++) {
        u = P / (k + E);
        const v = Q / k;
        const squares = u * u + v * v;
        const excess = Math.sqrt(squares) - 1;
        const step = (excess * squares) / (u * u * (k / (k + E)) + v * v);
        const last = Math.abs(step) * (E < k ? E : k) <= LAST_STEP * k;
        // Beside the cusp, rounding alone can ask for a large step.
        if (!last && Math.abs(excess) <= 2 * Number.EPSILON) break;
        k += k * step;
        if (k < least) k = least;
        if (last) break;
      }
      u = k + E < Infinity ? P / (k + E) : NaN;
      n = Z / k;
    }
    const v = n * this.minorOverMajor;
    const length = hypot(u, n);
    this.normalRho = oblate ? u : n;
    this.normalZ = this.z < 0 ? -(oblate ? n : u) : oblate ? n : u;
    this.normalLength = length;
    this.altitude = (k - this.leastRadius) * length;
    this.scaledMeridianRadius = (u * u + n * n) * (k + E * v * v);
  }
}

export const spheroid = new Spheroid();
