import fc from 'fast-check';
import * as pure from 'node-cspice/pure';
import { expect, test } from 'vitest';
import { ROUTINE_NAMES } from '../../dist/core/routines.js';
import { argumentsOf } from '../../dist/validate/coordinates/case.js';
import { Random } from '../../dist/validate/random.js';
import { thrownBy } from '../support/helpers.js';
import { outcome } from '../support/plain-c.js';

const anyDouble = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(0, 1, -2, 1.7e308, -1.7e308, 5e-324),
);
const anyCase = fc.record({
  point: fc.tuple(anyDouble, anyDouble, anyDouble),
  body: fc.constant('MARS'),
  re: fc.oneof(fc.constant(6378), anyDouble.map(Math.abs)),
  f: fc.oneof(
    fc.constantFrom(0, 0.003, 1 - 2 ** -53),
    fc.double({ max: 1, noNaN: true, noDefaultInfinity: true }),
  ),
  azccw: fc.boolean(),
  elplsz: fc.boolean(),
});

test.each(ROUTINE_NAMES)(
  '%s gives finite numbers or a SpiceError for any finite input',
  (routine) => {
    const finiteOrRefused = (each) => {
      const result = outcome(() => pure[routine](...argumentsOf(routine, each)));
      return 'code' in result || result.every(Number.isFinite);
    };
    fc.assert(fc.property(anyCase, finiteOrRefused), { seed: 67, numRuns: 5000 });
  },
);

test('an overflow is an error, not infinity', () => {
  expect(thrownBy(() => pure.reclat([1.7e308, 1.7e308, 0])).code).toBe('SPICE(NUMERICOVERFLOW)');
  expect(thrownBy(() => pure.dlatdr(1e-310, 0, 0)).code).toBe('SPICE(COLUMNTOOSMALL)');
  expect(thrownBy(() => pure.dgeodr(7.5, 0, 0, 10, 0.5)).code).toBe('SPICE(ZEROLENGTHCOLUMN)');
  expect(
    thrownBy(() =>
      pure.mxv(
        [
          [1e308, 1e308, 0],
          [0, 0, 0],
          [0, 0, 0],
        ],
        [1, 1, 1],
      ),
    ).code,
  ).toBe('SPICE(NUMERICOVERFLOW)');
});

test('recgeo ends beside the cusp of the evolute, at a point that leads back', () => {
  const random = new Random(9);
  for (let i = 0; i < 20_000; i++) {
    const f = [0.003, 0.5, 0.99, -0.5, -3][i % 5];
    const cusp = Math.abs(f * (2 - f)) / Math.max(1, 1 - f);
    const [major, minor] = [
      cusp * (1 + random.sign() * random.decades(-17, -1)),
      random.decades(-70, -1),
    ];
    const point = f > 0 ? [major, 0, minor] : [minor, 0, major];
    const back = pure.georec(...pure.recgeo(point, 1, f), 1, f);
    // The largest radius of curvature turns a rounding of latitude into a distance.
    const largestRadius = f > 0 ? 1 / (1 - f) : (1 - f) ** 2;
    expect(Math.hypot(back[0] - point[0], back[2] - point[2])).toBeLessThan(
      8 * Number.EPSILON * largestRadius,
    );
  }
});
