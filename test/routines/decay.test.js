// A satellite that has come down stays down.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { createSpice } from 'node-cspice';
import * as spice from 'node-cspice/native';
import { beforeEach, describe, expect, test } from 'vitest';
import { Random } from '../../dist/validate/random.js';
import { DAY, elementsOf, EPOCH, WGS72 } from '../support/element-sets.js';
import { temporaryFolder, thrownBy } from '../support/helpers.js';
import { compile, oracle, outcome } from '../support/plain-c.js';

const folder = temporaryFolder();
const leapSeconds = spice.loadLeapSeconds();
beforeEach(() => {
  spice.kclear();
  spice.loadLeapSeconds();
});

const DECAY = { code: 'SPICE(ORBITDECAY)' };
const LOW = spice.getelm(1957, [
  '1 41234U 16001A   24100.50000000  .00001200  00000-0  34000-3 0  9997',
  '2 41234  97.4321 120.1234 0012345  80.1234 280.1234 15.93313173 12344',
]).elems;

const range = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const onDay = (elems, day) => elems[9] + day * DAY;
const plainC = (calls, files = []) =>
  oracle([...[leapSeconds, ...files].map((file) => ['furnsh', file]), ...calls]).slice(
    1 + files.length,
  );
const ours = (calls, engine = spice) =>
  calls.map(([name, ...args]) => outcome(() => engine[name](...args)));
const states = (elems, days) => days.map((day) => ['evsgp4', onDay(elems, day), WGS72, elems]);

/** The day from which there is no state, on the way to `far`; or `far`. */
function lastDay(elems, far) {
  const works = (day) => !ours(states(elems, [day]))[0].code;
  if (works(far)) return far;
  let [good, bad] = [0, far];
  while (Math.abs(bad - good) > 1e-8) {
    const middle = (good + bad) / 2;
    if (works(middle)) good = middle;
    else bad = middle;
  }
  return bad;
}

/** Holds the end against plain C: its bits until then, its failure then, and errors ever after. */
function expectEndOfPlainC(elems, far) {
  const end = lastDay(elems, far);
  const lastOrbits = Math.min(Math.abs(end), (3 * 2 * Math.PI) / elems[8] / 1440) * Math.sign(far);
  const before = states(elems, [
    ...range(150, (i) => (end * i) / 150),
    ...range(300, (i) => end - (lastOrbits * (i + 1)) / 300),
  ]);
  const after = states(
    elems,
    range(200, (i) => end + (far - end) * (i / 200) ** 3),
  );
  const theirs = plainC([...before, ...after]);
  expect(ours(before)).toEqual(theirs.slice(0, before.length));
  expect(theirs.slice(0, before.length).filter(({ code }) => code)).toEqual([]);
  if (end === far) return { end, revived: 0 };
  const theirsAfter = theirs.slice(before.length);
  expect(theirsAfter[0]).toHaveProperty('code');
  expect(ours(after)).toEqual(theirsAfter.map((result) => (result.code ? result : DECAY)));
  return { end, revived: theirsAfter.filter(({ code }) => !code).length };
}

test('a satellite that plain C flies again after a year stays down', () => {
  const calls = states(LOW, [465, 500, 5000]);
  expect(plainC(calls).map(({ length }) => length)).toEqual([6, 6, 6]);
  expect(ours(calls)).toEqual([DECAY, DECAY, DECAY]);
  expect(thrownBy(() => spice.evsgp4(onDay(LOW, 500), WGS72, LOW)).message).toMatch(
    /2024 APR 09 .* has decayed 117\.\d+ days after that epoch, so they give no state 500 days after/,
  );
});

test.each([
  ['a low orbit', LOW, 1000],
  ['the same, before its epoch', LOW, -2000],
  ['a negative drag', LOW.with(2, -3.4e-4), 2000],
  ['a perigee under 220 km', elementsOf({ perigee: 180, apogee: 182, drag: 1e-4 }), 1000],
  [
    'a very low orbit that swells',
    [0, 0, -2.2e-4, 0.16, 5.5, 1.05e-3, 0.015, 6.2, 0.07246, EPOCH],
    100,
  ],
  ['a transfer orbit', elementsOf({ perigee: 150, apogee: 35_800, drag: 2e-3 }), -3000],
  [
    'a perigee that the Sun and Moon bring down',
    elementsOf({ perigee: 500, apogee: 39_860, angles: [1.1, 2.1, 0.8, 4.9] }),
    3000,
  ],
])('%s ends where plain C first fails', (_, elems, far) => {
  expect(expectEndOfPlainC(elems, far).revived).toBeGreaterThan(0);
});

test('seeded orbits of every kind end where plain C first fails, or not at all', () => {
  const random = new Random(17);
  const ends = range(40, (i) => {
    const perigee = random.between(130, 700);
    const elems = elementsOf({
      perigee,
      apogee: perigee + 10 ** random.between(1.5, 5),
      drag: 10 ** random.between(-5, -2),
      angles: [3, 6, 6, 6].map((most) => random.between(0, most)),
    });
    return expectEndOfPlainC(elems, i % 2 ? 1500 : -1500);
  });
  expect(ends.filter(({ revived }) => revived).length).toBeGreaterThan(10);
  expect(ends.filter(({ end }) => Math.abs(end) === 1500).length).toBeGreaterThan(3);
});

test('the order of calls does not matter', () => {
  const end = lastDay(LOW, 1000);
  const calls = states(LOW, [-900, -50, 0, 100, ...range(400, (i) => end + (i - 100) / 500), 500]);
  const [forwards, backwards] = [createSpice(), createSpice()];
  for (const engine of [forwards, backwards]) engine.loadLeapSeconds();
  expect(ours(calls, forwards)).toEqual(ours(calls));
  expect(ours(calls.toReversed(), backwards).reverse()).toEqual(ours(calls));
  for (const engine of [forwards, backwards]) engine.close();
});

test('a batch refuses the same rows, of one set or of many', () => {
  const ets = Float64Array.from([10, 500, 100], (day) => onDay(LOW, day));
  expect(thrownBy(() => spice.batch.evsgp4(ets, WGS72, LOW))).toMatchObject({ ...DECAY, index: 1 });
  const missing = (rows) => range(rows.length / 6, (i) => Number.isNaN(rows[6 * i]));
  const options = { onError: 'nan' };
  expect(missing(spice.batch.evsgp4(ets, WGS72, LOW, options))).toEqual([false, true, false]);
  const sets = [LOW, LOW.with(2, 1e-6), LOW];
  expect(missing(spice.batch.evsgp4(ets[1], WGS72, sets, options))).toEqual([true, false, true]);
});

test.each([
  ['a negative mean motion', WGS72, LOW.with(8, -0.06)],
  ['a J2 of 0', WGS72.with(0, 0), LOW],
])('%s is refused, where plain C gives NaN', (_, constants, elems) => {
  const calls = [['evsgp4', onDay(elems, 1), constants, elems]];
  expect(plainC(calls)[0]).toEqual(Array(6).fill(NaN));
  expect(ours(calls)).toEqual([{ code: 'SPICE(BADTLE)' }]);
});

describe('a segment of type 10', () => {
  function written(name, sets, frame = 'J2000') {
    const file = path.join(folder, name);
    const handle = spice.spkopn(file, 'test', 0);
    const span = [-3000, 3000].map((day) => EPOCH + day * DAY);
    spice.spkw10(
      handle,
      -5,
      399,
      frame,
      ...span,
      'test',
      WGS72,
      sets,
      sets.map((set) => set[9]),
    );
    spice.spkcls(handle);
    spice.furnsh(file);
    return file;
  }
  const lookups = (ets) => ets.map((et) => ['spkezr', '-5', et, 'J2000', 'NONE', '399']);

  test('refuses what evsgp4 does', () => {
    const file = written('one.bsp', [LOW]);
    const days = range(300, (i) => 10 * i - 1500);
    const calls = lookups(days.map((day) => onDay(LOW, day)));
    const [theirs, alone] = [plainC(calls, [file]), ours(states(LOW, days))];
    expect(ours(calls)).toEqual(theirs.map((result, i) => (alone[i].code ? alone[i] : result)));
    expect(theirs.at(-1)).toHaveLength(7);
    expect(outcome(() => spice.spkgps(-5, onDay(LOW, 500), 'J2000', 399))).toEqual(DECAY);
    const late = [onDay(LOW, 500), onDay(LOW, 501)];
    expect(outcome(() => spice.batch.spkpos('-5', late, 'J2000', 'NONE', '399'))).toEqual(DECAY);
    expect(outcome(() => spice.gfdist('-5', 'NONE', '399', '>', 0, 0, 600, late))).toEqual(DECAY);
  });

  test('does not blend in a set that has decayed, and serves a later set from its epoch', () => {
    const later = elementsOf({ perigee: 800, epoch: onDay(LOW, 600) });
    const file = written('gap.bsp', [LOW, later]);
    const calls = lookups([50, 500, 600, 700].map((day) => onDay(LOW, day)));
    const theirs = plainC(calls, [file]);
    expect(theirs.map(({ length }) => length)).toEqual([7, 7, 7, 7]);
    expect(ours(calls)).toEqual(theirs.with(1, DECAY));
  });

  test("gives plain C's bits before, at, between and after many sets", () => {
    const sets = range(250, (i) =>
      elementsOf({ perigee: 400 + i, apogee: 900, drag: 1e-4, epoch: EPOCH + i * i * 100 }),
    );
    const file = written('many.bsp', sets);
    const calls = lookups(sets.flatMap((set) => [-70, -1e-6, 0, 30].map((dt) => set[9] + dt)));
    const theirs = plainC(calls, [file]);
    expect(theirs.filter(({ code }) => code)).toEqual([]);
    expect(ours(calls)).toEqual(theirs);
  });

  test('is read in its early form too, which has no nutation', () => {
    const file = path.join(folder, 'old.bsp');
    execFileSync(compile('test/plain-c/old_type10.c'), [file]);
    spice.furnsh(file);
    const calls = lookups([-1, 0, 0.3, 0.8, 1, 1.6, 2, 3, 700].map((day) => day * DAY));
    const theirs = plainC(calls, [file]);
    expect(theirs.filter(({ code }) => code)).toEqual([]);
    expect(ours(calls)).toEqual(theirs.with(-1, DECAY));
  });

  test('gives J2000 states whatever frame it names', () => {
    const et = onDay(LOW, 1);
    const [right, misnamed] = ['J2000', 'ECLIPJ2000'].map(
      (frame) =>
        plainC([['spkgeo', -5, et, frame, 399]], [written(`${frame}.bsp`, [LOW], frame)])[0],
    );
    expect(right).toHaveLength(7);
    expect(misnamed).toEqual(right);
  });
});
