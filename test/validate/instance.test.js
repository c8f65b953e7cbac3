// The option `spice`: validation works in the given instance, and leaves the module's CSPICE alone.
import * as own from 'node-cspice/native';
import { validate } from 'node-cspice/validate';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/helpers.js';
import { SPAN, writeSystem } from '../support/system.js';

const kernels = writeSystem(temporaryFolder());
const MOON = { target: 'MOON', observer: 'EARTH', count: 20 };
const INSIDE = { start: SPAN[0] + 86_400, stop: SPAN[1] - 86_400 };

afterEach(() => own.kclear());

function instance(files = []) {
  const spice = own.createSpice({ kernels: files });
  onTestFinished(() => spice.close());
  return spice;
}

const asUtc = (spice, et) => et - spice.deltet(et, 'ET');

// The wrong candidates make the diagnosis run too, which asks CSPICE far more than the verdict does.
test.each([
  ['spkezr', MOON, (spice) => spice.spkezr, []],
  [
    'spkpos',
    { ...MOON, ...INSIDE },
    (spice) =>
      (target, et, ...rest) =>
        spice.spkpos(target, asUtc(spice, et), ...rest),
    ['utc-for-tdb'],
  ],
  [
    'pxform',
    { from: 'J2000', to: 'IAU_EARTH', count: 20 },
    (spice) => (from, to, et) => spice.pxform(from, to, et + 3),
    ['time-offset'],
  ],
  ['str2et', { count: 20 }, (spice) => (text) => asUtc(spice, spice.str2et(text)), ['utc-for-tdb']],
])(
  '%s is checked against the kernels of the instance',
  async (routine, options, make, mistakes) => {
    own.kclear();
    const spice = instance(kernels);
    const report = await validate(routine, make(spice), { ...options, spice });
    expect(report.passed).toBe(mistakes.length === 0);
    expect(report.diagnosis.map(({ mistake }) => mistake)).toEqual(mistakes);
    expect(own.ktotal('ALL')).toBe(0);

    own.furnsh(kernels);
    expect(await validate(routine, make(own), options)).toEqual(report);
  },
);

test('the option kernels loads into the instance, for the length of the check', async () => {
  const spice = instance();
  const inModule = new Set();
  const candidate = (...args) => (inModule.add(own.ktotal('ALL')), spice.spkezr(...args));
  expect((await validate('spkezr', candidate, { ...MOON, kernels, spice })).passed).toBe(true);
  expect([...inModule]).toEqual([0]);
  expect(spice.ktotal('SPK')).toBe(0);
});

test("the module's kernels do not make up for what the instance lacks", async () => {
  own.furnsh(kernels);
  await expect(
    validate('spkezr', own.spkezr, { ...MOON, spice: instance() }),
  ).rejects.toMatchObject({ code: 'SPICE(NOLOADEDFILES)' });
});

test('a coordinate routine takes the sense of longitude from the instance', async () => {
  const spice = instance();
  // Without this, the longitude of Mars grows westward.
  spice.pcpool('BODY499_PGR_POSITIVE_LON', ['EAST']);
  const options = { body: 'MARS', regions: ['orbit'], count: 20 };
  expect((await validate('pgrrec', spice.pgrrec, { ...options, spice })).passed).toBe(true);
  expect((await validate('pgrrec', spice.pgrrec, options)).diagnosis).toMatchObject([
    { mistake: 'west-longitude' },
  ]);
});

test.each([
  ['recgeo', {}],
  ['spkezr', MOON],
])('%s refuses what is not an open, synchronous instance', async (routine, options) => {
  const check = (spice) => validate(routine, () => [0, 0, 0], { ...options, spice });
  await expect(check({})).rejects.toThrow(/options\.spice/);
  const closed = instance();
  closed.close();
  await expect(check(closed)).rejects.toMatchObject({ code: 'ERR_SPICE_CLOSED' });
});
