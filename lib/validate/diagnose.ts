// Looks for the fewest known mistakes that turn CSPICE's answers into the candidate's.
import type { RoutineName } from '../core/routines.js';
import { factorFindings, FACTORS, layoutsOf, type Layout } from './arrangements.js';
import type { Case } from './case.js';
import type { Comparison } from './judge.js';
import { errorOf, scalesOf } from './measure.js';
import { misreadingsOf } from './misreadings.js';
import { precisionFinding } from './precision.js';
import type { Place } from './reference.js';
import type { Finding } from './types.js';

/** A failed case with numbers on both sides. */
export interface Sample {
  test: Case;
  place: Place;
  comparison: Comparison;
}

/** Whether the candidate's `value`, put at entry `k`, is what a mistake predicts there. */
type Matcher = (k: number, value: number) => boolean;

function matcherFor(
  routine: RoutineName,
  { place, comparison }: Sample,
  predicted: number[] | undefined,
): Matcher {
  if (!predicted) return () => false;
  const scales = scalesOf(routine, predicted, place);
  // A mistake explains a case if it leaves little of its error.
  const leftOver = Math.min(comparison.errors[comparison.entry] / 1000, 1e-5);
  return (k, value) =>
    Number.isNaN(predicted[k]) ||
    errorOf(value, predicted[k], scales[k]) <= leftOver + comparison.allowed[k];
}

/** The factor of each entry that fits most samples, and how many samples all of them then fit. */
function fit(
  samples: Sample[],
  matchers: Matcher[],
  { places }: Layout,
): { factors: number[]; explained: number } {
  const fits = (i: number, k: number, factor: number): boolean =>
    matchers[i](k, samples[i].comparison.got[places[k]] / factor);
  const factors = places.map((_, k) => {
    const counts = FACTORS.map((factor) => samples.filter((_, i) => fits(i, k, factor)).length);
    return FACTORS[counts.indexOf(Math.max(...counts))];
  });
  return {
    factors,
    explained: samples.filter((_, i) => factors.every((factor, k) => fits(i, k, factor))).length,
  };
}

export function diagnose(routine: RoutineName, samples: Sample[]): Finding[] {
  if (samples.length === 0) return [];
  // The hardest regions can fail for reasons of their own as well.
  const isMost = (count: number): boolean => count >= 0.7 * samples.length;
  let best: { findings: Finding[]; cost: number } | undefined;
  for (const misreading of misreadingsOf(routine)) {
    const matchers = samples.map((sample) =>
      matcherFor(routine, sample, misreading.predict(sample.test)),
    );
    for (const layout of layoutsOf(routine)) {
      const { factors, explained } = fit(samples, matchers, layout);
      const all = [
        misreading.finding ?? [],
        layout.finding ?? [],
        factorFindings(routine, factors),
      ].flat();
      if (!isMost(explained) || all.length === 0) continue;
      const kinds = new Set(all.map(({ mistake }) => mistake)).size;
      const cost =
        kinds +
        all.length / 10 +
        factors.filter((factor) => factor !== 1).length / 100 -
        explained / samples.length;
      if (!best || cost < best.cost) best = { findings: all, cost };
    }
  }
  const precision = best
    ? undefined
    : precisionFinding(
        samples.map(({ comparison }) => comparison),
        isMost,
      );
  return best?.findings ?? (precision ? [precision] : []);
}
