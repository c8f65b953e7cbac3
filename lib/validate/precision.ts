// Recognises results that are right but for the digits that they lack.
import type { Comparison } from './judge.js';
import { errorOf, percentile } from './measure.js';
import type { Finding } from './types.js';

/** The significant digits and the decimal places of the shortest text for a value. */
function digitsOf(value: number): { significant: number; decimals: number } {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const significant = mantissa.replace('.', '').length;
  return { significant, decimals: significant - 1 - Number(exponent) };
}

export function precisionFinding(
  samples: Comparison[],
  isMost: (count: number) => boolean,
): Finding | undefined {
  const values = samples.flatMap(({ got }) => got).filter((value) => value !== 0);
  const most = (key: 'significant' | 'decimals'): number =>
    Math.max(0, ...values.map((value) => digitsOf(value)[key]));
  const [significant, decimals] = [most('significant'), most('decimals')];
  const withinLastDigit = (unit: (expected: number) => number): boolean =>
    isMost(
      samples.filter(({ got, expected, scales, errors, allowed }) =>
        got.every(
          (value, k) =>
            errors[k] <= allowed[k] ||
            errorOf(value, expected[k], scales[k] === 'angle' ? 'angle' : 1) <= unit(expected[k]),
        ),
      ).length,
    );
  const tooFew = (what: string): Finding => ({
    mistake: 'few-digits',
    explanation: `It is right to the ${what} that it gives, but those are too few printed digits. Write 17 significant digits, as %.17g does.`,
  });
  if (values.length === 0) return undefined;
  if (
    significant <= 13 &&
    withinLastDigit((expected) => Math.abs(expected) * 10 ** (1 - significant))
  )
    return tooFew(`${significant} significant digits`);
  if (decimals <= 15 && withinLastDigit(() => 10 ** -decimals))
    return tooFew(`${decimals} decimal places`);

  // Rounding to 24 bits leaves about 3e-8, and differently in each case. A constant factor does not.
  const largest = Float64Array.from(samples, ({ errors }) => Math.max(...errors)).sort();
  const [low, median, high] = [0.1, 0.5, 0.75].map((fraction) => percentile(largest, fraction)!);
  const stored = isMost(
    samples.filter(({ got }) => got.every((value) => Math.fround(value) === value)).length,
  );
  const signs = samples.map(({ got, expected, entry }) =>
    Math.sign(Math.abs(got[entry]) - Math.abs(expected[entry])),
  );
  const scattered =
    samples.length >= 20 &&
    high > 1.5 * low &&
    Math.abs(signs.reduce((a, b) => a + b)) < 0.5 * samples.length;
  if (median < 2e-6 && (stored || (median > 5e-9 && scattered))) {
    return {
      mistake: 'single-precision',
      explanation: `${stored ? 'Its results are 32-bit floats' : `Its errors scatter around ${median.toExponential(0)}, as 32-bit floats would`}: it seems to use single precision.`,
    };
  }
  return undefined;
}
