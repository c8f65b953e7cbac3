// The analytic second derivatives of each system, in the form that a state needs.
import type { Chart } from './chart.js';

const EQUATOR_AT_LONGITUDE_ZERO = new Float64Array(3);
const atEquator = new Float64Array(9);

function longitudeSign(chart: Chart): number {
  if (chart.name === 'azel') return chart.shared[0] ? 1 : -1;
  if (chart.name !== 'planetographic') return 1;
  // The engine decides this, from its table or from the kernel pool: see which way y moves.
  chart.forward(EQUATOR_AT_LONGITUDE_ZERO, atEquator);
  return Math.sign(atEquator[3]);
}

/**
 * Writes dJ/dt to `out`, where J = d(x, y, z)/dq is `jacobian` and q moves at `rate`. Second
 * derivatives commute, so this is also d(velocity)/dq at a fixed `rate`.
 *
 * With n the unit "up", t the unit "north", m = M + h, and ω the eastward rate of longitude, the
 * columns of J are ±ẑ × position, m t and n. All three turn about z at ω. Besides, n' = φ' t and
 * t' = -φ' n. A polar system is the case M = 0.
 */
export function jacobianRate(
  chart: Chart,
  q: Float64Array,
  rate: Float64Array,
  jacobian: Float64Array,
  out: Float64Array,
): void {
  out.fill(0);
  if (chart.name === 'rectangular') return;
  const { lon, lat, up } = chart;
  const lonSign = longitudeSign(chart);
  const omega = lonSign * rate[lon];
  for (let column = 0; column < 3; column++) {
    // Each column's share of the velocity turns the longitude column.
    out[lon] -= lonSign * jacobian[3 + column] * rate[column];
    out[3 + lon] += lonSign * jacobian[column] * rate[column];
    if (column === lon) continue;
    out[column] = -omega * jacobian[3 + column];
    out[3 + column] = omega * jacobian[column];
  }
  if (lat < 0) return;

  const latSign =
    chart.name === 'spherical' || (chart.name === 'azel' && !chart.shared[1]) ? -1 : 1;
  const latRate = latSign * rate[lat];
  const sinLat = jacobian[6 + up];
  const cosLat = chart.name === 'spherical' ? Math.sin(q[lat]) : Math.cos(q[lat]);
  let m = q[up];
  let mRate = rate[up];
  if (chart.name === 'geodetic' || chart.name === 'planetographic') {
    const re = chart.shared[0];
    const f = chart.shared[1];
    const ratio2 = (1 - f) * (1 - f);
    const g2 = cosLat * cosLat + ratio2 * sinLat * sinLat;
    const M = (re * ratio2) / (g2 * Math.sqrt(g2));
    m += M;
    mRate += ((3 * M * f * (2 - f) * sinLat * cosLat) / g2) * latRate;
  }
  const cosLon = Math.cos(q[lon]);
  const sinLon = lonSign * Math.sin(q[lon]);
  for (let row = 0; row < 3; row++) {
    const north = row === 2 ? cosLat : -sinLat * (row === 0 ? cosLon : sinLon);
    out[3 * row + up] += latRate * north;
    out[3 * row + lat] += latSign * (mRate * north - m * latRate * jacobian[3 * row + up]);
  }
}
