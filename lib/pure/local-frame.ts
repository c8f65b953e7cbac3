// Polar and geodetic coordinates place a point alike: along a direction given by two angles.
import { Angle } from './trigonometry.js';

export class LocalFrame {
  readonly lon = new Angle();
  readonly lat = new Angle();
  /** The point's distance along "up" from the z-axis, and from the xy-plane. */
  toAxis = NaN;
  toEquator = NaN;
  /** How far the point moves for a radian of latitude. */
  meridianRadius = NaN;

  writePosition(out: Float64Array, o: number): void {
    const { lon, lat } = this;
    const rho = this.toAxis * lat.cos;
    out[o] = rho * lon.cos;
    out[o + 1] = rho * lon.sin;
    out[o + 2] = this.toEquator * lat.sin;
  }

  /** Writes the columns of d(x, y, z) that start at `east`, `north` and `up`. */
  writeColumns(out: Float64Array, east: number, north: number, up: number, lonSign: number, latSign: number): void {
    const { sin: sinLon, cos: cosLon } = this.lon;
    const { sin: sinLat, cos: cosLat } = this.lat;
    const rho = lonSign * this.toAxis * cosLat;
    const radius = latSign * this.meridianRadius;
    out[east] = -rho * sinLon;
    out[east + 3] = rho * cosLon;
    out[east + 6] = 0;
    out[north] = -radius * sinLat * cosLon;
    out[north + 3] = -radius * sinLat * sinLon;
    out[north + 6] = radius * cosLat;
    out[up] = cosLat * cosLon;
    out[up + 3] = cosLat * sinLon;
    out[up + 6] = sinLat;
  }
}
