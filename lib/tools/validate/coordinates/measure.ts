// How far one result is from another.
import { COORDINATES, isAngle, ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Place } from './reference.js';

const TURN = 2 * Math.PI;

/** What an entry's error is a fraction of, or 'angle' if it is in radians and modulo a turn. */
export type Scale = number | 'angle';

/**
 * A Jacobian's entry is measured against the largest in its row (`d*dr`) or column (`drd*`), which
 * share a unit. A length is measured against the point's size: its radius, or its depth if greater.
 */
export function scalesOf(routine: RoutineName, expected: number[], place: Place): Scale[] {
  const { to, jacobian, shared } = ROUTINES[routine];
  if (!jacobian) {
    const size =
      shared === 'spheroid' ? Math.max(place.radius, Math.abs(place.height)) : place.radius;
    return COORDINATES[to].map((name) => (isAngle(name) ? 'angle' : size));
  }
  return expected.map((_, k) => {
    const [first, step] = to === 'rectangular' ? [k % 3, 3] : [k - (k % 3), 1];
    return Math.max(...[0, 1, 2].map((i) => Math.abs(expected[first + i * step])));
  });
}

export function errorOf(got: number, expected: number, scale: Scale): number {
  if (got === expected) return 0;
  const difference = got - expected;
  if (!Number.isFinite(difference)) return Infinity;
  // At the origin there is nothing to be a fraction of.
  if (scale !== 'angle') return Math.abs(difference) / (scale || 1);
  // Past a few turns the spacing of doubles could hide any difference, or make one.
  if (Math.abs(difference) > 4.5 * TURN) return Math.PI;
  return Math.abs(difference - TURN * Math.round(difference / TURN));
}
