// Recognises results that are right, except that they or their inputs have too few digits.
import type { RoutineName } from '../../../core/routines.js';
import type { Routines } from '../../engine.js';
import { holdsForMost } from '../causes.js';
import type { Sample } from './judge.js';
import { errorOf } from './measure.js';
import { reference } from './reference.js';
import type { Finding } from './types.js';

/** A way in which numbers may have been printed, and the size of a value's last digit in it. */
interface Rounding {
  digits: number;
  words: string;
  unit(value: number): number;
}

/** The most significant digits, and the most decimal places, that any of the values needs. */
function roundingsOf(values: number[]): [Rounding, Rounding] {
  let [significant, decimals] = [0, 0];
  for (const value of values) {
    const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
    const digits = mantissa.replace('.', '').length;
    significant = Math.max(significant, digits);
    decimals = Math.max(decimals, digits - 1 - Number(exponent));
  }
  return [
    {
      digits: significant,
      words: `${significant} significant digits`,
      unit: (value) => Math.abs(value) * 10 ** (1 - significant),
    },
    { digits: decimals, words: `${decimals} decimal places`, unit: () => 10 ** -decimals },
  ];
}

/** Whether each entry that failed is within `slack` of CSPICE's, in its own unit. */
function isWithin(
  { comparison: { got, expected, scales, errors, allowed } }: Sample,
  slack: number[],
): boolean {
  return got.every(
    (value, k) =>
      errors[k] <= allowed[k] ||
      errorOf(value, expected[k], scales[k] === 'angle' ? 'angle' : 1) <= slack[k],
  );
}

/** How far the last printed digits of a case's point and results can move each result. */
function slackFromInputs(
  spice: Routines,
  routine: RoutineName,
  { test, comparison: { expected } }: Sample,
  rounding: Rounding,
): number[] {
  const moved = test.point.map((value, i) => {
    const answer = reference(spice, routine, {
      ...test,
      point: test.point.with(i, value + rounding.unit(value)) as typeof test.point,
    });
    return 'numbers' in answer ? answer.numbers : expected;
  });
  return expected.map((value, k) =>
    moved.reduce((sum, results) => sum + Math.abs(results[k] - value), rounding.unit(value)),
  );
}

export function precisionFinding(
  spice: Routines,
  routine: RoutineName,
  samples: Sample[],
): Finding | undefined {
  const tooFew = (what: string): Finding => ({
    mistake: 'few-digits',
    explanation: `${what}, which are too few printed digits. Write 17 significant digits, as %.17g does.`,
  });
  const printed = roundingsOf(samples.flatMap(({ comparison }) => comparison.got));
  const ofResults = printed.find(
    (rounding) =>
      rounding.digits <= 15 &&
      holdsForMost(samples, (sample) =>
        isWithin(
          sample,
          sample.comparison.expected.map((value) => rounding.unit(value)),
        ),
      ),
  );
  if (ofResults) return tooFew(`It is right to the ${ofResults.words} that it gives`);

  // With fewer digits than these, the inputs are more likely round numbers than rounded ones.
  const ofInputs = roundingsOf(samples.flatMap(({ test }) => test.point)).find(
    (rounding) =>
      rounding.digits >= 6 &&
      rounding.digits <= 16 &&
      holdsForMost(samples, (sample) =>
        isWithin(sample, slackFromInputs(spice, routine, sample, rounding)),
      ),
  );
  if (ofInputs)
    return tooFew(
      `Its answers seem to be for more exact inputs than the file's, rounded to ${ofInputs.words}`,
    );

  // A float may have been printed with the eight or nine digits that tell it from its neighbours.
  const { digits } = printed[0];
  const isFloat = (value: number): boolean =>
    Math.fround(value) === value ||
    (digits >= 8 && Number(Math.fround(value).toPrecision(digits)) === value);
  if (
    !holdsForMost(
      samples,
      ({ comparison: { got, errors } }) => got.every(isFloat) && Math.max(...errors) < 1e-4,
    )
  )
    return undefined;
  return {
    mistake: 'single-precision',
    explanation: 'Its results are 32-bit floats: it uses single precision.',
  };
}
