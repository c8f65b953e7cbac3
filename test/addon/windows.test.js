// A window that is valid already skips wnvald. Any other must still go through it.
import * as spice from 'node-cspice/native';
import { expect, test } from 'vitest';
import { Random } from '../../dist/validate/random.js';
import { oracle, outcome } from '../support/plain-c.js';

test("windows that are valid, or nearly so, give plain C's results", () => {
  const random = new Random(8);
  const calls = Array.from({ length: 400 }, () => {
    let end = 0;
    // Most steps rise. Some repeat an end, so that intervals touch, and a few go back.
    const step = () => [-3, 0, 0][Math.floor(30 * random.unit())] ?? 1 + random.unit();
    const ends = Array.from({ length: 2 * Math.floor(12 * random.unit()) }, () => (end += step()));
    return ['wninsd', 5.5, 7.25, ends];
  });
  const expected = oracle(calls);
  expect(calls.map(([, ...args]) => outcome(() => spice.wninsd(...args)))).toEqual(expected);
  expect(expected.filter(({ code }) => code).length).toBeGreaterThan(20);
});

test.each([NaN, Infinity, '3', null, 3n])('%s is refused as an end, by its place', (end) => {
  expect(() => spice.wnvald([0, 1, 2, end])).toThrow(/window\[3\]/);
});

test('ends in order are refused if their number is odd', () => {
  expect(outcome(() => spice.wnvald([0, 1, 2]))).toEqual({ code: 'SPICE(UNMATCHENDPTS)' });
});
