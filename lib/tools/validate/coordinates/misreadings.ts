// What CSPICE would answer if it made a known mistake with a case's arguments.
import {
  COORDINATES,
  isAngle,
  isLongitude,
  ROUTINES,
  type RoutineName,
} from '../../../core/routines.js';
import type { Vector3 } from '../../../core/types.js';
import type { Routines } from '../../engine.js';
import { OTHER_ORDERS } from './arrangements.js';
import type { Case } from './case.js';
import { reference } from './reference.js';
import type { Finding } from './types.js';

export interface Misreading {
  findings: Finding[];
  /** Undefined if CSPICE then refuses. NaN stands for an entry that the mistake says nothing of. */
  predict(test: Case): number[] | undefined;
}

function numbers(spice: Routines, routine: RoutineName, test: Case): number[] | undefined {
  const answer = test.point.every(Number.isFinite) ? reference(spice, routine, test) : undefined;
  return answer && 'numbers' in answer ? answer.numbers : undefined;
}

/** A latitude whose tangent is scaled by (1 - f) to `power`: 2 takes geodetic to geocentric. */
const squashed = (lat: number, f: number, power: number): number =>
  Math.atan2((1 - f) ** power * Math.sin(lat), Math.cos(lat));

function geocentric(spice: Routines, routine: RoutineName): Misreading['predict'][] {
  const { from, jacobian } = ROUTINES[routine];
  if (from !== 'rectangular') {
    const atOtherLatitude = [2, -2].map((power) => (test: Case) => {
      const [lon, lat, alt] = test.point;
      return numbers(spice, routine, { ...test, point: [lon, squashed(lat, test.f, power), alt] });
    });
    const alongRadius = (test: Case): number[] | undefined => {
      const { re, f, point } = test;
      return numbers(spice, routine, {
        ...test,
        f: 0,
        re: re / Math.hypot(Math.cos(point[1]), Math.sin(point[1]) / (1 - f)),
      });
    };
    return [...atOtherLatitude, alongRadius];
  }
  const ofPoint = (test: Case): number[] | undefined =>
    numbers(spice, routine, { ...test, f: 0 })?.map((value, k) =>
      k >= (jacobian ? 6 : 2) ? NaN : value,
    );
  const ofSurfacePoint = (test: Case): number[] | undefined =>
    numbers(spice, routine, test)?.map((value, k) =>
      k === 1 ? squashed(value, test.f, 2) : value,
    );
  return jacobian ? [ofPoint] : [ofPoint, ofSurfacePoint];
}

/** An angle past a half turn counts as negative, which is how acos loses its sign. */
const withoutSign = (name: string, value: number): number =>
  Math.abs(isAngle(name) && value > Math.PI ? value - 2 * Math.PI : value);

const canBeNegative = (name: string): boolean => !/^(r|radius|range|colat)$/.test(name);

/** The right formula, but for the sign of one result. */
function signsLost(spice: Routines, routine: RoutineName): Misreading[] {
  const { to, jacobian } = ROUTINES[routine];
  const names: readonly string[] = jacobian ? [] : COORDINATES[to];
  return names.filter(canBeNegative).map((name) => ({
    findings: [
      {
        mistake: 'absolute-value',
        explanation: `It loses the sign of ${name}, as ${isAngle(name) ? 'abs or acos' : 'abs or a square root'} does.`,
      },
    ],
    predict: (test) =>
      numbers(spice, routine, test)?.map((value, k) =>
        names[k] === name ? withoutSign(name, value) : value,
      ),
  }));
}

/** A mistake in reading the arguments. Without a finding, it reads them correctly. */
interface Slip {
  finding?: Finding;
  apply(test: Case): Case;
}

const NO_SLIP: Slip = { apply: (test) => test };

const slip = (
  mistake: Finding['mistake'],
  explanation: string,
  change: (value: number, k: number, point: Vector3) => number,
): Slip => ({
  finding: { mistake, explanation },
  apply: (test) => ({
    ...test,
    point: test.point.map((value, k) => change(value, k, test.point)) as Vector3,
  }),
});

/** Groups of slips in the order in which they act. A candidate makes at most one of each group. */
function slipsOf(routine: RoutineName): Slip[][] {
  const { from, shared } = ROUTINES[routine];
  const names: readonly string[] = COORDINATES[from];
  const orders = OTHER_ORDERS.map((order) =>
    slip(
      'order',
      `It takes its arguments in another order: ${order.map((k) => names[k]).join(', ')}, where SPICE has ${names.join(', ')}.`,
      (_, k, point) => point[order.indexOf(k)],
    ),
  );
  const degrees = slip(
    'degrees',
    'It takes its angles as degrees; SPICE passes radians.',
    (value, k) => (isAngle(names[k]) ? (value * Math.PI) / 180 : value),
  );
  const signs = names.filter(isAngle).map((name) => {
    const flip = (value: number, k: number): number => (names[k] === name ? -value : value);
    return isLongitude(name)
      ? slip(
          'west-longitude',
          `It takes ${name} with a flipped sign, as with west longitude for east.`,
          flip,
        )
      : slip('sign', `It takes ${name} with a flipped sign.`, flip);
  });
  const absolutes = names
    .filter(canBeNegative)
    .map((name) =>
      slip('absolute-value', `It ignores the sign of its argument ${name}.`, (value, k) =>
        names[k] === name ? Math.abs(value) : value,
      ),
    );
  const metres = [1e-3, 1e3].map((factor) =>
    slip(
      'metres',
      "The point's lengths and the equatorial radius are in different units: metres for kilometres.",
      (value, k) => (isAngle(names[k]) ? value : value * factor),
    ),
  );
  const single: Slip = {
    finding: {
      mistake: 'single-precision',
      explanation: 'It rounds its arguments to single precision (32-bit floats).',
    },
    apply: (test) => ({
      ...test,
      point: test.point.map(Math.fround) as Vector3,
      re: Math.min(Math.fround(test.re), Number.MAX_VALUE),
      f: Math.fround(test.f),
    }),
  };
  const others = [...signs, ...absolutes, ...(shared === 'spheroid' ? metres : []), single];
  return from === 'rectangular' ? [others] : [orders, [degrees], others];
}

/** The correct formula first, then the wrong ones. */
function formulasOf(spice: Routines, routine: RoutineName): Misreading[] {
  const correct: Misreading = { findings: [], predict: (test) => numbers(spice, routine, test) };
  if (ROUTINES[routine].shared !== 'spheroid') return [correct, ...signsLost(spice, routine)];
  const sphere: Finding = {
    mistake: 'flattening-ignored',
    explanation: 'It ignores the flattening, and treats the body as a sphere.',
  };
  const central: Finding = {
    mistake: 'geocentric-latitude',
    explanation:
      'It confuses geocentric latitude, measured at the centre, with geodetic latitude, that of the surface normal.',
  };
  return [
    correct,
    ...signsLost(spice, routine),
    { findings: [sphere], predict: (test) => numbers(spice, routine, { ...test, f: 0 }) },
    ...geocentric(spice, routine).map((predict) => ({ findings: [central], predict })),
  ];
}

/** Every combination of up to three mistakes, the fewest first. */
export function misreadingsOf(spice: Routines, routine: RoutineName): Misreading[] {
  const combined = slipsOf(routine).reduceRight(
    (later, group) =>
      [NO_SLIP, ...group].flatMap((first) =>
        later.map((rest) => ({
          findings: [first.finding ?? [], rest.findings].flat(),
          predict: (test: Case) => rest.predict(first.apply(test)),
        })),
      ),
    formulasOf(spice, routine),
  );
  return combined
    .filter(({ findings }) => findings.length <= 3)
    .sort((a, b) => a.findings.length - b.findings.length);
}
