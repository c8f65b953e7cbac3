import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { validate } from 'node-cspice/validate';
import { describe, expect, test } from 'vitest';
import { outputWidth, ROUTINE_NAMES } from '../../dist/core/routines.js';
import { argumentsOf } from '../../dist/validate/coordinates/case.js';
import { casesOf } from '../support/helpers.js';

const flat =
  (routine) =>
  (...args) =>
    pure[routine](...args).flat();
const failingRegions = ({ regions }) =>
  regions.filter(({ failed }) => failed > 0).map(({ region }) => region);

describe.each(ROUTINE_NAMES)('%s', (routine) => {
  test('the pure engine passes, and leaves no kernel loaded', async () => {
    const report = await validate(routine, pure[routine]);
    expect(report).toMatchObject({
      passed: true,
      failed: 0,
      routine,
      toolkit: 'CSPICE_N0067',
      diagnosis: [],
    });
    expect(report.cases).toBeGreaterThanOrEqual(1600);
    expect(native.ktotal('ALL')).toBe(0);
  });

  test('a relative error of 1e-9 in any one entry fails', async () => {
    const [first] = casesOf(routine, 1);
    const typical = flat(routine)(...argumentsOf(routine, first));
    for (let k = 0; k < outputWidth(routine); k++) {
      if (typical[k] === 0) continue;
      const report = await validate(
        routine,
        (...args) =>
          flat(routine)(...args).map((value, i) => (i === k ? value * (1 + 1e-9) : value)),
        { count: 30 },
      );
      expect([report.passed, report.diagnosis], `entry ${k}`).toEqual([false, []]);
    }
  });
});

test.each([
  'surface',
  'orbit',
  'deep-space',
  'interior',
  'north-pole',
  'south-pole',
  'date-line',
  'spherical',
  'flat',
  'prolate',
  'extreme-scales',
])('an error of 1e-9 confined to %s fails there alone', async (region) => {
  const seen = new Set();
  await validate('dgeodr', (...args) => void seen.add(String(args)), {
    regions: [region],
    count: 40,
  });
  const report = await validate(
    'dgeodr',
    (...args) =>
      flat('dgeodr')(...args).map((value, k) =>
        k === 0 && seen.has(String(args)) ? value * (1 + 1e-9) : value,
      ),
    { count: 40 },
  );
  expect(failingRegions(report)).toEqual([region]);
  expect(report.notes).toContain(`The failures are confined to: ${region}.`);
});

test('the report marks where CSPICE itself is uncertain', async () => {
  const { regions, notes } = await validate('dlatdr', pure.dlatdr);
  const named = (name) => regions.find(({ region }) => region === name);
  expect(named('north-pole').max).toBeGreaterThan(1e-6);
  expect(named('north-pole').uncertain).toBeGreaterThan(100);
  expect(named('orbit')).toMatchObject({ uncertain: 0, failed: 0 });
  expect(named('orbit').median).toBeLessThan(named('orbit').p99);
  expect(notes.join()).toMatch(/CSPICE's own result is uncertain/);
});

test.each([
  ['NaN in one case', (n, result) => (n === 77 ? result.with(4, NaN) : result), /dy\/dlat is NaN/],
  [
    'a throw in one case',
    (n, result) => (n === 77 ? undefined.x : result),
    /refused input that CSPICE accepts: TypeError/,
  ],
  ['nothing in one case', (n, result) => (n === 77 ? undefined : result), /it returned undefined/],
  [
    'a wrong shape in one case',
    (n, result) => (n === 77 ? result.slice(1) : result),
    /not 3 rows of 3 numbers/,
  ],
  [
    'text for a number in one case',
    (n, result) => (n === 77 ? result.map(String) : result),
    /not 3 rows of 3 numbers/,
  ],
])('%s fails', async (_, spoil, problem) => {
  let n = 0;
  const report = await validate('drdgeo', (...args) => spoil(n++, flat('drdgeo')(...args)));
  expect(report).toMatchObject({ passed: false, failed: 1 });
  expect(report.worst[0].problem).toMatch(problem);
  expect(JSON.parse(JSON.stringify(report))).toEqual(report);
});

test('an answer where CSPICE refuses fails, and all NaN counts as refusing', async () => {
  const orElse =
    (value) =>
    (...args) => {
      try {
        return pure.dlatdr(...args);
      } catch {
        return Array(9).fill(value);
      }
    };
  const report = await validate('dlatdr', orElse(0));
  expect(failingRegions(report)).toEqual(['refused']);
  expect(report.worst[0]).toMatchObject({
    expected: 'SPICE(POINTONZAXIS)',
    problem: expect.stringContaining('It answered'),
  });
  expect((await validate('dlatdr', orElse(NaN))).passed).toBe(true);
});

test('another range of longitudes passes with a note, but a huge multiple of a turn does not', async () => {
  const turned = (turns) => (point) =>
    pure
      .reclat(point)
      .map((value, k) => (k === 1 && value < 0 ? value + turns * 2 * Math.PI : value));
  const report = await validate('reclat', turned(1));
  expect(report.passed).toBe(true);
  expect(report.notes.join()).toMatch(/range of lon differs/);
  expect((await validate('reclat', pure.reclat)).notes).toEqual([]);
  expect((await validate('reclat', turned(2 ** 60))).passed).toBe(false);
});

test('checking no case is not a pass', async () => {
  for (const options of [{ count: 0 }, { regions: [] }])
    expect(await validate('reclat', pure.reclat, options)).toMatchObject({
      passed: false,
      cases: 0,
    });
});

test('the candidate may be async, change its argument, and reuse its result', async () => {
  const result = new Float64Array(3);
  const candidate = async (point, re, f) => {
    result.set(pure.recgeo(point, re, f));
    point.fill(0);
    return result;
  };
  expect((await validate('recgeo', candidate, { count: 20 })).passed).toBe(true);
});

test('options choose the regions, shape, count, seed and tolerance', async () => {
  const { re, f } = pure.WGS84;
  const onlyWgs84 = (point) => pure.recgeo(point, re, f).map((value) => value * (1 + 1e-10));
  const options = {
    shape: pure.WGS84,
    regions: ['orbit', 'surface'],
    count: 7,
    seed: 3,
    tolerance: 1e-9,
  };
  const report = await validate('recgeo', onlyWgs84, options);
  expect(report).toMatchObject({
    passed: true,
    cases: 14,
    seed: 3,
    regions: [{ region: 'orbit' }, { region: 'surface' }],
  });
  expect(await validate('recgeo', onlyWgs84, options)).toEqual(report);
  expect((await validate('recgeo', onlyWgs84, { ...options, seed: 4 })).worst).not.toEqual(
    report.worst,
  );
  for (const change of [{ tolerance: undefined }, { shape: undefined }])
    expect((await validate('recgeo', onlyWgs84, { ...options, ...change })).passed).toBe(false);
});

test('a worst case can be pasted back', async () => {
  const [worst] = (await validate('recazl', () => [1, 2, 3])).worst;
  expect(new Function('recazl', `return ${worst.call}`)(native.recazl)).toEqual(worst.expected);
  expect(native.recazl(...worst.args)).toEqual(worst.expected);
});

test.each([
  ['subpnt', {}, /routine to be one of drdgeo/],
  ['reclat', { regions: ['moon'] }, /a region \(surface, orbit/],
  ['reclat', { regions: ['flat'] }, /a region that applies to reclat/],
  ['reclat', { tolerence: 1 }, /it has "tolerence"/],
  ['reclat', { tolerance: Infinity }, /finite/],
  ['reclat', { count: 1.5 }, /an integer/],
  ['recgeo', { shape: { re: 1, f: 1 } }, /less than 1/],
  ['recpgr', { body: 'nowhere' }, /nowhere/],
])('bad use is an error: %s with %j', (routine, options, message) =>
  expect(validate(routine, () => [0, 0, 0], options)).rejects.toThrow(message),
);

test.each([
  [
    'reclat',
    'a longitude of 0 on the negative x-axis',
    ([x, y, z]) => pure.reclat([x, y, z]).with(1, Math.sign(y) * Math.abs(Math.atan2(y, x))),
  ],
  [
    'recgeo',
    'NaN on the equator',
    (point, ...shape) =>
      pure.recgeo(point, ...shape).map((value) => (point[2] === 0 ? NaN : value)),
  ],
  [
    'georec',
    'NaN at altitude 0',
    (...args) => pure.georec(...args).map((value) => (args[2] === 0 ? NaN : value)),
  ],
])('%s with %s fails on the axes', async (routine, _, candidate) => {
  expect(failingRegions(await validate(routine, candidate))).toContain('axes');
});

test('the pure engine passes on a very prolate body', async () => {
  expect(
    (
      await validate('drdgeo', pure.drdgeo, {
        shape: { re: 1, f: -10 },
        regions: ['interior'],
        count: 5000,
      })
    ).passed,
  ).toBe(true);
});

test('notes explain why textbook code fails', async () => {
  const naive = await validate('reclat', ([x, y, z]) =>
    pure.reclat([x, y, z]).with(0, Math.sqrt(x * x + y * y + z * z)),
  );
  expect(naive.notes.join()).toMatch(/confined to: extreme-scales.*overflows/);
  const earthOnly = await validate('recgeo', (point) =>
    pure.recgeo(point, pure.WGS84.re, pure.WGS84.f),
  );
  expect(earthOnly.notes.join()).toMatch(/know only WGS 84/);
});
