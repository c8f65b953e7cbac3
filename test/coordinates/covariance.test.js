import { furnsh } from 'node-cspice/native';
import { beforeAll, describe, expect, test } from 'vitest';
import { Random } from '../../dist/validate/random.js';
import { ENGINES, LONGITUDES, thrownBy } from '../support/helpers.js';
import { PAIRS, STATES, SYSTEMS } from '../support/systems.js';

beforeAll(() => furnsh(LONGITUDES));

// The covariance is ROOT times its transpose. Position errors of a kilometre and velocity errors
// of 0.1 m/s make d(velocity)/d(position) the larger part of each rate's uncertainty.
const ROOT = [
  [1.1, 0, 0, 0, 0, 0],
  [-0.4, 0.8, 0, 0, 0, 0],
  [0.3, 0.5, 1.4, 0, 0, 0],
  [3e-5, -2e-5, 1e-5, 1e-4, 0, 0],
  [-1e-5, 4e-5, 2e-5, 3e-5, 9e-5, 0],
  [2e-5, 1e-5, -5e-5, -2e-5, 4e-5, 1.2e-4],
];
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const covarianceOf = (size) =>
  ROOT.slice(0, size).map((a) => ROOT.slice(0, size).map((b) => dot(a, b)));

/** The largest difference, as a fraction of σᵢσⱼ. */
const distance = (got, expected) =>
  Math.max(
    ...expected.flatMap((row, i) =>
      row.map(
        (value, j) => Math.abs(got[i][j] - value) / Math.sqrt(expected[i][i] * expected[j][j]),
      ),
    ),
  );

describe.each(ENGINES)(
  '%s convertCovariance',
  (_, { batch, convertCovariance, convertState, WGS84 }) => {
    test.each([3, 6])(
      'of size %i comes back from a round trip, and is exactly symmetric',
      (size) => {
        for (const [from, to] of PAIRS.map((pair) => pair.map((name) => SYSTEMS[name]))) {
          const at = (system) => convertState(STATES[0], 'rectangular', system).slice(0, size);
          const start = convertCovariance(
            covarianceOf(size),
            at('rectangular'),
            'rectangular',
            from,
          );
          const there = convertCovariance(start, at(from), from, to);
          expect(there).toEqual(there.map((row, i) => row.map((_, j) => there[j][i])));
          expect(distance(convertCovariance(there, at(to), to, from), start)).toBeLessThan(1e-12);
        }
      },
    );

    test.each(Object.keys(SYSTEMS))('matches a Monte Carlo cloud in %s', (name) => {
      const count = 20_000;
      const random = new Random(11);
      const normal = () =>
        Math.sqrt(-2 * Math.log(1 - random.unit())) * Math.cos(2 * Math.PI * random.unit());
      const cloud = Array.from({ length: count }, () => {
        const draw = ROOT.map(normal);
        return STATES[0].map((value, i) => value + dot(ROOT[i], draw));
      });
      const mapped = batch.convertState(
        Float64Array.from(cloud.flat()),
        'rectangular',
        SYSTEMS[name],
      );
      const centre = convertState(STATES[0], 'rectangular', SYSTEMS[name]);
      const offsets = centre.map((value, i) => cloud.map((_, n) => mapped[6 * n + i] - value));
      const sampled = offsets.map((a) => offsets.map((b) => dot(a, b) / count));
      // Four standard errors of a sampled variance.
      const bound = 4 * Math.sqrt(2 / count);
      for (const size of [3, 6]) {
        expect(
          distance(
            sampled,
            convertCovariance(
              covarianceOf(size),
              STATES[0].slice(0, size),
              'rectangular',
              SYSTEMS[name],
            ),
          ),
        ).toBeLessThan(bound);
      }
    });

    test('refuses what is not a covariance, but not rounding', () => {
      const convert = (matrix) => () =>
        convertCovariance(matrix, [7000, 100, 2000], 'rectangular', WGS84);
      expect(
        convert([
          [1, 0.5, 0],
          [0.4, 1, 0],
          [0, 0, 1],
        ]),
      ).toThrow(/symmetric, but \[1\]\[0\] is 0.4 and \[0\]\[1\] is 0.5/);
      expect(
        convert([
          [1e-20, 5e-21, 0],
          [-5e-21, 1e-20, 0],
          [0, 0, 1e6],
        ]),
      ).toThrow(RangeError);
      expect(
        convert([
          [1, 0, 0],
          [0, -1e-30, 0],
          [0, 0, 1],
        ]),
      ).toThrow(/variance covariance\[1\]\[1\]/);
      expect(
        convert([
          [1, 0, 5],
          [0, 1, 0],
          [5, 0, 1],
        ]),
      ).toThrow(/positive semi-definite/);
      expect(convert(covarianceOf(6))).toThrow('expected at to be an array of 6 numbers');
      expect(convert(covarianceOf(4))).toThrow('3 or 6 rows');
      expect(
        convert([
          [1, 0.5, 0],
          [0.5 + 1e-12, 1, 0],
          [0, 0, 1],
        ]),
      ).not.toThrow();
    });

    test('never gives a singular covariance a negative variance', () => {
      const random = new Random(5);
      for (let i = 0; i < 100; i++) {
        const at = [0, 1, 2].map(() => random.between(-7000, 7000));
        const radial = convertCovariance(
          at.map((a) => at.map((b) => a * b)),
          at,
          'rectangular',
          'latitudinal',
        );
        expect(Math.min(radial[1][1], radial[2][2])).toBeGreaterThanOrEqual(0);
      }
    });

    test.each([3, 6])('in a batch of size %i equals the single form', (size) => {
      const points = STATES.map((state) => state.slice(0, size));
      const at = Float64Array.from(points.flat());
      const flat = Float64Array.from([covarianceOf(size), covarianceOf(size)].flat(2));
      const expected = points.flatMap((point) =>
        convertCovariance(covarianceOf(size), point, 'rectangular', WGS84).flat(),
      );
      expect([...batch.convertCovariance(flat, at, 'rectangular', WGS84)]).toEqual(expected);
      expect(() =>
        batch.convertCovariance(flat, at.subarray(size), 'rectangular', 'cylindrical', {
          out: new Float64Array(1),
        }),
      ).toThrow(TypeError);
      flat[size * size] = -1;
      expect(thrownBy(() => batch.convertCovariance(flat, at, 'rectangular', WGS84))).toMatchObject(
        { name: 'RangeError', index: 1 },
      );
      expect([
        ...batch.convertCovariance(flat, at, 'rectangular', WGS84, { out: flat, onError: 'nan' }),
      ]).toEqual(expected.fill(NaN, size * size));
    });
  },
);
