// How getelm reads the fields of a TLE.
import * as spice from 'node-cspice/native';
import { beforeAll, expect, test } from 'vitest';
import { thrownBy, warningsOf } from '../support/helpers.js';
import { flatten, oracle } from '../support/plain-c.js';

// Without their checksums, so that fields can be changed.
const LINES = [
  '1 41234U 16001A   24100.50000000  .00001200  12345-5  34000-3 0  999',
  '2 41234  97.4321 120.1234 0012345  80.1234 280.1234 15.20123456 1234',
];
/** The lines with some text put at a column. Both count from 1. */
const changed = (line, column, text, lines = LINES) =>
  lines.with(
    line - 1,
    lines[line - 1].slice(0, column - 1) + text + lines[line - 1].slice(column - 1 + text.length),
  );
const read = (lines) => spice.getelm(1957, lines);
const plainC = (lines) =>
  oracle([
    ['furnsh', leapSeconds],
    ['getelm', 1957, lines],
  ])[1];

let leapSeconds;
beforeAll(() => {
  leapSeconds = spice.loadLeapSeconds();
});

test('a padded eccentricity is small, where plain C makes it a thousand times larger', () => {
  const lines = changed(2, 27, '   2632');
  expect(read(lines).elems[5]).toBeCloseTo(0.0002632, 18);
  expect(plainC(lines)[6]).toBeCloseTo(0.2632, 15);
});

test.each([
  [2, 27, '   2632', '0002632'],
  [2, 27, '       ', '0000000'],
  [2, 27, '12 45  ', '1204500'],
  [1, 45, '   345-5', ' 00345-5'],
  [1, 45, '        ', ' 00000+0'],
  [1, 54, '-  345-3', '-00345-3'],
  [1, 54, '     0 0', ' 00000+0'],
  [1, 54, '        ', ' 00000+0'],
  [1, 54, '+12345 1', ' 12345+1'],
  [1, 54, ' 12345- ', ' 12345-0'],
  [1, 54, '012345-3', ' 12345-3'],
  [1, 54, '12345-03', ' 12345-3'],
  [1, 34, '+.00001200', ' .00001200'],
  [1, 34, '0.00001200', ' .00001200'],
  [1, 34, '-0.0000120', '-.00001200'],
  [1, 19, ' 4  9.5       ', '04009.50000000'],
  [2, 9, '+07.43  ', '  7.4300'],
  [2, 53, ' 1.0027    ', '01.00270000'],
])('line %i, column %i: "%s" reads as plain C reads "%s"', (line, column, odd, usual) => {
  const tidy = changed(line, column, usual);
  expect(flatten(read(changed(line, column, odd, tidy)))).toEqual(plainC(tidy));
});

test("the satellite's number may be padded differently on the two lines", () => {
  expect(read(changed(1, 3, '    5', changed(2, 3, '00005')))).toEqual(read(LINES));
  expect(thrownBy(() => read(changed(1, 3, '    5'))).code).toBe('SPICE(BADTLE)');
});

test('a byte-order mark and line ends are ignored', () => {
  expect(read([`\uFEFF${LINES[0]}\r`, `${LINES[1]}\r\n`])).toEqual(read(LINES));
});

const PER_DAY_CUBED = (2 * Math.PI) / 1440 ** 3;
test.each([
  [54, '87000-10', 2, 8.7e-11],
  [54, '87654-12', 2, 8.7654e-13],
  [53, '-87654-10', 2, -8.7654e-11],
  [54, '-8765-11', 2, -8.765e-12],
  [45, '12345-10', 1, 1.2345e-11 * PER_DAY_CUBED],
  [44, '-12345-11', 1, -1.2345e-12 * PER_DAY_CUBED],
])('an exponent of two digits, at column %i: "%s"', (column, text, index, value) => {
  const { elems } = read(changed(1, column, text));
  expect(elems[index] / value).toBeCloseTo(1, 14);
  expect(elems.with(index, 0)).toEqual(read(LINES).elems.with(index, 0));
});

test.each([
  [1, 33, '-0.00001200', 'rate of the mean motion, in columns 34 to 43 of line 1, runs outside'],
  [1, 53, '-034000-3', 'B*, in columns 54 to 61 of line 1, runs outside'],
  [1, 54, ' 34000-10', 'B*, in columns 54 to 61 of line 1, runs outside'],
  [1, 21, '1 0.5', 'day of the year, in columns 21 to 32 of line 1, has a blank'],
  [2, 8, '107.43210', 'inclination, in columns 9 to 16 of line 2, runs outside'],
  [2, 18, '    1,12', 'node, in columns 18 to 25 of line 2, holds a comma'],
  [2, 53, '15.  123456', 'mean motion, in columns 53 to 63 of line 2, has a blank'],
])('line %i, column %i: "%s" is refused, where plain C misreads it', (line, column, text, why) => {
  const lines = changed(line, column, text);
  expect(plainC(lines)).toHaveLength(11);
  const error = thrownBy(() => read(lines));
  expect(error.code).toBe('SPICE(BADTLE)');
  expect(error.message).toContain(why);
});

test('a set for SGP4-XP gets a warning', () => {
  expect(warningsOf(() => read(LINES))).toEqual([]);
  expect(warningsOf(() => read(changed(1, 63, '4')))).toEqual([expect.stringContaining('SGP4-XP')]);
});

test.each([
  ['16365.90000000', '2016-12-30T21:36:00.000'],
  ['16366.90000000', '2016-12-31T21:36:00.900'],
])('the epoch %s is a fraction of its day, leap second included', (text, utc) => {
  expect(spice.et2utc(read(changed(1, 19, text)).epoch, 'ISOC', 3)).toBe(utc);
});
