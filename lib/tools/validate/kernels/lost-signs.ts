// The mistake of losing a result's sign, as abs or a square root does.
import { inWords } from '../../../core/results.js';
import { KERNEL_ROUTINES } from './routines.js';
import type { KernelSample, Suspect } from './suspect.js';
import type { KernelRoutineName } from './types.js';

export type BothResults = Pick<KernelSample, 'got' | 'expected'>;

/** An entry below this share of its quantity's size may owe its sign to rounding. */
const NOISE = 1e-12;

/**
 * The entries that are never negative in the candidate's results, though CSPICE's have both signs.
 * If CSPICE's are all negative, a reversed sign explains them as well, and is the commoner mistake.
 */
function entriesWithoutSign(routine: KernelRoutineName, cases: BothResults[]): number[] {
  return KERNEL_ROUTINES[routine].quantities.flatMap(({ places }) => {
    const hasSign = (numbers: number[], k: number, sign: number): boolean =>
      sign * numbers[k] > NOISE * Math.hypot(...places.map((place) => numbers[place]));
    return places.filter(
      (k) =>
        cases.every(({ got }) => got[k] >= 0) &&
        [-1, 1].every((sign) => cases.some(({ expected }) => hasSign(expected, k, sign))),
    );
  });
}

/** `cases` must include some that passed, if any did: those show that the sign is not just reversed. */
export function lostSigns(routine: KernelRoutineName, cases: BothResults[]): Suspect[] {
  const lost = entriesWithoutSign(routine, cases);
  if (lost.length === 0) return [];
  const names = inWords(lost.map((k) => KERNEL_ROUTINES[routine].entries[k]));
  const explanation = `It loses the sign of ${names}, as abs or a square root does.`;
  const suspect = (result: Suspect['result']): Suspect => ({
    group: 'axes',
    result,
    findings: ({ effect, unit }) => [
      { mistake: 'absolute-value', explanation, size: effect, unit },
    ],
  });
  const plain = (numbers: number[]): number[] =>
    numbers.map((value, k) => (lost.includes(k) ? Math.abs(value) : value));
  // A velocity that is derived from the wrong position is reversed wherever that position is.
  const withDerivedVelocity = (numbers: number[]): number[] =>
    plain(numbers.map((value, k) => (lost.includes(k - 3) && numbers[k - 3] < 0 ? -value : value)));
  return (routine === 'spkezr' ? [plain, withDerivedVelocity] : [plain]).map(suspect);
}
