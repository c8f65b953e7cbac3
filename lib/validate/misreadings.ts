// What CSPICE would answer if it made a known mistake with a case's arguments.
import {
  COORDINATES,
  isAngle,
  isLatitude,
  isLongitude,
  ROUTINES,
  type RoutineName,
} from '../core/routines.js';
import type { Vector3 } from '../core/types.js';
import type { Case } from './case.js';
import { reference } from './reference.js';
import type { Finding } from './types.js';

export interface Misreading {
  finding?: Finding;
  /** Undefined if CSPICE then refuses. NaN stands for an entry that the mistake says nothing of. */
  predict(test: Case): number[] | undefined;
}

function numbers(routine: RoutineName, test: Case): number[] | undefined {
  const answer = test.point.every(Number.isFinite) ? reference(routine, test) : undefined;
  return answer && 'numbers' in answer ? answer.numbers : undefined;
}

/** A latitude whose tangent is scaled by (1 - f) to `power`: 2 takes geodetic to geocentric. */
const squashed = (lat: number, f: number, power: number): number =>
  Math.atan2((1 - f) ** power * Math.sin(lat), Math.cos(lat));

function geocentric(routine: RoutineName): Misreading['predict'][] {
  const { from, jacobian } = ROUTINES[routine];
  if (from !== 'rectangular') {
    const atOtherLatitude = [2, -2].map((power) => (test: Case) => {
      const [lon, lat, alt] = test.point;
      return numbers(routine, { ...test, point: [lon, squashed(lat, test.f, power), alt] });
    });
    const alongRadius = (test: Case): number[] | undefined => {
      const { re, f, point } = test;
      return numbers(routine, {
        ...test,
        f: 0,
        re: re / Math.hypot(Math.cos(point[1]), Math.sin(point[1]) / (1 - f)),
      });
    };
    return [...atOtherLatitude, alongRadius];
  }
  const ofPoint = (test: Case): number[] | undefined =>
    numbers(routine, { ...test, f: 0 })?.map((value, k) => (k >= (jacobian ? 6 : 2) ? NaN : value));
  const ofSurfacePoint = (test: Case): number[] | undefined =>
    numbers(routine, test)?.map((value, k) => (k === 1 ? squashed(value, test.f, 2) : value));
  return jacobian ? [ofPoint] : [ofPoint, ofSurfacePoint];
}

/** The correct reading first, then the mistakes that the routine allows. */
export function misreadingsOf(routine: RoutineName): Misreading[] {
  const { from, shared } = ROUTINES[routine];
  const names: readonly string[] = COORDINATES[from];
  const [lon, lat] = [names.findIndex(isLongitude), names.findIndex(isLatitude)];
  const list: Misreading[] = [{ predict: (test) => numbers(routine, test) }];
  const add = (
    mistake: Finding['mistake'],
    explanation: string,
    predict: Misreading['predict'],
  ): void => {
    list.push({ finding: { mistake, explanation }, predict });
  };
  const reading =
    (change: (value: number, k: number, point: Vector3) => number): Misreading['predict'] =>
    (test) =>
      numbers(routine, {
        ...test,
        point: test.point.map((value, k) => change(value, k, test.point)) as Vector3,
      });

  if (lon >= 0) {
    add(
      'degrees',
      'It takes its angles as degrees; SPICE passes radians.',
      reading((value, k) => (isAngle(names[k]) ? (value * Math.PI) / 180 : value)),
    );
    add(
      'west-longitude',
      `It takes ${names[lon]} in the opposite sense, a flipped sign, as with west longitude for east.`,
      reading((value, k) => (k === lon ? -value : value)),
    );
  }
  if (lat >= 0) {
    add(
      'order',
      `It takes ${names[lon]} and ${names[lat]} in the other order; SPICE's is ${names.join(', ')}.`,
      reading((value, k, point) => (k === lon ? point[lat] : k === lat ? point[lon] : value)),
    );
    add(
      'sign',
      `It takes ${names[lat]} with a flipped sign.`,
      reading((value, k) => (k === lat ? -value : value)),
    );
  }
  if (shared !== 'spheroid') return list;

  for (const factor of [1e-3, 1e3]) {
    add(
      'metres',
      "The point's lengths and the equatorial radius are in different units: metres for kilometres.",
      reading((value, k) => (isAngle(names[k]) ? value : value * factor)),
    );
  }
  add('flattening-ignored', 'It ignores the flattening, and treats the body as a sphere.', (test) =>
    numbers(routine, { ...test, f: 0 }),
  );
  for (const predict of geocentric(routine)) {
    add(
      'geocentric-latitude',
      'It confuses geocentric latitude, measured at the centre, with geodetic latitude, that of the surface normal.',
      predict,
    );
  }
  return list;
}
