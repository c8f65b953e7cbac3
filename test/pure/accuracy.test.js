import * as pure from 'node-cspice/pure';
import { expect, test } from 'vitest';
import { ROUTINE_NAMES, ROUTINES } from '../../dist/core/routines.js';
import { argumentsOf, callText } from '../../dist/validate/coordinates/case.js';
import { accuracyCases, conditioning } from '../support/accuracy-cases.js';
import { backward, errorInUnits, truth } from '../support/truth.js';

const errorAt = (routine, each) =>
  errorInUnits(routine, pure[routine](...argumentsOf(routine, each)), truth(routine, each));

test.each(ROUTINE_NAMES)('%s is within 4 units of 2^-52 of the truth', (routine) => {
  for (const each of accuracyCases(routine, 20, 2).promised)
    expect(errorAt(routine, each), callText(routine, each)).toBeLessThanOrEqual(4);
});

test.each(ROUTINE_NAMES.filter((name) => ROUTINES[name].shared === 'spheroid'))(
  '%s is within 8 times its conditioning deep inside and on very flat bodies',
  (routine) => {
    for (const each of accuracyCases(routine, 20, 2).hard) {
      const geodetic =
        ROUTINES[routine].from === 'rectangular'
          ? backward('geodetic', each.point, each).map(Number)
          : each.point;
      expect(
        errorAt(routine, each) / conditioning(routine, each, geodetic),
        callText(routine, each),
      ).toBeLessThanOrEqual(8);
    }
  },
);

test.each(['dlatdr', 'dsphdr', 'dcyldr', 'reclat', 'reccyl'])(
  '%s holds at the ends of the range, and where scales are mixed',
  (routine) => {
    for (const point of [
      [3e200, -1e200, 2e200],
      [3e-200, -1e-200, 2e-200],
      [3e200, 1e-200, -2e-200],
      [3e-170, 1e-170, 2e-150],
      [1e308, -1e308, 1e300],
    ]) {
      expect(errorAt(routine, { point }), String(point)).toBeLessThanOrEqual(4);
    }
  },
);

test('sine and cosine keep their relative accuracy at multiples of π/2, and for large angles', () => {
  const angles = [1, 2, 3, 4, 101, 651, -650]
    .map((n) => (n * Math.PI) / 2)
    .concat(1023.99, 1024, -5e4, 1e22, 1e-300);
  for (const lon of angles) {
    const [cos, sin] = pure.cylrec(1, lon, 0);
    expect(Math.abs(cos / Math.cos(lon) - 1), String(lon)).toBeLessThanOrEqual(2 * Number.EPSILON);
    expect(Math.abs(sin / Math.sin(lon) - 1), String(lon)).toBeLessThanOrEqual(2 * Number.EPSILON);
  }
});

test('the measure notices an error in the fifteenth digit', () => {
  const each = { point: [1.1, 0.4, 300], re: 6378, f: 0.05 };
  const got = pure.drdgeo(...argumentsOf('drdgeo', each));
  got[2][1] *= 1 + 5e-15;
  expect(errorInUnits('drdgeo', got, truth('drdgeo', each))).toBeGreaterThan(16);
});
