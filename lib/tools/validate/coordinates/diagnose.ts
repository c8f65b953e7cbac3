// Looks for the fewest known mistakes that turn CSPICE's answers into the candidate's.
import type { RoutineName } from '../../../core/routines.js';
import type { Routines } from '../../engine.js';
import { Likeliest, MOST } from '../causes.js';
import { factorFindings, FACTORS, arrangementsOf, type Arrangement } from './arrangements.js';
import type { Sample } from './judge.js';
import { errorOf, scalesOf } from './measure.js';
import { misreadingsOf, type Misreading } from './misreadings.js';
import { precisionFinding } from './precision.js';
import type { Finding } from './types.js';

/** Whether the candidate's entry at `slot` is `factor` times what a mistake predicts for entry `k`. */
type Matcher = (k: number, slot: number, factor: number) => boolean;

function matcherFor(
  routine: RoutineName,
  { place, comparison }: Sample,
  predicted: number[] | undefined,
): Matcher {
  if (!predicted) return () => false;
  const scales = scalesOf(routine, predicted, place);
  // A mistake explains a case if it leaves little of its error.
  const leftOver = Math.min(comparison.errors[comparison.entry] / 1000, 1e-5);
  return (k, slot, factor) => {
    // If the mistake leaves an entry as it is, measure it on the same scale as the verdict did.
    const unchanged = factor === 1 && predicted[k] === comparison.expected[slot];
    const error = errorOf(
      comparison.got[slot] / factor,
      predicted[k],
      unchanged ? comparison.scales[slot] : scales[k],
    );
    return Number.isNaN(predicted[k]) || error <= leftOver + comparison.allowed[k];
  };
}

// With fewer cases, some combination of mistakes fits almost anything.
const CASES_FOR_EACH_MISTAKE = 3;

/** The factor of each entry that fits most samples, and the share of samples that all then fit. */
function fit(
  samples: Sample[],
  matchers: Matcher[],
  { places }: Arrangement,
): { factors: number[]; share: number } {
  const fits = (i: number, k: number, factor: number): boolean => matchers[i](k, places[k], factor);
  const shareWhere = (test: (i: number) => boolean): number =>
    samples.filter((_, i) => test(i)).length / samples.length;
  // Nearly every guess is wrong, so it is dropped as soon as it cannot fit most samples.
  const shareIfMost = (k: number, factor: number): number => {
    let fitting = samples.length;
    for (let i = 0; i < samples.length; i++)
      if (!fits(i, k, factor) && --fitting / samples.length < MOST) return 0;
    return fitting / samples.length;
  };
  const factors: number[] = [];
  for (let k = 0; k < places.length; k++) {
    const shares = FACTORS.map((factor) => shareIfMost(k, factor));
    if (Math.max(...shares) < MOST) return { factors, share: 0 };
    factors.push(FACTORS[shares.indexOf(Math.max(...shares))]);
  }
  return { factors, share: shareWhere((i) => factors.every((factor, k) => fits(i, k, factor))) };
}

/** Whether most cases that passed would have failed, had the candidate always made these mistakes. */
function isContradicted(
  routine: RoutineName,
  passing: Sample[],
  misreading: Misreading,
  { places }: Arrangement,
  factors: number[],
): boolean {
  const broken = passing.filter(({ test, place, comparison: { got } }) => {
    const predicted = misreading.predict(test);
    if (!predicted) return false;
    const scales = scalesOf(routine, predicted, place);
    return predicted.some(
      (value, k) =>
        !Number.isNaN(value) && errorOf(got[places[k]] / factors[k], value, scales[k]) > 1e-6,
    );
  });
  return broken.length > passing.length / 2;
}

const isFlip = ({ mistake }: Finding): boolean =>
  mistake === 'sign' || mistake === 'west-longitude';

/** If the sign is right in other cases, the cause is a fault and not another convention. */
const inSomeCases = (finding: Finding): Finding =>
  isFlip(finding)
    ? {
        mistake: 'sign',
        explanation: finding.explanation.replace(
          /a flipped sign(, as with [^:.]*)?/,
          'a flipped sign in some cases only',
        ),
      }
    : finding;

/** `samples` are cases that failed, and `passed` some that did not. */
export function diagnose(
  spice: Routines,
  routine: RoutineName,
  samples: Sample[],
  passed: Sample[],
): Finding[] {
  if (samples.length === 0) return [];
  // A convention may be right for one body and wrong for another.
  const passing = passed.filter(({ test }) => samples.some((each) => each.test.body === test.body));
  const best = new Likeliest<Finding[] | undefined>(undefined, Infinity);
  for (const misreading of misreadingsOf(spice, routine)) {
    if (best.cause && misreading.findings.length > best.cause.length) break;
    const matchers = samples.map((sample) =>
      matcherFor(routine, sample, misreading.predict(sample.test)),
    );
    for (const arrangement of arrangementsOf(routine)) {
      const { factors, share } = fit(samples, matchers, arrangement);
      if (share < MOST) continue;
      const findings = [
        misreading.findings,
        arrangement.finding ?? [],
        factorFindings(routine, factors),
      ].flat();
      if (findings.length === 0 || samples.length <= CASES_FOR_EACH_MISTAKE * (findings.length - 1))
        continue;
      const kinds = new Set(findings.map(({ mistake }) => mistake)).size;
      const isPartial =
        findings.some(isFlip) && isContradicted(routine, passing, misreading, arrangement, factors);
      // Where every true value is negative, a lost sign looks like a flipped one, which is commoner.
      const isLost = findings.some(({ mistake }) => mistake === 'absolute-value');
      // Together these two mimic other mistakes, such as atan for atan2.
      if (isPartial && isLost) continue;
      const cost =
        (isPartial ? 0.5 : 0) +
        (isLost ? 0.05 : 0) +
        kinds +
        findings.length / 10 +
        factors.filter((factor) => factor !== 1).length / 100 -
        share;
      best.offer(isPartial ? findings.map(inSomeCases) : findings, cost);
    }
  }
  return best.cause ?? [precisionFinding(spice, routine, samples) ?? []].flat();
}
