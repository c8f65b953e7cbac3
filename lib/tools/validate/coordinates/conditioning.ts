// How far rounding alone can move each of CSPICE's results, measured as in measure.ts. The bounds
// come from the geometry of the case, never from another implementation's answer.
import {
  COORDINATES,
  isLatitude,
  isLongitude,
  ROUTINES,
  type RoutineName,
} from '../../../core/routines.js';
import type { Case } from './case.js';
import type { Place } from './reference.js';

/** A few roundings, in CSPICE and in what is compared with it. */
const ROUNDING = 8 * Number.EPSILON;
/** The bounds are of first order. Past this one, CSPICE's reciprocals can be far further out. */
const FIRST_ORDER = 1e-3;

/** By how much rounding grows in each coordinate, or in its row or column of a Jacobian. */
interface Growth {
  lon: number;
  lat: number;
  length: number;
}

function onSpheroid(routine: RoutineName, { re, f, point }: Case, place: Place): Growth {
  const { from, jacobian } = ROUTINES[routine];
  const { height: h, radius, z } = place;
  const [sin, cos] = [Math.sin(place.lat), Math.abs(Math.cos(place.lat))];
  // The radii of curvature across and along the meridian, and their rates with latitude.
  const g2 = cos ** 2 + ((1 - f) * sin) ** 2;
  const N = re / Math.sqrt(g2);
  const M = (N * (1 - f) ** 2) / g2;
  const relativeRate = Math.abs((f * (2 - f) * sin * cos) / g2);
  const [rateOfN, rateOfM] = [N * relativeRate, 3 * M * relativeRate];
  const [parallel, meridian] = [Math.abs(N + h), Math.abs(M + h)];

  if (from !== 'rectangular') {
    // Deep inside, N + h and M + h cancel. CSPICE also forms M as a difference of terms as large as N,
    // or N (1 - f)² on a prolate body.
    if (jacobian)
      return {
        lon: (N + Math.abs(h)) / parallel,
        lat: (N * Math.max(1, (1 - f) ** 2) + M + Math.abs(h)) / meridian,
        length: 1,
      };
    return { lon: 1, lat: 1, length: Math.max(1, re / Math.max(radius, Math.abs(h))) };
  }

  // CSPICE places the nearest point to within rounding of the body's or the point's size.
  const size = Math.max(radius, re, re * (1 - f));
  const rho = Math.hypot(point[0], point[1]);
  // It divides by the distances along the normal to the equator's plane and to the axis, having
  // formed each as a difference. One of them is small near the major axis inside the evolute.
  const spread = (sin * cos) ** 2 * Math.abs(N * f * (2 - f));
  const divided = z === 0 || rho === 0 ? 0 : spread * (size / Math.abs(z) / rho);
  // On that axis of an oblate body, the points to the north and south are equally near.
  const evolute = Math.abs(re * f * (2 - f)) / Math.max(1, 1 - f);
  const tied = f > 0 && Math.abs(z) <= ROUNDING * size && rho < evolute;
  // Past a centre of curvature, the point that CSPICE chose is not the nearest one.
  const overshot = Math.min(M, N) + h < 0;
  // Its latitude is the normal at that point, which turns fast where the surface curves sharply.
  const lat = tied || overshot ? Infinity : 1 + size / meridian + Math.min(size, N) / M + divided;
  if (!jacobian) {
    // The altitude is a minimum over latitude, so an error there enters squared.
    const secondOrder = ((radius + evolute) * Math.min(1, ROUNDING * lat) ** 2) / ROUNDING;
    return { lon: 1, lat, length: (size + secondOrder) / Math.max(radius, Math.abs(h)) };
  }
  if (lat === Infinity) return { lon: lat, lat, length: lat };
  // It inverts drdgeo at the rounded latitude and altitude, so their errors come through.
  return {
    lon: lat / cos + (size + rateOfN * lat) / parallel,
    lat: lat + (size + N + rateOfM * lat) / meridian,
    length: lat,
  };
}

function withoutSpheroid(routine: RoutineName, { point: [x, y] }: Case, { radius }: Place): Growth {
  const { from, to, jacobian } = ROUTINES[routine];
  if (from !== 'rectangular' || to === 'cylindrical') return { lon: 1, lat: 1, length: 1 };
  const rho = Math.hypot(x, y);
  // CSPICE takes the distance from the axis from the cosine of a rounded latitude.
  if (jacobian) return { lon: radius / rho, lat: 1, length: 1 };
  // It divides x and y by the largest coordinate, which can underflow.
  return { lon: rho > 0 && rho < radius * 1e-290 ? Infinity : 1, lat: 1, length: 1 };
}

/** One bound for each entry of the result. */
export function uncertaintyOf(routine: RoutineName, test: Case, place: Place): number[] {
  const { from, to, jacobian, shared } = ROUTINES[routine];
  const growth = (shared === 'spheroid' ? onSpheroid : withoutSpheroid)(routine, test, place);
  const byColumn = jacobian && to === 'rectangular';
  const bounds = COORDINATES[byColumn ? from : to].map((name) => {
    const factor = isLongitude(name) ? growth.lon : isLatitude(name) ? growth.lat : growth.length;
    // 0/0 at an exact singularity is no reason to accept anything.
    return ROUNDING * (Number.isNaN(factor) ? 1 : factor);
  });
  if (!jacobian) return bounds;
  const entry = (k: number): number => bounds[byColumn ? k % 3 : Math.floor(k / 3)];
  return Array.from({ length: 9 }, (_, k) =>
    !byColumn && entry(k) > FIRST_ORDER ? Infinity : entry(k),
  );
}

/** Whether the point is, as far as CSPICE can tell, where geodetic latitude has no derivative. */
export function isAtCentreOfCurvature(routine: RoutineName, test: Case, place: Place): boolean {
  if (routine !== 'dgeodr' && routine !== 'dpgrdr') return false;
  const { lon, lat } = onSpheroid(routine, test, place);
  // On a prolate body, points of the z-axis are centres of curvature too.
  return place.height < 0 && ROUNDING * (test.f < 0 ? Math.max(lon, lat) : lat) > FIRST_ORDER;
}
