import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { beforeAll, expect, test } from 'vitest';
import { ROUTINE_NAMES } from '../../dist/core/routines.js';
import { argumentsOf } from '../../dist/validate/coordinates/case.js';
import { casesOf, ENGINES, LONGITUDES, runScript, thrownBy } from '../support/helpers.js';

beforeAll(() => native.furnsh(LONGITUDES));

function badValuesFor(good) {
  const always = [undefined, null, {}, 1n, Symbol('s')].map((value) => [value, TypeError]);
  if (typeof good === 'number')
    return [...always, ['1', TypeError], [NaN, RangeError], [-Infinity, RangeError]];
  if (typeof good === 'boolean') return [...always, [1, TypeError], ['true', TypeError]];
  if (typeof good === 'string')
    return [...always, [499, TypeError], ['MARS\0', TypeError], ['M'.repeat(1e6), RangeError]];
  const wrongTypes = [
    [1, 2],
    [1, 2, 3, 4],
    [1, '2', 3],
    'abc',
    { length: 3, 0: 1, 1: 2, 2: 3 },
    new BigInt64Array(3),
  ];
  return [...always, ...wrongTypes.map((value) => [value, TypeError]), [[1, NaN, 3], RangeError]];
}

test.each(ROUTINE_NAMES)('%s refuses each bad argument alike in both engines', (routine) => {
  const good = argumentsOf(routine, casesOf(routine, 1)[0]);
  good.forEach((value, i) => {
    for (const [bad, kind] of badValuesFor(value)) {
      const [fromNative, fromPure] = ENGINES.map(([, engine]) =>
        thrownBy(() => engine[routine](...good.with(i, bad))),
      );
      expect([fromNative.constructor, fromPure.constructor]).toEqual([kind, kind]);
      expect(fromNative.message).toMatch(
        new RegExp(`^${routine}: expected \\S+ to be .+, but got .+`),
      );
      expect(fromPure.message).toBe(fromNative.message);
    }
  });
});

test.each(ENGINES)('%s names the argument and what came', (_, engine) => {
  expect(() => engine.drdgeo(1, '2', 3, 4, 0)).toThrow(
    'drdgeo: expected lat to be a finite number, but got the string "2"',
  );
  expect(() => engine.recgeo([1, 2, 3], 4)).toThrow(
    'recgeo: expected f to be a finite number, but got undefined',
  );
  expect(() =>
    engine.mxv(
      [
        [1, 2, 3],
        [1, 2],
        [1, 2, 3],
      ],
      [1, 2, 3],
    ),
  ).toThrow('mxv: expected matrix[1] to be an array of 3 numbers, but got an array of length 2');
});

test.each(ENGINES)('%s takes typed arrays, and getters that call back in', (_, engine) => {
  const expected = engine.recgeo([3, 4, 12], 2, 0.1);
  expect(engine.recgeo(Int16Array.of(3, 4, 12), 2, 0.1)).toEqual(expected);
  const sly = Object.defineProperty([3, 4, 0], 2, {
    get: () => (engine.georec(1, 1, 1, 9, 0.5), 12),
  });
  expect(engine.recgeo(sly, 2, 0.1)).toEqual(expected);
});

test('SpiceError is one class, and the next call works', () => {
  expect(native.SpiceError).toBe(pure.SpiceError);
  for (const [, engine] of ENGINES) {
    const before = engine.dlatdr(1, 2, 3);
    const error = thrownBy(() => engine.dlatdr(0, 0, 1));
    expect(error).toBeInstanceOf(native.SpiceError);
    expect(error).toMatchObject({
      name: 'SpiceError',
      code: 'SPICE(POINTONZAXIS)',
      routine: 'dlatdr',
      message: expect.stringContaining('z-axis'),
    });
    expect(error).not.toHaveProperty('index');
    expect(error).not.toHaveProperty('traceback');
    expect(engine.dlatdr(1, 2, 3)).toEqual(before);
  }
});

test('CSPICE prints nothing, and NODE_CSPICE_TRACE=1 adds a traceback', () => {
  const source = `import { dpgrdr } from 'node-cspice/native';
    try { dpgrdr('EARTH', 0, 0, 1, 1, 0) } catch (error) { console.log(error.traceback) }`;
  expect(runScript(source)).toMatchObject({ stdout: 'undefined\n', stderr: '' });
  expect(runScript(source, { env: { ...process.env, NODE_CSPICE_TRACE: '1' } }).stdout).toBe(
    'dpgrdr_c --> DPGRDR --> DGEODR\n',
  );
});
