// Looks for the fewest mistakes that take most of the error away.
import { median, percentile } from '../../../core/statistics.js';
import type { Routines } from '../../engine.js';
import { holdsForMost, Likeliest, MOST } from '../causes.js';
import { fitOffset, fitRotation, fitRoundedTimes, inOurUnits } from './fits.js';
import { lostSigns, type BothResults } from './lost-signs.js';
import { minus, sizeOf } from './measure.js';
import { answerIfAny, KERNEL_ROUTINES } from './routines.js';
import type { KernelSample, Predict, Suspect } from './suspect.js';
import { suspectsOf } from './suspects.js';
import type { KernelFinding, KernelRoutineName } from './types.js';

/** In powers of ten: each mistake must take away four fifths of the error, and a fitted one more. */
const [NAMED_COST, FITTED_COST] = [0.7, 0.9];
/** An error of this share of what is allowed is only rounding. */
const NEGLIGIBLE = 0.03;
/** A fit to fewer cases explains anything. */
const LEAST_TO_FIT = 3;

function predictor(spice: Routines, routine: KernelRoutineName, suspects: Suspect[]): Predict {
  return ({ test }, et = test.et) => {
    const query = suspects.reduce((each, suspect) => suspect.query?.(each) ?? each, test.query);
    const time = suspects.reduce((each, suspect) => suspect.time?.(each) ?? each, et);
    const answer = answerIfAny(spice, routine, query, time);
    return answer && suspects.reduce((each, suspect) => suspect.result?.(each) ?? each, answer);
  };
}

/** For each quantity, log10 of the error that these suspects leave unexplained over the error allowed. */
function excessesOf(
  spice: Routines,
  routine: KernelRoutineName,
  samples: KernelSample[],
  suspects: Suspect[],
): number[] {
  const { quantities } = KERNEL_ROUTINES[routine];
  const predict = predictor(spice, routine, suspects);
  // A shift in time can take a case out of the kernels' coverage.
  const misses = samples.flatMap((sample) => {
    const predicted = predict(sample);
    return predicted ? [{ miss: minus(sample.got, predicted), allowed: sample.allowed }] : [];
  });
  if (misses.length < samples.length / 2) return [Infinity];
  return quantities.map((quantity, i) => {
    const shares = Float64Array.from(
      misses,
      ({ miss, allowed }) => sizeOf(quantity, miss) / allowed[i],
    );
    return Math.log10(Math.max(percentile(shares.sort(), MOST)!, NEGLIGIBLE));
  });
}

function findingsOf(
  spice: Routines,
  routine: KernelRoutineName,
  samples: KernelSample[],
  all: Suspect[],
  suspect: Suspect,
): KernelFinding[] {
  const [quantity] = KERNEL_ROUTINES[routine].quantities;
  const others = all.filter((each) => each !== suspect);
  const distance = (...both: Suspect[][]): number => {
    const sizes = samples.map((sample) => {
      const [a, b] = both.map((suspects) => predictor(spice, routine, suspects)(sample));
      return a && b ? sizeOf(quantity, minus(a, b)) : NaN;
    });
    return median(sizes) || 0;
  };
  const corrected = (abcorr: string): Suspect[] => [
    ...others,
    { ...suspect, query: (query) => ({ ...query, abcorr }) },
  ];
  const shifts = samples.map(({ test }) => (suspect.time?.(test.et) ?? test.et) - test.et);
  return suspect.findings({
    shift: median(shifts),
    largestShift: Math.max(...shifts.map(Math.abs)),
    effect: distance(all, others),
    unit: quantity.unit,
    between: (a, b) => distance(corrected(a), corrected(b)),
  });
}

const ROUNDINGS: [
  KernelFinding['mistake'],
  size: number,
  unit: string,
  round: (value: number) => number,
][] = [
  ['single-precision', 24, 'bits, as in single precision', Math.fround],
  ...Array.from({ length: 15 }, (_, count): typeof ROUNDINGS => [
    ['few-digits', count + 1, 'significant digits', (value) => +value.toPrecision(count + 1)],
    ['few-digits', count, 'decimal places', (value) => +value.toFixed(count)],
  ]).flat(),
];

/** A finding if every wrong quantity is just CSPICE's value, rounded. */
function roundingOf(
  spice: Routines,
  routine: KernelRoutineName,
  samples: KernelSample[],
): KernelFinding[] {
  const excesses = excessesOf(spice, routine, samples, []);
  const wrong = KERNEL_ROUTINES[routine].quantities.filter((_, i) => excesses[i] > 0);
  const roundings = wrong.map(({ places }) =>
    ROUNDINGS.find(([, , , round]) => {
      const isRounded = ({ got, expected }: KernelSample): boolean =>
        places.some((k) => got[k] !== 0) && places.every((k) => got[k] === round(expected[k]));
      return holdsForMost(samples, isRounded);
    }),
  );
  if (!roundings[0] || roundings.includes(undefined)) return [];
  const [mistake, size, unit] = roundings[0];
  const explanation = `The results are right, but have only ${size} ${unit}. Keep more, or state a tolerance.`;
  return [{ mistake, explanation, size, unit: unit.split(',')[0] }];
}

export function diagnoseKernels(
  spice: Routines,
  routine: KernelRoutineName,
  failures: KernelSample[],
  passes: BothResults[],
): KernelFinding[] {
  if (failures.length === 0) return [];
  const { kind, quantities } = KERNEL_ROUTINES[routine];
  const [samples, ofUnits] = inOurUnits(routine, failures);
  // A reversed sign fits the failures of a lost one equally well, so the lost one must come first.
  const named = [
    ...lostSigns(routine, [...samples, ...passes]),
    ...suspectsOf(spice, routine, samples[0].test.query),
  ];
  const floor = quantities.length * Math.log10(NEGLIGIBLE);
  const sum = (values: number[]): number => values.reduce((total, each) => total + each);
  const before = excessesOf(spice, routine, samples, []);
  const best = new Likeliest<Suspect[]>([], sum(before));
  const consider = (cost: number, suspectsFor: () => Suspect[]): void => {
    if (floor + cost * quantities.length >= best.cost) return;
    const suspects = suspectsFor();
    const after = excessesOf(spice, routine, samples, suspects);
    // If the position, rotation or time is wrong, the suspects must explain that, and not only its rate.
    const mends = before[0] <= 0 || after[0] < before[0] - NAMED_COST;
    if (mends) best.offer(suspects, cost * quantities.length + sum(after));
  };
  const considerFits = (base: Suspect[]): void => {
    // One state has six numbers, which is enough for an offset alone.
    const isEnough = samples.length >= LEAST_TO_FIT;
    if (!isEnough && (kind !== 'state' || base.length > 0)) return;
    const [cost, predict] = [
      FITTED_COST + NAMED_COST * base.length,
      predictor(spice, routine, base),
    ];
    if (!base.some(({ group }) => group === 'time'))
      consider(cost, () => [fitOffset(spice, routine, samples, predict), ...base]);
    if (!isEnough) return;
    // On a circular orbit a rotation looks like a time offset. The offset is commoner, so it costs less.
    for (const isFrom of { time: [], state: [false], rotation: [false, true] }[kind])
      consider(cost + 0.2, () => [...base, fitRotation(routine, samples, predict, isFrom)]);
  };

  for (const suspect of named) consider(NAMED_COST, () => [suspect]);
  considerFits([]);
  if (kind === 'state' && samples.length >= 2 * LEAST_TO_FIT)
    for (const suspect of fitRoundedTimes(samples, predictor(spice, routine, [])))
      consider(2 * FITTED_COST, () => [suspect]);
  named.forEach((first, i) => {
    for (const second of named.slice(i + 1))
      if (second.group !== first.group) consider(2 * NAMED_COST, () => [first, second]);
  });
  for (const suspect of named) considerFits([suspect]);
  const findings = [
    ...ofUnits,
    ...best.cause.flatMap((suspect) => findingsOf(spice, routine, samples, best.cause, suspect)),
  ];
  return findings.length > 0 ? findings : roundingOf(spice, routine, samples);
}
