// Edits of the pool and settings last through whatever makes CSPICE load everything again.
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { validate } from 'node-cspice/validate';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { temporaryFolder, thrownBy, warningsOf } from '../support/helpers.js';
import { textKernel, writeFile, writeKernels, writeSpk } from '../support/kernels.js';

const folder = temporaryFolder();
const kernels = writeKernels(folder);
const kernel = (name, ...lines) => writeFile(folder, name, textKernel(...lines));
const spare = kernel('spare.tk', 'SPARE = 1');
const circle = writeSpk(path.join(folder, 'circle.bsp'), [
  { body: 1, center: 2 },
  { body: 2, center: 1 },
]);

beforeEach(() => {
  spice.kclear();
  spice.furnsh([spare, spice.loadLeapSeconds(), ...kernels, circle]);
});
afterEach(() => {
  spice.timdef('SET', 'SYSTEM', 'UTC');
  spice.timdef('SET', 'CALENDAR', 'GREGORIAN');
  spice.tsetyr(1969);
  spice.tparch('NO');
});

const UPSETS = {
  'an unload': () => spice.unload(spare),
  'a refused kernel': () => thrownBy(() => spice.furnsh(kernel('bad.tk', 'A = 1', "A += 'one'"))),
  'a scope': () =>
    spice.withKernels([kernel('scoped.tk', 'LOADED = 9', 'BODY499_RADII = 1')], () => {}),
  'a fault': () =>
    expect(thrownBy(() => spice.spkgeo(1, 0, 'J2000', 399)).code).toBe('SPICE(TOOLKITFAULT)'),
};
const upsets = Object.entries(UPSETS);

test.each(upsets)('edits of the pool survive %s', (_, upset) => {
  const count = spice.ktotal('ALL');
  spice.ldpool(kernel('loaded.tk', 'LOADED = ( 1 2 )', 'GONE = 5'));
  spice.lmpool(['LOADED += 3', "WORDS = ( 'a'", "'b' )"]);
  spice.dvpool('GONE');
  spice.dvpool('BODY499_RADII');
  expect(spice.ktotal('ALL')).toBe(count);
  upset();
  expect(['LOADED', 'GONE', 'BODY499_RADII'].map((name) => spice.gdpool(name))).toEqual([
    [1, 2, 3],
    undefined,
    undefined,
  ]);
  expect([spice.gcpool('WORDS'), spice.expool('BODY399_RADII')]).toEqual([['a', 'b'], true]);
});

test.each(upsets)('clpool survives %s, and later kernels count', (_, upset) => {
  spice.clpool();
  spice.furnsh(kernel('later.tk', 'LATER = 1'));
  upset();
  expect(spice.gnpool('*')).toEqual(['LATER']);
});

test.each(upsets)('settings survive %s', (_, upset) => {
  spice.boddef('MY PROBE', -987);
  spice.timdef('SET', 'SYSTEM', 'TDB');
  spice.tsetyr(1900);
  spice.tparch('YES');
  upset();
  expect([spice.bodn2c('my probe'), spice.str2et('2000 JAN 1 12:00')]).toEqual([-987, 0]);
  expect(spice.tparse("'05 JAN 1")).toBe(spice.tparse('1905 JAN 1'));
  expect(thrownBy(() => spice.tparse('2005 FEB 31')).code).toBe('SPICE(UNPARSEDTIME)');
});

test('lines that fail change nothing', () => {
  spice.lmpool(['KEPT = 1']);
  for (const bad of ["KEPT += 'one'", 'C = x', 'D 1'])
    expect(thrownBy(() => spice.lmpool(['KEPT = 2', 'NEW = 1', bad])).name).toBe('SpiceError');
  expect([spice.gdpool('KEPT'), spice.expool('NEW')]).toEqual([[1], false]);
});

test('toEt and toDate ignore the settings of time, and leave them as they are', () => {
  const date = new Date('0050-03-04T05:06:07.890Z');
  const inputs = [
    date,
    new Date(1.2e12),
    '2005-01-01T02:00:00+02:00',
    '2005-01-01',
    '2016-12-31T23:59:60.5Z',
  ];
  const convert = () => inputs.map((input) => [spice.toEt(input), spice.toDate(spice.toEt(input))]);
  const expected = convert();
  spice.tsetyr(1900);
  spice.tparch('YES');
  spice.timdef('SET', 'CALENDAR', 'JULIAN');
  for (const [item, value] of [
    ['SYSTEM', 'TDB'],
    ['ZONE', 'UTC+5:30'],
  ]) {
    spice.timdef('SET', item, value);
    const bySettings = spice.str2et("'05 JAN 1");
    expect(convert()).toEqual(expected);
    expect(spice.str2et("'05 JAN 1")).toBe(bySettings);
  }
});

test('a TLE with a wrong checksum is read, with a warning', () => {
  const lines = [
    '1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927',
    '2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537',
  ];
  expect(warningsOf(() => spice.getelm(1957, lines))).toEqual([]);
  expect(
    warningsOf(() => spice.getelm(1957, lines.with(1, lines[1].replace('51.6', '52.6')))),
  ).toEqual([expect.stringContaining('line 2 ends in the checksum 7, but its digits give 8')]);
});

test('evsgp4 refuses an epoch that it would take days to reach', () => {
  const geophs = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1];
  const geosynchronous = [0, 0, 1e-4, 0.001, 1, 2e-4, 2, 3, (2 * Math.PI) / 1436.1, 1e8];
  expect(spice.vnorm(spice.evsgp4(1e9, geophs, geosynchronous).slice(0, 3))).toBeCloseTo(42164, -3);
  expect(() => spice.evsgp4(1e15, geophs, geosynchronous)).toThrow(
    /within 10,000 years of the epoch/,
  );
});

// Last, since nothing takes a name back.
test('the validator ignores the names that boddef gives', async () => {
  const pure = await import('node-cspice/pure');
  spice.boddef('MARS', 399);
  expect((await validate('recpgr', pure.recpgr, { count: 20 })).passed).toBe(true);
  expect(spice.bodn2c('MARS')).toBe(399);
});
