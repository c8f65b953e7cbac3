import fs from 'node:fs';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { beforeEach, describe, expect, test } from 'vitest';
import { hasRealKernels, realKernel, temporaryFolder, thrownBy } from '../support/helpers.js';
import {
  segmentArguments,
  textKernel,
  writeFile,
  writeKernels,
  writeSpk,
} from '../support/kernels.js';
import { oracle, outcome } from '../support/plain-c.js';

const folder = temporaryFolder();
const kernels = [spice.loadLeapSeconds(), ...writeKernels(folder)];
beforeEach(() => spice.kclear());

/** Makes the same calls here and in plain C, and returns the results, which must be the same bits. */
function expectPlainC(files, calls) {
  const all = [...files.map((file) => ['furnsh', file]), ...calls];
  const ours = all.map(([routine, ...args]) => outcome(() => spice[routine](...args)));
  const theirs = oracle(all);
  all.forEach((call, i) =>
    expect(ours[i], JSON.stringify(call).slice(0, 200)).toEqual(
      theirs[i]?.length === 0 ? ours[i] && [] : theirs[i],
    ),
  );
  return theirs.slice(files.length);
}

const ET = 123456.789;
const STATION = [-2353.6, -4641.3, 3677.1];
const many = Array.from({ length: 1500 }, (_, i) => i / 7);

test('the pool gives back all that was put in', () => {
  const strings = ['', "it's", ' lead', 'x'.repeat(80), ...many.map(String)];
  const results = expectPlainC(
    [],
    [
      ['pdpool', 'BODY7_MANY', many],
      ['gdpool', 'BODY7_MANY', 0],
      ['bodvcd', 7, 'MANY'],
      ['pipool', 'I', [3, -(2 ** 31), 7]],
      ['gipool', 'I', 0],
      ['gcpool', 'I', 0],
      ['pcpool', 'C', strings],
      ['gcpool', 'C', 0],
      ['gcpool', 'C', 3],
      ['gdpool', 'C', 0],
      ['pdpool', 'N'.repeat(33), [1]],
    ],
  );
  expect([results[1], results[2], results[7]]).toEqual([many, many, strings]);
});

test('ktotal, kdata and kinfo describe the kernels as plain C does', () => {
  const meta = writeFile(
    folder,
    'all.tm',
    textKernel(
      `PATH_VALUES = '${folder}'`,
      "PATH_SYMBOLS = 'K'",
      "KERNELS_TO_LOAD = ( '$K/planets.bsp' '$K/clock.tsc' )",
    ),
  );
  const files = [kernels[0], meta, kernels[2]];
  const kinds = ['ALL', 'spk', 'TEXT META', 'CK', 'other', ''];
  expectPlainC(files, [
    ...kinds.map((kind) => ['ktotal', kind]),
    ['gcpool', 'PATH_VALUES', 0],
    ['gcpool', 'KERNELS_TO_LOAD', 0],
  ]);
  const calls = [
    ...kinds
      .slice(0, 4)
      .flatMap((kind) => [-1, 0, 1, 2, 3, 4, 5].map((which) => ['kdata', which, kind])),
    ...[...kernels, 'none'].map((file) => ['kinfo', file]),
  ];
  const described = calls.map(([routine, ...args]) => {
    const info = spice[routine](...args);
    if (info) expect(info.handle !== 0).toBe(info.type === 'SPK');
    return info && [...(routine === 'kdata' ? [info.file] : []), info.type, info.source];
  });
  expect(described).toEqual(
    oracle([...files.map((file) => ['furnsh', file]), ...calls]).slice(files.length),
  );
});

test('an SPK is written byte for byte as plain C writes it, from nested or flat states', () => {
  const [inC, nested, flat] = ['c.bsp', 'nested.bsp', 'flat.bsp'].map((name) =>
    path.join(folder, name),
  );
  const args = segmentArguments({ body: 499, center: 10 });
  oracle([
    ['spkopn', inC, 'test', 0],
    ['spkw09', 0, ...args],
    ['spkcls', 0],
  ]);
  writeSpk(nested, [{ body: 499, center: 10 }]);
  const handle = spice.spkopn(flat, 'test', 0);
  expect(() => spice.spkw09(handle, ...args.with(8, [1, 2]))).toThrow(
    'expected states to be an array of 2 rows',
  );
  expect(thrownBy(() => spice.spkcls(handle)).code).toBe('SPICE(NOSEGMENTSFOUND)');
  spice.spkw09(handle, ...args.with(7, Float64Array.from(args[7].flat())));
  spice.spkcls(handle);
  expect(thrownBy(() => spice.spkcls(handle)).code).toBe('SPICE(NOSUCHHANDLE)');
  // CSPICE leaves the unused end of a record as its buffer happened to be.
  const used = (file) => fs.readFileSync(file).subarray(3072, 3072 + 8 * (7 * 111 + 3));
  for (const file of [nested, flat]) {
    expect(used(file)).toEqual(used(inC));
    expect(fs.readFileSync(file).subarray(0, 1024 + 64)).toEqual(
      fs.readFileSync(inC).subarray(0, 1024 + 64),
    );
  }
  expect(thrownBy(() => spice.spkopn(flat, 'test', 0)).code).toBe('SPICE(FILEOPENFAIL)');
});

test('spkobj and spkcov return lists of any length', () => {
  const bodies = Array.from({ length: 1200 }, (_, i) => ({ body: 1000 + i, count: 2 }));
  const gaps = Array.from({ length: 1200 }, (_, i) => ({
    body: 5,
    first: 10 * i,
    last: 10 * i + 3,
    count: 2,
  }));
  const file = writeSpk(path.join(folder, 'many.bsp'), [...bodies, ...gaps]);
  expect(spice.spkobj(file)).toEqual([5, ...bodies.map(({ body }) => body)]);
  expect(spice.spkcov(file, 5)).toEqual(gaps.flatMap(({ first, last }) => [first, last]));
  expect(thrownBy(() => spice.spkobj(kernels[2])).code).toBe('SPICE(INVALIDFILETYPE)');
});

test('what CSPICE would cut short is refused', () => {
  spice.loadLeapSeconds();
  const cut = [
    () => spice.pcpool('C', ['x'.repeat(81)]),
    () => spice.pcpool('C', ['é'.repeat(41)]),
    () => spice.spkopn(path.join(folder, 'x.bsp'), 'n'.repeat(61), 0),
    () => spice.timout(0, `${'x'.repeat(252)} YYYY`),
    () => spice.spkopn(path.join(folder, 'x.bsp '), 'n', 0),
    () => spice.timout(0, 'MONTH '.repeat(35)),
    () => spice.timout(0, 'DD'.repeat(101)),
    () => spice.timout(0, `SC.${'#'.repeat(60)}`),
  ];
  for (const call of cut) expect(call).toThrow(RangeError);
});

test('spheroid gives a geodetic system, but not for a triaxial body', () => {
  spice.furnsh(kernels[2]);
  expect(spice.spheroid('Mars')).toEqual({
    system: 'geodetic',
    re: 3396.19,
    f: expect.closeTo(0.0058860076, 10),
  });
  expect(thrownBy(() => spice.spheroid('PHOBOS'))).toMatchObject({
    code: 'SPICE(NOTSUPPORTED)',
    message: expect.stringContaining('triaxial'),
  });
});

test('errors for missing kernels say what to load', () => {
  for (const call of [
    () => spice.str2et('2005-01-01'),
    () => spice.et2utc(0, 'C', 0),
    () => spice.deltet(0, 'ET'),
    () => spice.toDate(0),
  ]) {
    expect(call).toThrow('Call loadLeapSeconds()');
  }
  expect(() => spice.spkezr('MARS', 0, 'J2000', 'NONE', 'SUN')).toThrow('Load an ephemeris (SPK)');
  expect(() => spice.pxform('IAU_MARS', 'J2000', 0)).toThrow('Load planetary constants (PCK)');
});

describe('batches', () => {
  const ets = Float64Array.of(1234.5, 1e9, ET, NaN);
  const good = [0, 2];
  beforeEach(() => kernels.forEach((file) => spice.furnsh(file)));

  test.each([
    ['spkezr', 'states', 6],
    ['spkpos', 'positions', 3],
  ])('%s equals the single form', (routine, key, width) => {
    const run = (epochs, options) =>
      spice.batch[routine]('MARS', epochs, 'IAU_EARTH', 'LT+S', 'EARTH', options);
    const singles = [...ets].map((et, i) =>
      good.includes(i)
        ? outcome(() => spice[routine]('MARS', et, 'IAU_EARTH', 'LT+S', 'EARTH'))
        : Array(width + 1).fill(NaN),
    );
    const expected = {
      [key]: Float64Array.from(singles.flatMap((row) => row.slice(0, width))),
      lts: Float64Array.from(singles, (row) => row[width]),
    };
    expect(run(ets, { onError: 'nan' })).toEqual(expected);
    const inPlace = ets.slice();
    const main = new Float64Array(4 * width);
    expect(run(inPlace, { onError: 'nan', out: { [key]: main, lts: inPlace } })[key]).toBe(main);
    expect({ [key]: main, lts: inPlace }).toEqual(expected);
    expect(thrownBy(() => run(ets))).toMatchObject({
      code: 'SPICE(SPKINSUFFDATA)',
      routine,
      index: 1,
    });
    expect(thrownBy(() => run(ets.subarray(2)))).toMatchObject({ name: 'RangeError', index: 1 });
    expect(() => run(ets, { out: { [key]: main, lts: main.subarray(0, 4) } })).toThrow('overlap');
    expect(
      thrownBy(() =>
        spice.batch[routine]('MRAS', ets, 'J2000', 'NONE', 'EARTH', { onError: 'nan' }),
      ).code,
    ).toBe('SPICE(IDCODENOTFOUND)');
  });

  test.each(['pxform', 'sxform'])('%s equals the single form', (routine) => {
    const epochs = ets.subarray(0, 3);
    expect([...spice.batch[routine]('IAU_MARS', 'J2000', epochs)]).toEqual(
      [...epochs].flatMap((et) => spice[routine]('IAU_MARS', 'J2000', et).flat()),
    );
  });

  test('xfmsta equals the single form', () => {
    const state = [...STATION, 1, 2, 3];
    const states = Float64Array.of(0, 0, 1, 1, 0, 0, ...state);
    spice.batch.xfmsta(states, 'RECTANGULAR', 'GEODETIC', 'MARS', { out: states, onError: 'nan' });
    expect([...states]).toEqual([
      ...Array(6).fill(NaN),
      ...spice.xfmsta(state, 'RECTANGULAR', 'GEODETIC', 'MARS'),
    ]);
  });
});

describe.skipIf(!hasRealKernels)('on real kernels', () => {
  const names = [
    'naif0012.tls',
    'pck00011.tpc',
    'earth_031228_231229_predict.bpc',
    'earth_topo_050714.tf',
    'earthstns_itrf93_050714.bsp',
  ];

  test.each(['de405s_littleendian.bsp', 'de405s_bigendian.bsp'])(
    '%s gives the bits of plain C',
    (spk) => {
      const results = expectPlainC([...names, spk].map(realKernel), [
        ['spkezr', 'MARS', 1.6e8, 'DSS-14_TOPO', 'CN+S', 'DSS-14'],
        ['sxform', 'ITRF93', 'IAU_MOON', 1.6e8],
        ['spkobj', realKernel(spk)],
        ['spkcov', realKernel(spk), 301],
        ['ktotal', 'PCK'],
      ]);
      expect(results.every(Array.isArray)).toBe(true);
    },
  );

  test.each(['naif0009.tls', 'pck00010.tpc', 'pck00011.tpc', 'earth_topo_050714.tf'])(
    '%s, saved as UTF-16 with CRLF, fills the pool as plain C does',
    (name) => {
      const [, variables] = oracle([
        ['furnsh', realKernel(name)],
        ['gnpool', '*', 0],
      ]);
      const calls = variables.flatMap((variable) => [
        ['gdpool', variable, 0],
        ['gcpool', variable, 0],
      ]);
      const text = fs.readFileSync(realKernel(name), 'latin1').trimEnd().replaceAll('\n', '\r\n');
      spice.furnsh(writeFile(folder, name, Buffer.from(`\ufeff${text}`, 'utf16le')));
      expect(variables.length).toBeGreaterThan(4);
      expect(calls.map(([routine, ...args]) => spice[routine](...args))).toEqual(
        oracle([['furnsh', realKernel(name)], ...calls]).slice(1),
      );
    },
  );
});
