// A result that has lost its sign is told from one whose sign is reversed.
import * as spice from 'node-cspice/native';
import { validate } from 'node-cspice/validate';
import { beforeAll, expect, test } from 'vitest';
import { temporaryFolder } from '../support/helpers.js';
import { SPAN, writeSystem } from '../support/system.js';

const kernels = writeSystem(temporaryFolder());
beforeAll(() => spice.furnsh([spice.loadLeapSeconds(), ...kernels]));

const DAY = 86_400;
const MOON = { target: 'MOON', observer: 'EARTH', count: 40 };
const OPTIONS = {
  spkpos: MOON,
  spkezr: MOON,
  pxform: { from: 'J2000', to: 'IAU_EARTH', count: 40 },
  str2et: { count: 40 },
};
const position = (...args) => spice.spkpos(...args).position;
const RIGHT = {
  spkpos: position,
  spkezr: (...args) => spice.spkezr(...args).state,
  pxform: (...args) => spice.pxform(...args).flat(),
  str2et: (text) => [spice.str2et(text)],
};
const absAt =
  (...places) =>
  (numbers) =>
    numbers.map((value, k) => (places.includes(k) ? Math.abs(value) : value));
const flipZ = (...args) => position(...args).map((value, k) => (k === 2 ? -value : value));

test.each([
  ['spkpos', 'z', absAt(2)],
  ['spkpos', 'x, y and z', absAt(0, 1, 2)],
  ['spkezr', 'y', absAt(1)],
  ['spkezr', 'z and vz', absAt(2, 5)],
  ['spkezr', 'vx', absAt(3)],
  ['spkezr', 'z', (state) => absAt(2)(state).with(5, state[5] * Math.sign(state[2]))],
  ['pxform', 'm12', absAt(1)],
  ['str2et', 'et', absAt(0)],
])('%s without the sign of %s (case %#)', async (routine, names, spoil) => {
  const candidate = (...args) => spoil(RIGHT[routine](...args));
  const { diagnosis } = await validate(routine, candidate, OPTIONS[routine]);
  expect(diagnosis).toMatchObject([
    { mistake: 'absolute-value', explanation: expect.stringContaining(`sign of ${names},`) },
  ]);
});

test('a lost sign is found beside another mistake', async () => {
  const candidate = (target, et, frame, _, observer) =>
    absAt(2)(position(target, et, frame, 'LT', observer));
  const span = { start: SPAN[0] + DAY, stop: SPAN[1] - DAY };
  const { diagnosis } = await validate('spkpos', candidate, { ...MOON, ...span });
  expect(diagnosis.map(({ mistake }) => mistake)).toEqual(['absolute-value', 'light-time']);
});

test('a reversed sign is still called so, even where the true value is always negative', async () => {
  const isSouth = (et) => position('MOON', et, 'J2000', 'NONE', 'EARTH')[2] < 0;
  let start = SPAN[0];
  while (!isSouth(start) || !isSouth(start + DAY)) start += DAY;
  for (const span of [{}, { start, stop: start + DAY }]) {
    const { diagnosis } = await validate('spkpos', flipZ, { ...MOON, ...span });
    expect(diagnosis).toMatchObject([
      { mistake: 'axes', explanation: expect.stringContaining('z has the wrong sign') },
    ]);
  }
});
