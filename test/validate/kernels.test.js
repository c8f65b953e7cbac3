// The validator of ephemerides, frames and time, on an invented system with eccentric orbits.
import fs from 'node:fs';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { validate } from 'node-cspice/validate';
import { beforeAll, describe, expect, test } from 'vitest';
import { apply, product, transposed, turning, unit } from '../routines/proof.js';
import { temporaryFolder } from '../support/helpers.js';
import { SPAN, writeSystem } from '../support/system.js';

const kernels = writeSystem(temporaryFolder());
beforeAll(() => spice.furnsh([spice.loadLeapSeconds(), ...kernels]));

const [AU, DAY, ARCSEC] = [149_597_870.7, 86_400, Math.PI / 648_000];
const MOON = { target: 'MOON', observer: 'EARTH', count: 40 };
const EARTH = { from: 'J2000', to: 'IAU_EARTH', count: 40 };
// Clear of the ends, where a shifted time has no state.
const INSIDE = { start: SPAN[0] + DAY, stop: SPAN[1] - DAY };
const near = (value, share = 1e-3) =>
  expect.toSatisfy((size) => Math.abs(size / value - 1) < share);
const named = ({ diagnosis }) => diagnosis.map(({ mistake }) => mistake);

const state = (...args) => spice.spkezr(...args).state;
const at =
  (shift) =>
  (target, et, ...rest) =>
    state(target, shift(et), ...rest);
const after =
  (change) =>
  (...args) =>
    change(state(...args));
const scaled = (position, velocity) =>
  after((numbers) => numbers.map((value, k) => value * (k < 3 ? position : velocity)));
const turnedBy = (rotation) =>
  after((numbers) => [0, 3].flatMap((k) => apply(rotation, numbers.slice(k, k + 3))));
const corrected = (abcorr) => (target, et, frame, _, observer) =>
  state(target, et, frame, abcorr, observer);
const asUtc = (et) => et - spice.deltet(et, 'ET');
const asTt = (et) => spice.unitim(et, 'TDB', 'TT');
const asJulian = (et) => (2451545 + et / DAY - 2451545) * DAY;
const TILT = turning(unit([1, -2, 3]), 5 * ARCSEC);

test.each([
  ['spkezr', MOON],
  ['spkpos', { ...MOON, frame: 'IAU_EARTH', abcorr: 'LT+S' }],
  ['pxform', EARTH],
  ['sxform', EARTH],
  ['str2et', { count: 40 }],
])('CSPICE passes as %s, and the report survives JSON', async (routine, options) => {
  const report = await validate(routine, spice[routine], options);
  expect(report).toMatchObject({ passed: true, failed: 0, diagnosis: [], where: [] });
  expect(report.cases).toBeGreaterThan(40);
  expect(JSON.parse(JSON.stringify(report))).toEqual(report);
});

test('the cases include the ends of segments and the leap second, and stay within coverage', async () => {
  const ets = [];
  await validate('spkezr', (...args) => (ets.push(args[1]), state(...args)), MOON);
  const leap = spice.str2et('2005-12-31T23:59:60');
  expect(ets).toEqual(expect.arrayContaining([...SPAN, (SPAN[0] + SPAN[1]) / 2]));
  expect(ets.filter((et) => et > leap && et < leap + 1)).toHaveLength(2);
  expect([Math.min(...ets), Math.max(...ets)]).toEqual(SPAN);
  const texts = [];
  await validate('str2et', (text) => (texts.push(text), 0), { regions: ['leap-seconds'] });
  expect(texts.filter((text) => text.endsWith('23:59:60.25'))).toHaveLength(27);
});

describe('a mistake is named, with its size', () => {
  test.each([
    ['utc-for-tdb', at(asUtc), near(-64.7, 0.01)],
    ['utc-for-tdb', at((et) => 2 * et - asUtc(et)), near(64.7, 0.01)],
    ['tt-for-tdb', at(asTt), near(5e-4, 0.3)],
    ['time-offset', at((et) => et + 0.25), near(0.25)],
    ['time-offset', at((et) => et - 32.184), near(-32.184), /TT − TAI/],
    ['time-offset', at((et) => et + DAY / 2), near(DAY / 2), /noon/],
    ['julian-date', at(asJulian), near(2e-5, 0.1)],
    ['light-time', corrected('LT'), near(38, 0.3), /is added/],
    ['light-time', corrected('NONE'), near(38, 0.3), /is left out/, { abcorr: 'LT' }],
    ['light-time', corrected('CN'), expect.any(Number), /is iterated/, { abcorr: 'LT' }],
    ['stellar-aberration', corrected('LT'), near(27, 0.5), /is left out/, { abcorr: 'LT+S' }],
    ['stellar-aberration', corrected('LT+S'), near(27, 0.5), /is added/, { abcorr: 'LT' }],
    [
      'barycentre',
      (target, ...rest) => state(target, ...rest.with(3, '3')),
      near(4700, 0.1),
      /observer is EARTH BARYCENTER/,
    ],
    [
      'barycentre',
      (_, ...rest) => state('3', ...rest),
      near(4700, 0.1),
      /target is EARTH BARYCENTER/,
      { target: 'EARTH', observer: 'SUN' },
    ],
    [
      'swapped',
      (target, et, frame, abcorr, observer) => state(observer, et, frame, abcorr, target),
      near(7.7e5, 0.1),
    ],
    [
      'ecliptic',
      (target, et, _, ...rest) => state(target, et, 'ECLIPJ2000', ...rest),
      near(23.439),
      /ecliptic, not equatorial/,
    ],
    [
      'ecliptic',
      (target, et, _, ...rest) => state(target, et, 'J2000', ...rest),
      near(23.439),
      /equatorial, not ecliptic/,
      { frame: 'ECLIPJ2000' },
    ],
    ['rotation', turnedBy(TILT), near(5), /about \(0.267, -0.535, 0.802\)/],
    ['rotation', turnedBy(turning([0, 0.6, 0.8], 2)), near(2 / ARCSEC)],
    [
      'frame',
      (target, et, _, ...rest) => state(target, et, 'J2000', ...rest),
      expect.any(Number),
      /in J2000, not in IAU_EARTH/,
      { frame: 'IAU_EARTH' },
    ],
    [
      'frame',
      (target, et, _, ...rest) => state(target, et, 'IAU_EARTH', ...rest),
      expect.any(Number),
      /in IAU_EARTH/,
    ],
    [
      'axes',
      after(([x, y, z, vx, vy, vz]) => [y, x, z, vy, vx, vz]),
      expect.any(Number),
      /x and y have changed places/,
    ],
    [
      'axes',
      after((numbers) => numbers.with(2, -numbers[2]).with(5, -numbers[5])),
      expect.any(Number),
      /z has the wrong sign/,
    ],
    ['rounded-times', at((et) => Math.round(10 * et) / 10), near(0.05, 0.2)],
    [
      'time-offset',
      at((et) => et + 3600),
      near(3600),
      /time zone/,
      { count: 1, regions: ['ordinary'] },
    ],
    ['single-precision', after((numbers) => numbers.map((value) => Math.fround(value))), 24],
    ['metres', scaled(1000, 1000), 1000],
    ['metres', scaled(1, 1000), 1000, /The velocity is in metres/],
    ['au', scaled(1 / AU, 1 / AU), near(1 / AU)],
    ['days', scaled(1, DAY), DAY],
    ['few-digits', after((numbers) => numbers.map((value) => +value.toFixed(3))), 3],
  ])(
    '%s in a state (case %#)',
    async (mistake, candidate, size, explanation = /./, options = {}) => {
      const { passed, diagnosis } = await validate('spkezr', candidate, {
        ...MOON,
        ...INSIDE,
        ...options,
      });
      expect([passed, diagnosis]).toMatchObject([
        false,
        [{ mistake, size, explanation: expect.stringMatching(explanation) }],
      ]);
    },
  );

  const { pxform, sxform, str2et } = spice;
  test.each([
    ['transposed', 'pxform', (...args) => transposed(pxform(...args))],
    ['transposed', 'sxform', (...args) => transposed(sxform(...args))],
    ['transposed', 'sxform', (from, to, et) => sxform(to, from, et)],
    ['utc-for-tdb', 'pxform', (from, to, et) => pxform(from, to, asUtc(et))],
    ['time-offset', 'sxform', (from, to, et) => sxform(from, to, et + 3), near(3)],
    ['julian-date', 'pxform', (from, to, et) => pxform(from, to, asJulian(et))],
    ['ecliptic', 'pxform', (_, to, et) => pxform('ECLIPJ2000', to, et)],
    ['rotation', 'pxform', (...args) => product(TILT, pxform(...args)), near(5)],
    ['rotation', 'pxform', (...args) => product(pxform(...args), TILT), near(5)],
    [
      'days',
      'sxform',
      (...args) =>
        sxform(...args).map((row, i) =>
          row.map((value, j) => (i > 2 && j < 3 ? value * DAY : value)),
        ),
    ],
    ['utc-for-tdb', 'str2et', (text) => asUtc(str2et(text))],
    ['tt-for-tdb', 'str2et', (text) => asTt(str2et(text)), near(1.657e-3, 0.02)],
    ['time-offset', 'str2et', (text) => str2et(text) - 3600, near(-3600)],
    ['leap-seconds', 'str2et', (text) => asUtc(str2et(text)) + 69.184, 69.184],
    ['milliseconds', 'str2et', (text) => 1000 * str2et(text), 1000],
    ['julian-date', 'str2et', (text) => asJulian(str2et(text))],
    ['days', 'str2et', (text) => 2451545 + str2et(text) / DAY],
    ['time-offset', 'spkpos', (...args) => at((et) => et + 2)(...args).slice(0, 3), near(2)],
  ])('%s in %s (case %#)', async (mistake, routine, candidate, size = expect.any(Number)) => {
    const options = { str2et: { count: 40 }, spkpos: { ...MOON, ...INSIDE } }[routine] ?? EARTH;
    expect((await validate(routine, candidate, options)).diagnosis).toMatchObject([
      { mistake, size },
    ]);
  });

  test.each([
    [['light-time', 'stellar-aberration'], corrected('LT+S')],
    [
      ['au', 'days', 'utc-for-tdb', 'ecliptic'],
      (target, et, _, ...rest) =>
        scaled(1 / AU, DAY / AU)(target, asUtc(et), 'ECLIPJ2000', ...rest),
    ],
    [['time-offset', 'swapped'], (target, et, ...rest) => scaled(-1, -1)(target, et + 7, ...rest)],
  ])('%j together', async (mistakes, candidate) => {
    expect(named(await validate('spkezr', candidate, { ...MOON, ...INSIDE }))).toEqual(mistakes);
  });
});

test.each([
  ['no velocity', scaled(1, 0), /^Only the velocity is wrong/],
  ['a reversed velocity', scaled(1, -1), /^Only the velocity is wrong/],
  ['zeros', scaled(0, 0), /^The position is wrong/],
])('no mistake is made up for %s', async (_, candidate, place) => {
  const { diagnosis, where } = await validate('spkezr', candidate, MOON);
  expect([diagnosis, where[0]]).toEqual([[], expect.stringMatching(place)]);
});

test('light time and stellar aberration each get their own size', async () => {
  const sizes = async (theirs, abcorr) =>
    (await validate('spkezr', corrected(theirs), { ...MOON, ...INSIDE, abcorr })).diagnosis.map(
      ({ size }) => size,
    );
  expect(await sizes('LT+S', 'NONE')).toEqual([
    ...(await sizes('LT', 'NONE')),
    ...(await sizes('LT+S', 'LT')),
  ]);
});

test('an error with no known cause is split and placed, and no cause is made up', async () => {
  const middle = (SPAN[0] + SPAN[1]) / 2;
  const lifted = (...args) => {
    const numbers = state(...args);
    const up = unit(numbers.slice(0, 3)).map((part) => (args[1] > middle ? 0.25 * part : 0));
    return numbers.map((value, k) => value + (up[k] ?? 0));
  };
  const { diagnosis, where, errors } = await validate('spkezr', lifted, MOON);
  expect(diagnosis).toEqual([]);
  expect(where.join(' ')).toMatch(
    /Only the position is wrong.*fails only from 2006-01.*mostly radial/,
  );
  expect(errors[0].components.map(({ max }) => max)).toEqual(
    [0.25, 0, 0].map((size) => expect.closeTo(size, 9)),
  );

  const late = await validate(
    'spkezr',
    at((et) => et + 1),
    { ...MOON, ...INSIDE },
  );
  expect(late.errors[0].components.map(({ mean }) => mean)).toEqual(
    [0, 1, 0].map((size) => expect.closeTo(size, 0.5)),
  );
  const tilted = await validate('pxform', (...args) => product(TILT, spice.pxform(...args)), EARTH);
  expect(tilted.errors[0].components.map(({ mean }) => mean)).toEqual(
    unit([1, -2, 3]).map((part) => expect.closeTo(5 * part, 6)),
  );
});

test.each([
  ['1.1 m', true],
  ['90cm', false],
  [0.0011, true],
  ['4ft,1mm/s', true],
  ['2m,1e-10km/s', false],
  ['0.001arcsec', true],
  ['0.0001arcsec', false],
])(
  'with a metre and 0.5 µm/s of error, a tolerance of %j passes: %s',
  async (tolerance, passed) => {
    const candidate = after((numbers) =>
      numbers.with(1, numbers[1] + 0.001).with(4, numbers[4] + 5e-10),
    );
    expect(await validate('spkezr', candidate, { ...MOON, tolerance })).toMatchObject({ passed });
  },
);

test.each([
  [() => [1, 2, 3], /not an array of 6 numbers/],
  [() => Array(6).fill(NaN), /NaN/],
  [() => Promise.reject(new Error('no data')), /refused.*no data/],
])('a candidate without numbers fails (case %#)', async (candidate, problem) => {
  const { passed, failed, cases, worst } = await validate('spkezr', candidate, MOON);
  expect([passed, failed, worst[0].problem]).toEqual([
    false,
    cases,
    expect.stringMatching(problem),
  ]);
});

test.each([
  ['spkezr', { target: 'MOON' }, /options.observer to be a string/],
  ['spkezr', { ...MOON, target: 'MOOON' }, /"MOOON" is not known/],
  ['spkezr', { ...MOON, target: 'PLUTO' }, /PLUTO/],
  ['spkezr', { ...MOON, start: '2020-01-01' }, /MOON/],
  ['spkezr', { ...MOON, abcorr: 'LTS' }, /LTS/],
  ['spkezr', { ...MOON, tolerance: '1s' }, /a size such as 1m/],
  ['pxform', { ...EARTH, target: 'MOON' }, /it has "target"/],
  ['str2et', { regions: ['orbit'] }, /one of ordinary/],
])('%s with %j is refused', async (routine, options, message) => {
  await expect(validate(routine, () => 0, options)).rejects.toThrow(message);
});

test('its kernels, even from memory, are loaded only for the check', async () => {
  spice.kclear();
  const bytes = kernels.map((file) => ({
    bytes: fs.readFileSync(file),
    name: path.basename(file),
  }));
  const { passed, regions } = await validate('spkezr', state, { ...MOON, kernels: bytes });
  expect([passed, regions.length, spice.ktotal('SPK')]).toEqual([true, 3, 0]);
});
