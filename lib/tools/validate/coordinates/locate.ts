// Says which results of a coordinate routine are wrong, and where, whatever the cause.
import { WGS84 } from '../../../extras/systems.js';
import { COORDINATES, isLatitude, ROUTINES, type RoutineName } from '../../../core/routines.js';
import { inWords } from '../../../core/results.js';
import { entryNames } from './case.js';
import type { Sample } from './judge.js';
import { median } from '../../../core/statistics.js';

/** Even sound methods can fail in these regions, which would hide the pattern of the other failures. */
const HARD_REGIONS = ['extreme-scales', 'north-pole', 'south-pole', 'axes'];
/** A rule still counts if this share of the failures breaks it. */
const STRAYS = 0.02;
const LEAST_CASES = 5;

type Condition = [words: string, holds: (sample: Sample) => boolean];

const isWrong = ({ comparison: { errors, allowed } }: Sample, k: number): boolean =>
  errors[k] > allowed[k];
const fails = (sample: Sample): boolean => isWrong(sample, sample.comparison.entry);

function whichEntries(routine: RoutineName, wrong: number[]): string {
  const { from, to, jacobian } = ROUTINES[routine];
  const names = entryNames(routine);
  if (wrong.length === names.length) return 'Every result is wrong';
  const entries = inWords(wrong.map((k) => names[k]));
  const lines = (
    lineOf: (k: number) => number,
    system: typeof from,
    kind: string,
  ): string | false => {
    const touched = [...new Set(wrong.map(lineOf))].sort();
    const isWhole =
      touched.length === 1 ? wrong.length > 1 : wrong.length >= 3 * touched.length - 1;
    const which = inWords(touched.map((line) => `d${COORDINATES[system][line]}`));
    return (
      jacobian &&
      touched.length < 3 &&
      isWhole &&
      `Only the ${which} ${kind}${touched.length > 1 ? 's are' : ' is'} wrong (${entries})`
    );
  };
  return (
    lines((k) => k % 3, from, 'column') ||
    lines((k) => Math.floor(k / 3), to, 'row') ||
    `Only ${entries} ${wrong.length > 1 ? 'are' : 'is'} wrong`
  );
}

function conditionsFor(routine: RoutineName, samples: Sample[]): Condition[] {
  const { shared, takesBody } = ROUTINES[routine];
  const signs = (name: string, value: (sample: Sample) => number): Condition[] => [
    [`${name} < 0`, (sample) => value(sample) < 0],
    [`${name} > 0`, (sample) => value(sample) > 0],
  ];
  const onSpheroid: Condition[] = [
    ['f ≠ 0', ({ test }) => test.f !== 0],
    [
      'the spheroid is not WGS 84',
      ({ test }) => test.f !== WGS84.f || ![1, 1000].includes(test.re / WGS84.re),
    ],
    ['f < 0', ({ test }) => test.f < 0],
    ['f > 0.1', ({ test }) => test.f > 0.1],
    ['the altitude is not 0', ({ test, place }) => Math.abs(place.height) > 1e-12 * test.re],
    ...signs('the altitude', ({ place }) => place.height),
  ];
  const bodies = takesBody ? [...new Set(samples.map(({ test }) => test.body))] : [];
  const senses = shared === 'senses' ? (['azccw', 'elplsz'] as const) : [];
  return [
    ...(shared === 'spheroid' ? onSpheroid : []),
    ...bodies.map((body): Condition => [`the body is ${body}`, ({ test }) => test.body === body]),
    ...senses.flatMap((name) =>
      [true, false].map((value): Condition => [
        `${name} is ${value}`,
        ({ test }) => test[name] === value,
      ]),
    ),
    ...signs('x', ({ place }) => Math.cos(place.lon)),
    ...signs('y', ({ place }) => Math.sin(place.lon)),
    ...signs('z', ({ place }) => place.z),
    ['within 6° of a pole', ({ place }) => Math.cos(place.lat) < 0.1],
  ];
}

/** Conditions that nearly all failures meet. Each must rule out passing cases that the earlier ones do not. */
function whenItFails(routine: RoutineName, samples: Sample[]): Condition[] {
  const failures = samples.filter(fails);
  const necessary = conditionsFor(routine, samples).filter(
    ([, holds]) => failures.filter(holds).length >= (1 - STRAYS) * failures.length,
  );
  const found: Condition[] = [];
  for (let passes = samples.filter((sample) => !fails(sample)); ;) {
    const left = necessary.map(([, holds]) => passes.filter(holds));
    const best = left.findIndex(
      ({ length }) => length === Math.min(...left.map((each) => each.length)),
    );
    // With few failures, chance alone can put them all on one side.
    const isTelling =
      best >= 0 &&
      passes.length - left[best].length >= Math.max(LEAST_CASES, passes.length / 10) &&
      (samples.filter(necessary[best][1]).length / samples.length) ** failures.length < 0.01;
    if (!isTelling) return found;
    found.push(necessary[best]);
    passes = left[best];
  }
}

/** What one entry's wrong values have in common with the right ones. */
function relation(name: string, k: number, failures: Sample[]): string | undefined {
  const pairs = failures
    .filter((sample) => isWrong(sample, k))
    .map(({ comparison }) => [comparison.got[k], comparison.expected[k]]);
  const isAngle = failures[0].comparison.scales[k] === 'angle';
  const turned = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));
  const constant = (of: (got: number, expected: number) => number): number | undefined => {
    const values = pairs.map(([got, expected]) => of(got, expected));
    const middle = median(values);
    const alike = values.filter((value) => Math.abs(value - middle) <= 1e-4 * Math.abs(middle));
    return pairs.length >= LEAST_CASES && alike.length >= 0.9 * pairs.length ? middle : undefined;
  };
  const shown = (angle: number): string =>
    ({ 180: 'π', 90: 'π/2' })[+((angle * 180) / Math.PI).toFixed(4)] ??
    `${angle.toPrecision(6)} rad`;
  const offset = isAngle
    ? constant((got, expected) => Math.abs(turned(got - expected)))
    : undefined;
  const sum = isAngle ? constant((got, expected) => turned(got + expected)) : undefined;
  const factor = constant((got, expected) => got / expected - 1);
  if (offset)
    return `${name} is off by ${shown(offset)}${shown(offset) === 'π' ? ', as from atan(y/x) in place of atan2(y, x)' : ''}.`;
  if (sum)
    return `${name} is ${shown(sum)} less the right value${shown(sum) === 'π/2' && !isLatitude(name) ? ', as if the arguments of atan2 were swapped' : ''}.`;
  return factor === undefined
    ? undefined
    : `${name} is ${(1 + Number(factor.toPrecision(4))).toPrecision(15).replace(/\.?0+$/, '')} times the right value.`;
}

/** Compares the errors in the lowest, the middle and the highest third of a variable. */
function trend(
  name: string,
  failures: Sample[],
  variable: (sample: Sample) => number,
): string | undefined {
  const sorted = failures.toSorted((a, b) => variable(a) - variable(b));
  const third = Math.floor(sorted.length / 3);
  if (third < LEAST_CASES) return undefined;
  const thirds = [0, 1, 2].map((i) => sorted.slice(i * third, (i + 1) * third));
  const [low, middle, high] = thirds.map((some) =>
    median(some.map(({ comparison }) => comparison.errors[comparison.entry])),
  );
  const [a, b, c] = [low, middle, high].map((error) => error.toExponential(0));
  if (middle > 5 * Math.max(low, high))
    return `The error grows with ${name} from about ${a} to ${b}, and then shrinks to ${c}.`;
  if (Math.max(low, high) < 5 * Math.min(low, high)) return undefined;
  return `The error ${high > low ? 'grows' : 'shrinks'} with ${name}, from about ${a} to ${c}.`;
}

/** `all` have numbers on both sides, whether they passed or not. */
export function locate(routine: RoutineName, all: Sample[]): string[] {
  const plain = all.filter(({ test }) => !HARD_REGIONS.includes(test.region));
  const samples = plain.filter(fails).length >= LEAST_CASES ? plain : all;
  const failures = samples.filter(fails);
  if (failures.length === 0) return [];
  const names = entryNames(routine);
  const wrong = [...names.keys()].filter(
    (k) => failures.filter((sample) => isWrong(sample, k)).length > STRAYS * failures.length,
  );
  const conditions = whenItFails(routine, samples);
  const hasSpheroid = ROUTINES[routine].shared === 'spheroid';
  // One variable at a time: altitude and latitude on shapes like a planet's.
  const usual = failures.filter(({ test }) => !hasSpheroid || (test.f >= 0 && test.f < 0.1));
  const height = ({ test, place }: Sample): number => place.height / (hasSpheroid ? test.re : 1);
  const flattened = failures.filter(({ test }) => test.region === 'flat');
  const elsewhere = all.filter(
    (sample) =>
      fails(sample) &&
      HARD_REGIONS.includes(sample.test.region) &&
      !conditions.every(([, holds]) => holds(sample)),
  );
  const regions = [...new Set(elsewhere.map(({ test }) => test.region))];
  const exception = regions.length > 0 ? ` (or in ${inWords(regions)})` : '';
  const place = `${whichEntries(routine, wrong)}${conditions.length > 0 ? `, and only when ${inWords(conditions.map(([words]) => words))}${exception}` : ''}.`;
  const relations = wrong.slice(0, 3).flatMap((k) => relation(names[k], k, failures) ?? []);
  if (relations.length === wrong.length) return [place, ...relations];
  return [
    place,
    ...relations,
    trend(
      hasSpheroid ? 'altitude' : 'distance',
      usual.filter((sample) => height(sample) > 0),
      height,
    ),
    trend(
      'depth',
      all.filter(
        (sample) =>
          fails(sample) && height(sample) < 0 && sample.test.f >= 0 && sample.test.f < 0.1,
      ),
      (sample) => -height(sample),
    ),
    trend('the flattening', flattened, ({ test }) => Math.abs(test.f)),
    trend(
      'latitude',
      usual.filter(({ test }) => test.region === 'orbit'),
      ({ place }) => Math.abs(place.lat),
    ),
  ].filter((sentence) => sentence !== undefined);
}
