// Looks for the fewest mistakes that take most of the error away.
import { percentile } from '../measure.js';
import {
  fitOffset,
  fitRotation,
  inOurUnits,
  median,
  type KernelSample,
  type Predict,
} from './fits.js';
import { minus, sizeOf } from './measure.js';
import { answerIfAny, KERNEL_ROUTINES } from './routines.js';
import { suspectsOf, type Suspect } from './suspects.js';
import type { KernelFinding, KernelRoutineName } from './types.js';

/** In powers of ten: each mistake must take away four fifths of the error, and a fitted one more. */
const [NAMED_COST, FITTED_COST] = [0.7, 0.9];
/** An error of this share of what is allowed is only rounding. */
const NEGLIGIBLE = 0.03;
/** A fit to fewer cases explains anything. */
const LEAST_TO_FIT = 3;

function predictor(routine: KernelRoutineName, suspects: Suspect[]): Predict {
  return ({ test }, et = test.et) => {
    const query = suspects.reduce((each, suspect) => suspect.query?.(each) ?? each, test.query);
    const time = suspects.reduce((each, suspect) => suspect.time?.(each) ?? each, et);
    const answer = answerIfAny(routine, query, time);
    return answer && suspects.reduce((each, suspect) => suspect.result?.(each) ?? each, answer);
  };
}

/** How many powers of ten the error that these mistakes leave is above what is allowed. */
function excessOf(
  routine: KernelRoutineName,
  samples: KernelSample[],
  suspects: Suspect[],
): number {
  const { quantities } = KERNEL_ROUTINES[routine];
  const predict = predictor(routine, suspects);
  // A shift in time can take a case out of the kernels' coverage.
  const misses = samples.flatMap((sample) => {
    const predicted = predict(sample);
    return predicted ? [{ miss: minus(sample.got, predicted), allowed: sample.allowed }] : [];
  });
  if (misses.length < samples.length / 2) return Infinity;
  const excesses = quantities.map((quantity, i) => {
    const shares = Float64Array.from(
      misses,
      ({ miss, allowed }) => sizeOf(quantity, miss) / allowed[i],
    );
    return Math.log10(Math.max(percentile(shares.sort(), 0.7)!, NEGLIGIBLE));
  });
  // A mistake may touch only one quantity, so the gain in either counts in full.
  return excesses.reduce((sum, each) => sum + each);
}

function findingsOf(
  routine: KernelRoutineName,
  samples: KernelSample[],
  all: Suspect[],
  suspect: Suspect,
): KernelFinding[] {
  const [quantity] = KERNEL_ROUTINES[routine].quantities;
  const [withIt, without] = [all, all.filter((each) => each !== suspect)].map((each) =>
    predictor(routine, each),
  );
  const shifts = samples.map(({ test }) => (suspect.time?.(test.et) ?? test.et) - test.et);
  const effects = samples.map((sample) => {
    const [a, b] = [withIt(sample), without(sample)];
    return a && b ? sizeOf(quantity, minus(a, b)) : NaN;
  });
  return suspect.findings({
    shift: median(shifts),
    largestShift: Math.max(...shifts.map(Math.abs)),
    effect: median(effects) || 0,
    unit: quantity.unit,
  });
}

/** The error is within the rounding of numbers that all stop after a few digits. */
function fewDigits(samples: KernelSample[]): KernelFinding[] {
  const ways = [
    ['significant digits', (value: number, count: number) => +value.toPrecision(count)],
    ['decimal places', (value: number, count: number) => +value.toFixed(count)],
  ] as const;
  for (let count = 1; count < 15; count++) {
    for (const [unit, round] of ways) {
      const isRounded = ({ got, expected }: KernelSample): boolean =>
        got.slice(0, 3).every((value, k) => value === round(expected[k], count));
      if (samples.filter(isRounded).length < 0.7 * samples.length) continue;
      return [
        {
          mistake: 'few-digits',
          explanation: `The results are right, but have only ${count} ${unit}. Write more, or state a tolerance.`,
          size: count,
          unit,
        },
      ];
    }
  }
  return [];
}

export function diagnoseKernels(
  routine: KernelRoutineName,
  failures: KernelSample[],
): KernelFinding[] {
  if (failures.length === 0) return [];
  const { kind, quantities } = KERNEL_ROUTINES[routine];
  const [samples, ofUnits] = inOurUnits(routine, failures);
  const named = suspectsOf(routine, samples[0].test.query);
  const floor = quantities.length * Math.log10(NEGLIGIBLE);
  let best = { suspects: [] as Suspect[], score: excessOf(routine, samples, []) };
  const consider = (cost: number, suspectsFor: () => Suspect[]): void => {
    if (floor + cost * quantities.length >= best.score) return;
    const suspects = suspectsFor();
    const score = cost * quantities.length + excessOf(routine, samples, suspects);
    if (score < best.score) best = { suspects, score };
  };
  const considerFits = (base: Suspect[]): void => {
    if (samples.length < LEAST_TO_FIT) return;
    const [cost, predict] = [FITTED_COST + NAMED_COST * base.length, predictor(routine, base)];
    if (!base.some(({ group }) => group === 'time'))
      consider(cost, () => [fitOffset(routine, samples, predict), ...base]);
    // On a circle the two are alike, and the offset is the commoner.
    for (const isFrom of { time: [], state: [false], rotation: [false, true] }[kind])
      consider(cost + 0.2, () => [...base, fitRotation(routine, samples, predict, isFrom)]);
  };

  for (const suspect of named) consider(NAMED_COST, () => [suspect]);
  considerFits([]);
  named.forEach((first, i) => {
    for (const second of named.slice(i + 1))
      if (second.group !== first.group) consider(2 * NAMED_COST, () => [first, second]);
  });
  for (const suspect of named) considerFits([suspect]);
  const findings = [
    ...ofUnits,
    ...best.suspects.flatMap((suspect) => findingsOf(routine, samples, best.suspects, suspect)),
  ];
  return findings.length > 0 ? findings : fewDigits(samples);
}
