import { furnsh } from 'node-cspice/native';
import { beforeAll, describe, expect, test } from 'vitest';
import { routineBetween, ROUTINE_NAMES, ROUTINES } from '../../dist/core/routines.js';
import { argumentsOf } from '../../dist/validate/coordinates/case.js';
import { drawCases } from '../../dist/validate/coordinates/regions.js';
import { ENGINES, LONGITUDES } from '../support/helpers.js';

beforeAll(() => furnsh(LONGITUDES));

const AXES = [0, 1, 2];

describe.each(ENGINES)('%s', (_, engine) => {
  describe.each(ROUTINE_NAMES.filter((name) => ROUTINES[name].jacobian))('%s', (routine) => {
    const { from, to } = ROUTINES[routine];
    const call = (name, each, point) => engine[name](...argumentsOf(name, { ...each, point }));
    const convert = (each, point) => call(routineBetween(from, to, false), each, point);
    // On a body of unit size, lengths and angles share one step and one bound.
    const cases = [0.1, -0.2].flatMap((f) => [
      ...drawCases(routine, {
        regions: ['surface', 'orbit'],
        shape: { re: 1, f },
        count: 10,
        seed: 3,
      }),
    ]);

    test('agrees with central differences of its conversion', () => {
      // Truncation is step² times a third derivative, up to 2/cos³(1.5) ≈ 6e3; rounding is 1e-15/step.
      const step = 1e-6;
      for (const each of cases) {
        const jacobian = call(routine, each, each.point);
        for (const column of AXES) {
          const [ahead, behind] = [step, -step].map((d) =>
            convert(each, each.point.with(column, each.point[column] + d)),
          );
          for (const row of AXES)
            expect(
              Math.abs(jacobian[row][column] - (ahead[row] - behind[row]) / (2 * step)),
            ).toBeLessThan(1e-8);
        }
      }
    });

    test('times its inverse gives the identity', () => {
      for (const each of cases) {
        const jacobian = call(routine, each, each.point);
        const inverse = call(routineBetween(to, from, true), each, convert(each, each.point));
        for (const column of AXES) {
          const unit = engine.mxv(
            inverse,
            jacobian.map((row) => row[column]),
          );
          // Entries reach 1/cos(1.5) ≈ 14 and 11 radii, which multiply a few roundings.
          for (const row of AXES)
            expect(Math.abs(unit[row] - (row === column ? 1 : 0))).toBeLessThan(1e-13);
        }
      }
    });
  });
});
