// Polar and geodetic coordinates place a point alike: along an "up" that two angles give.
import { BLOCK } from './formula.js';
import { Angles } from './trigonometry.js';

export class LocalFrames {
  readonly lon = new Angles();
  readonly lat = new Angles();
  /** Each point's distance along "up" from the z-axis, and from the xy-plane. */
  readonly toAxis = new Float64Array(BLOCK);
  readonly toEquator: Float64Array;
  /** How far each point moves for a radian of latitude. */
  readonly meridianRadius: Float64Array;

  /** In a polar system the three lengths are one, the radius. */
  constructor(polar: boolean) {
    this.toEquator = polar ? this.toAxis : new Float64Array(BLOCK);
    this.meridianRadius = polar ? this.toAxis : new Float64Array(BLOCK);
  }

  writePositions(n: number, out: Float64Array, o: number): void {
    const { toAxis, toEquator } = this;
    const { sin: sinLon, cos: cosLon } = this.lon;
    const { sin: sinLat, cos: cosLat } = this.lat;
    for (let k = 0; k < n; k++, o += 3) {
      const rho = toAxis[k] * cosLat[k];
      out[o] = rho * cosLon[k];
      out[o + 1] = rho * sinLon[k];
      out[o + 2] = toEquator[k] * sinLat[k];
    }
  }

  /** Writes the Jacobians of (x, y, z), whose columns `east`, `north` and `up` are 0, 1 and 2 in some order. */
  writeJacobians(
    n: number,
    east: number,
    north: number,
    up: number,
    lonSign: number,
    latSign: number,
    out: Float64Array,
    o: number,
  ): void {
    const { lon, lat, toAxis, meridianRadius } = this;
    for (let k = 0; k < n; k++, o += 9) {
      const sinLon = lon.sin[k];
      const cosLon = lon.cos[k];
      const sinLat = lat.sin[k];
      const cosLat = lat.cos[k];
      const rho = lonSign * toAxis[k] * cosLat;
      const radius = latSign * meridianRadius[k];
      out[o + east] = -rho * sinLon;
      out[o + east + 3] = rho * cosLon;
      out[o + east + 6] = 0;
      out[o + north] = -radius * sinLat * cosLon;
      out[o + north + 3] = -radius * sinLat * sinLon;
      out[o + north + 6] = radius * cosLat;
      out[o + up] = cosLat * cosLon;
      out[o + up + 3] = cosLat * sinLon;
      out[o + up + 6] = sinLat;
    }
  }
}
