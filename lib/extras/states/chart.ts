// A System, checked and tied to the engine's routines that lead to and from it.
import { finite, flag, text, wrongType } from '../../core/arguments.js';
import { OUTPUT, SHARED, type Engine } from '../../core/engine.js';
import {
  COORDINATES,
  isLatitude,
  isLongitude,
  routineBetween,
  type SystemName,
} from '../../core/routines.js';

/** Reads three numbers at `point[0]`, and writes 3 or 9 to `out`. */
type Step = (point: Float64Array, out: Float64Array) => void;

export interface Chart {
  name: SystemName;
  body: string;
  /** `re, f`, or the two senses as 0 or 1, or zeros. */
  shared: [number, number];
  /** Which coordinate is the longitude, the latitude (-1 if none), and the remaining length. */
  lon: number;
  lat: number;
  up: number;
  toRectangular: Step;
  fromRectangular: Step;
  /** d(x, y, z)/d(coordinates) at a point in these coordinates. */
  forward: Step;
  /** d(coordinates)/d(x, y, z) at a rectangular point. */
  inverse: Step;
}

const PLAIN = ['rectangular', 'latitudinal', 'spherical', 'cylindrical'];
const EXPECTED =
  "'rectangular', 'latitudinal', 'spherical', 'cylindrical', { system: 'geodetic', re, f }, " +
  "{ system: 'planetographic', body, re, f } or { system: 'azel', azccw, elplsz }";

/** A System that has been checked. */
export type Choice = Pick<Chart, 'name' | 'body' | 'shared'>;

export function checkedSystem(caller: string, argument: string, system: unknown): Choice {
  if (PLAIN.includes(system as string))
    return { name: system as SystemName, body: '', shared: [0, 0] };
  const fields = (typeof system === 'object' ? (system ?? {}) : {}) as Record<string, unknown>;
  const field = <T>(check: (routine: string, name: string, value: unknown) => T, key: string): T =>
    check(caller, `${argument}.${key}`, fields[key]);
  const name = fields.system;
  if (name === 'azel')
    return { name, body: '', shared: [+field(flag, 'azccw'), +field(flag, 'elplsz')] };
  if (name !== 'geodetic' && name !== 'planetographic')
    throw wrongType(caller, argument, EXPECTED, system);
  const body = name === 'planetographic' ? field(text, 'body') : '';
  return { name, body, shared: [field(finite, 're'), field(finite, 'f')] };
}

const copy: Step = (point, out) => {
  for (let i = 0; i < 3; i++) out[i] = point[i];
};

const identity: Step = (_, out) => {
  for (let i = 0; i < 9; i++) out[i] = i % 4 === 0 ? 1 : 0;
};

/** Gives the function that makes charts for `caller`, whose errors name it. */
export function chartMaker(engine: Engine, caller: string): (system: Choice) => Chart {
  const { slots } = engine;
  const routinesOf = new Map<SystemName, ((body: string) => void)[]>();

  const routines = (name: SystemName): ((body: string) => void)[] => {
    if (!routinesOf.has(name)) {
      const names = [false, true].flatMap((jacobian) => [
        routineBetween(name, 'rectangular', jacobian),
        routineBetween('rectangular', name, jacobian),
      ]);
      routinesOf.set(
        name,
        names.flatMap((routine) => (routine ? [engine.single(routine, caller)] : [])),
      );
    }
    return routinesOf.get(name)!;
  };

  return ({ name, body, shared }) => {
    const step = (index: number, width: number): Step => {
      const compute = routines(name).at(index);
      if (!compute) return width === 3 ? copy : identity;
      return (point, out) => {
        for (let i = 0; i < 3; i++) slots[i] = point[i];
        slots[SHARED] = shared[0];
        slots[SHARED + 1] = shared[1];
        compute(body);
        for (let i = 0; i < width; i++) out[i] = slots[OUTPUT + i];
      };
    };
    const lon = COORDINATES[name].findIndex(isLongitude);
    const lat = COORDINATES[name].findIndex(isLatitude);
    return {
      name,
      body,
      shared,
      lon,
      lat,
      up: lat < 0 ? 2 : 3 - lon - lat,
      toRectangular: step(0, 3),
      fromRectangular: step(1, 3),
      forward: step(2, 9),
      inverse: step(3, 9),
    };
  };
}

export function isSame(a: Chart, b: Chart): boolean {
  return (
    a.name === b.name &&
    a.body === b.body &&
    a.shared[0] === b.shared[0] &&
    a.shared[1] === b.shared[1]
  );
}
