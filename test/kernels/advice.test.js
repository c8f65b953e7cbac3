import path from 'node:path';
import * as spice from 'node-cspice/native';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { addon } from '../../dist/addon/load.js';
import { hasRealKernels, realKernel, temporaryFolder, thrownBy } from '../support/helpers.js';
import { CONSTANTS, everySegmentType, textKernel, writeFile } from '../support/kernels.js';
import { writeKernels, writeSpk } from '../support/kernels.js';

const folder = temporaryFolder();
const DAY = 86400;
const days = (first, last) => ({ first: (first - 0.5) * DAY, last: (last - 0.5) * DAY });
const ephemeris = writeSpk(path.join(folder, 'de440s.bsp'), [
  { body: 6, ...days(0, 30) },
  { body: 3, ...days(0, 30) },
  { body: 399, center: 3, ...days(0, 60) },
  { body: -82, center: 606, ...days(0, 4) },
  { body: -82, center: 6, ...days(10, 15) },
  { body: -82, center: 6, ...days(15, 20) },
]);
const [, ck, pck] = everySegmentType(folder, 20);
const [, , clock] = writeKernels(folder);
const messageOf = (call) => thrownBy(call).message;
const seen = (target, day) =>
  messageOf(() => spice.spkpos(target, day * DAY, 'J2000', 'NONE', 'EARTH'));

beforeEach(() => {
  spice.kclear();
  spice.loadLeapSeconds();
  spice.furnsh(ephemeris);
});

test('a missing ephemeris is explained from what is loaded', () => {
  expect(seen('SATURN', 1)).toMatch(
    /No loaded SPK holds SATURN \(699\), but SATURN BARYCENTER \(6\) is there/,
  );
  expect(seen('CASSINI', 8)).toMatch(
    /CASSINI \(-82\) is not covered.* 2000 JAN 11 00:00:00.000 to 2000 JAN 21 00:00:00.000 TDB\.$/,
  );
  expect(seen('CASSINI', 1)).toMatch(
    /CASSINI \(-82\) → TITAN \(606\) stops there: no loaded SPK holds TITAN/,
  );
  expect(seen('SATURN BARYCENTER', 40)).toMatch(
    /EARTH \(399\) → EARTH BARYCENTER \(3\) stops there: .* to 2000 JAN 31 00:00:00.000 TDB/,
  );
  expect(seen('SATURN BARYCENTER', 29.5 + 1e-9)).toMatch(/nearest loaded span/);
  expect(seen('SUN', 1)).toMatch(/No loaded SPK holds SUN \(10\)\. Load one that does\.$/);
});

test('light time that reaches back before the coverage is explained', () => {
  expect(
    messageOf(() => spice.spkezr('SATURN BARYCENTER', 0.01 - DAY / 2, 'J2000', 'LT', 'EARTH')),
  ).toMatch(/SATURN BARYCENTER \(6\) is not covered.* 2000 JAN 01 00:00:00.000 to/);
});

test('a row of NaN costs no inquiry, and a thrown row is explained', () => {
  const inquiries = vi.spyOn(addon.functions, 'loadedSegments');
  const run = (options) =>
    spice.batch.spkpos('CASSINI', Float64Array.of(8 * DAY, 9e9), 'J2000', 'NONE', '3', options);
  expect([...run({ onError: 'nan' }).lts]).toEqual([NaN, NaN]);
  expect(inquiries).not.toHaveBeenCalled();
  expect(run).toThrow('nearest loaded span');
  expect(inquiries).toHaveBeenCalled();
  inquiries.mockRestore();
});

test('a missing binary PCK or its span is named', () => {
  const turn = () => spice.pxform('ITRF93', 'J2000', 100);
  expect(turn).toThrow('No loaded PCK holds ITRF93');
  spice.furnsh(pck);
  expect(turn).toThrow('span is 2000 JAN 01 12:00:00.000 to 2000 JAN 01 12:00:19.000 TDB.');
});

test('a missing CK, clock, span or gap is named', () => {
  const frame = (id) => [
    `FRAME_CAMERA${-id} = ${id}`,
    ...[`NAME = 'CAMERA${-id}'`, 'CLASS = 3', `CLASS_ID = ${id}`, 'CENTER = 399'].map(
      (rest) => `FRAME_${id}_${rest}`,
    ),
    `CK_${id}_SCLK = -77`,
  ];
  spice.furnsh(Buffer.from(textKernel(...frame(-1001), ...frame(-1002))));
  const turn = (et) => () => spice.pxform('J2000', 'CAMERA1002', et);
  expect(turn(0)).toThrow('No loaded CK holds CAMERA1002 (CK ID -1002).');
  spice.furnsh(ck);
  expect(turn(0)).toThrow('load the SCLK kernel of -77');
  spice.furnsh(clock);
  const span = (...ticks) =>
    ticks.map((each) => spice.timout(spice.sct2e(-77, each), 'YYYY MON DD HR:MN:SC.### ::TDB'));
  expect(turn(0)).toThrow(
    `not covered at that time. Its nearest loaded span is ${span(0, 19.5).join(' to ')}`,
  );
  expect(turn(spice.sct2e(-77, 3.9))).toThrow(
    `has a gap at that time. Its nearest loaded span is ${span(4, 4.5).join(' to ')}`,
  );
});

test.each([
  [() => spice.spkezr('MRAS', 0, 'J2000', 'NONE', 'EARTH'), 'MARS'],
  [() => spice.spkpos('EARTH', 0, 'J2000', 'NONE', 'saturn barycentre'), 'SATURN BARYCENTER'],
  [() => spice.spkpos('EARTH', 0, 'ECLIPTJ2000', 'NONE', '3'), 'ECLIPJ2000'],
  [() => spice.bodvrd('Jupitor', 'RADII'), 'JUPITER'],
  [() => spice.bodvrd('MY PROBBE', 'RADII'), 'MY PROBE'],
  [() => spice.recpgr('Vensu', [1, 2, 3], 1, 0), 'VENUS'],
  [() => spice.pxform('J2000', 'IAU-MARS', 0), 'IAU_MARS'],
  [() => spice.sxform('Moon', 'J2000', 0), 'IAU_MOON'],
  [() => spice.batch.pxform('J200', 'J2000', Float64Array.of(0), { onError: 'nan' }), 'J2000'],
])('a misspelt name gets the nearest: %#', (call, name) => {
  spice.furnsh(Buffer.from(textKernel("NAIF_BODY_NAME = 'MY PROBE'", 'NAIF_BODY_CODE = -999')));
  expect(call).toThrow(`Did you mean '${name}'?`);
});

test('a name that is near to none gets no suggestion', () => {
  expect(seen('QWERTYUIOP', 0)).not.toContain('Did you mean');
});

test('a missing constant never sends the user to a file that is loaded', () => {
  expect(() => spice.bodvrd('MARS', 'RADII')).toThrow('such as pck00011.tpc');
  spice.furnsh(writeFile(folder, 'pck00011.tpc', CONSTANTS));
  const messages = [
    () => spice.bodvrd('MARS BARYCENTER', 'RADII'),
    () => spice.bodvrd('VENUS', 'RADII'),
    () => spice.pxform('IAU_VENUS', 'J2000', 0),
    () => spice.bodvrd('MARS', 'RADIUS'),
    () => spice.bodvrd('MARS', 'GM'),
  ].map(messageOf);
  expect(messages).toEqual(
    [
      "ask for 'MARS'",
      'RADII for 3 other bodies, but not for VENUS',
      'PM for 2 other bodies, but not for VENUS',
      'give only PM, POLE_DEC, POLE_RA, RADII',
      'gm_de440.tpc',
    ].map((part) => expect.stringContaining(part)),
  );
  expect(messages.join()).not.toContain('pck00011');
});

describe.skipIf(!hasRealKernels)('on real kernels', () => {
  test("Cassini's camera is traced to the spacecraft's CK", () => {
    const names = ['cas00084.tsc', 'cas_v37.tf', '04135_04171pc_psiv2.bc'];
    spice.furnsh(names.map((name) => realKernel(`cassini/${name}`)));
    expect(() => spice.pxform('CASSINI_ISS_NAC', 'J2000', spice.toEt('2005-01-01'))).toThrow(
      /CASSINI_SC_COORD \(CK ID -82000\) is not covered.* to 2004 JUN \d\d/,
    );
  });
});
