// The seeded cases of each region.
import { ROUTINES, type RoutineName, type SystemName } from '../../../core/routines.js';
import type { Vector3 } from '../../../core/types.js';
import { WGS84 } from '../../../extras/systems.js';
import { georec } from '../../../generated/pure/coordinates.js';
import type { Sampling } from '../options.js';
import { Random } from '../random.js';
import type { Case } from './case.js';
import type { Place } from './reference.js';
import type { Region } from './types.js';

export interface CoordinateSampling extends Sampling<Region> {
  shape?: { re: number; f: number };
  body?: string;
}

/** A point on a spheroid. Its altitude is in units of the smallest radius. */
interface Draft {
  re: number;
  f: number;
  lon: number;
  lat: number;
  altitude: number;
  onAxis?: boolean;
  atOrigin?: boolean;
  /** From 0 to 1: how far a rectangular point lies towards the next latitude that a double holds. */
  offGrid: number;
}

type Drawing = (
  random: Random,
  usual: Draft,
  index: number,
  fixedShape: boolean,
  hasSpheroid: boolean,
) => Partial<Draft>;

const MARS = { re: 3396.19, f: (3396.19 - 3376.2) / 3396.19 };

const nearPole =
  (sign: number): Drawing =>
  (random, _, index) =>
    index % 20 === 19
      ? { lat: (sign * Math.PI) / 2, onAxis: true }
      : { lat: sign * (Math.PI / 2 - random.decades(-13, -1)) };

const DRAWINGS: Record<Region, Drawing> = {
  surface: (random) => ({ altitude: random.sign() * random.decades(-7, -2) }),
  orbit: (random) => ({ altitude: random.decades(-2, 1) }),
  'deep-space': (random) => ({ altitude: random.decades(1, 6) }),
  interior: (random, _, index) => ({
    altitude: (index % 2 ? random.decades(-4, -0.01) : random.between(0.01, 0.99)) - 1,
  }),
  'north-pole': nearPole(1),
  'south-pole': nearPole(-1),
  // Longitudes wrap at ±π in some systems, and at 0 in others.
  'date-line': (random, _, index) => {
    const offset = random.decades(-16, -1);
    return { lon: random.sign() * (index % 4 === 3 ? offset : Math.PI - offset) };
  },
  // Exact zeros, which random points never have: the equator, the axes' meridians, the surface.
  axes: (random, { lon, lat, altitude }, index) => ({
    lon: index % 4 < 2 ? (Math.floor(random.between(-1, 3)) * Math.PI) / 2 : lon,
    lat: index % 4 === 1 || index % 4 === 2 ? 0 : lat,
    altitude: index % 4 === 3 ? 0 : altitude,
    atOrigin: index % 50 === 49,
  }),
  spherical: () => ({ f: 0 }),
  flat: (random) => ({ f: 1 - random.decades(-2, -0.05) }),
  prolate: (random) => ({ f: -random.decades(-3, 0.3) }),
  'extreme-scales': (random, usual, _, fixedShape, hasSpheroid) =>
    hasSpheroid && fixedShape
      ? { altitude: random.decades(9, 100) }
      : { re: usual.re * random.decades(20, hasSpheroid ? 100 : 200) ** random.sign() },
  refused: () => ({}),
};

export const REGIONS = Object.keys(DRAWINGS) as Region[];

/** The ways to spoil a good case so that CSPICE refuses it. */
function spoilers(
  routine: RoutineName,
  fixedShape: boolean,
): ((test: Case, random: Random) => Partial<Case>)[] {
  const { from, jacobian, shared } = ROUTINES[routine];
  const ways: ReturnType<typeof spoilers> = [];
  if (jacobian && from === 'rectangular') ways.push(({ point }) => ({ point: [0, 0, point[2]] }));
  if (routine === 'drdazl') ways.push(({ point }) => ({ point: [-point[0], point[1], point[2]] }));
  if (shared === 'spheroid' && !fixedShape) {
    ways.push(
      () => ({ re: 0 }),
      ({ re }) => ({ re: -re }),
      () => ({ f: 1 }),
      (_, random) => ({ f: random.between(1, 3) }),
    );
  }
  return ways;
}

export function applicableRegions(routine: RoutineName, fixedShape: boolean): Region[] {
  const variesShape = ROUTINES[routine].shared === 'spheroid' && !fixedShape;
  return REGIONS.filter((region) =>
    region === 'refused'
      ? spoilers(routine, fixedShape).length > 0
      : variesShape || !['spherical', 'flat', 'prolate'].includes(region),
  );
}

function pointIn(
  system: SystemName,
  { re, f, lon, lat, altitude, onAxis, atOrigin, offGrid }: Draft,
  axisAllowed: boolean,
): Vector3 {
  const alt = altitude * re * Math.min(1, 1 - f);
  const positiveLon = lon < 0 ? lon + 2 * Math.PI : lon;
  const radius = re + alt;
  switch (system) {
    case 'rectangular': {
      const [x, y, z] = georec(lon, lat, alt, re, f);
      // A point made from a rounded latitude would hide the digits that CSPICE loses near the poles.
      // So move it off that latitude, as real points are.
      const widen = 1 + (offGrid * Number.EPSILON) / Math.cos(lat);
      if (axisAllowed && (onAxis || atOrigin)) return [0, 0, atOrigin ? 0 : z];
      return [Math.abs(lon) === Math.PI / 2 ? 0 : x * widen, lon === Math.PI ? 0 : y * widen, z];
    }
    case 'geodetic':
      return [lon, lat, alt];
    case 'planetographic':
      return [positiveLon, lat, alt];
    case 'latitudinal':
      return [radius, lon, lat];
    case 'spherical':
      return [radius, Math.PI / 2 - lat, lon];
    case 'cylindrical':
      return [onAxis ? 0 : radius * Math.cos(lat), positiveLon, radius * Math.sin(lat)];
    default:
      return [radius, positiveLon, lat];
  }
}

export const bodiesOf = ({ body }: CoordinateSampling): string[] =>
  body === undefined ? ['EARTH', 'MARS'] : [body];

export function* drawCases(routine: RoutineName, sampling: CoordinateSampling): Generator<Case> {
  const { from, jacobian, shared } = ROUTINES[routine];
  const hasSpheroid = shared === 'spheroid';
  const fixedShape = sampling.shape !== undefined;
  const ways = spoilers(routine, fixedShape);
  for (const region of sampling.regions) {
    const random = new Random(sampling.seed, region);
    for (let index = 0; index < sampling.count; index++) {
      const mars = random.sign() < 0;
      const { re, f } = sampling.shape ?? (mars ? MARS : WGS84);
      const usual: Draft = {
        re,
        f: hasSpheroid ? f : 0,
        lon: random.between(-Math.PI, Math.PI),
        lat: random.between(-1.5, 1.5),
        altitude: random.decades(-4, 1),
        offGrid: random.unit(),
      };
      const draft = {
        ...usual,
        ...DRAWINGS[region](random, usual, index, fixedShape, hasSpheroid),
      };
      const test: Case = {
        region,
        point: pointIn(from, draft, !jacobian),
        body: bodiesOf(sampling).at(mars ? -1 : 0)!,
        re: draft.re,
        f: draft.f,
        azccw: random.sign() > 0,
        elplsz: random.sign() > 0,
      };
      yield region === 'refused' ? { ...test, ...ways[index % ways.length](test, random) } : test;
    }
  }
}

/** The region of a case from a file that does not name one. */
export function classify(
  routine: RoutineName,
  { re, f }: Case,
  { lon, lat, height, radius }: Place,
): Region {
  const hasSpheroid = ROUTINES[routine].shared === 'spheroid';
  if (radius > 1e16 || (radius > 0 && radius < 1e-16)) return 'extreme-scales';
  if (hasSpheroid && (f <= 0 || f > 0.1)) return f === 0 ? 'spherical' : f < 0 ? 'prolate' : 'flat';
  const altitude = hasSpheroid ? height / re : radius / WGS84.re - 1;
  if (altitude < -0.01) return 'interior';
  if (Math.cos(lat) < 0.01) return lat > 0 ? 'north-pole' : 'south-pole';
  if (Math.PI - Math.abs(lon) < 0.01) return 'date-line';
  return altitude <= 0.01 ? 'surface' : altitude <= 10 ? 'orbit' : 'deep-space';
}
