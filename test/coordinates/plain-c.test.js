import * as native from 'node-cspice/native';
import { beforeAll, expect, test } from 'vitest';
import { ROUTINE_NAMES } from '../../dist/core/routines.js';
import { argumentsOf } from '../../dist/validate/coordinates/case.js';
import { casesOf, ENGINES, LONGITUDES } from '../support/helpers.js';
import { oracle, outcome } from '../support/plain-c.js';

beforeAll(() => native.furnsh(LONGITUDES));

test('there are 32 coordinate routines', () => expect(new Set(ROUTINE_NAMES).size).toBe(32));

test.each(ROUTINE_NAMES)('native %s gives the bits and the errors of plain C', (routine) => {
  const cases = casesOf(routine, 60);
  const zeros = [
    [0, 0, 0],
    [-0, -0, -0],
    [-2, -0, 0],
    [0, 0, -3],
  ].map((point) => ({ ...cases[0], point }));
  const calls = [...cases, ...zeros].map((each) => argumentsOf(routine, each));
  const [, ...expected] = oracle([
    ['furnsh', LONGITUDES],
    ...calls.map((args) => [routine, ...args]),
  ]);
  expect(expected.filter(Array.isArray).length).toBeGreaterThan(400);
  expect(calls.map((args) => outcome(() => native[routine](...args)))).toEqual(expected);
});

test.each(ENGINES)('%s mxv, rpd and dpr give the bits of plain C', (_, engine) => {
  const matrix = [
    [0.1, -2.3, 4.7],
    [1e-3, 5.9, -0.77],
    [3.3e5, 0.013, 8.1],
  ];
  const vector = [1.7, -0.3, 2.9];
  expect([engine.mxv(matrix, vector), [engine.rpd()], [engine.dpr()]]).toEqual(
    oracle([['mxv', matrix, vector], ['rpd'], ['dpr']]),
  );
});

test('results are nested rows, as NAIF prints them, and fresh each time', () => {
  for (const [, { drdcyl }] of ENGINES) {
    const first = drdcyl(2, Math.PI / 6, 5);
    drdcyl(7, 1, 1);
    const expected = [
      [Math.sqrt(3) / 2, -1, 0],
      [0.5, Math.sqrt(3), 0],
      [0, 0, 1],
    ];
    expect(first).toEqual(expected.map((row) => row.map((value) => expect.closeTo(value, 14))));
  }
});
