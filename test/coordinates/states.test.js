import * as native from 'node-cspice/native';
import { beforeAll, describe, expect, test } from 'vitest';
import { ENGINES, temporaryFolder, thrownBy } from '../support/helpers.js';
import { CONSTANTS, writeFile } from '../support/kernels.js';
import { oracle, outcome } from '../support/plain-c.js';
import { trueState, trueStateJacobian } from '../support/state-truth.js';
import { PAIRS, STATES, SYSTEMS } from '../support/systems.js';

const constants = writeFile(temporaryFolder(), 'constants.tpc', CONSTANTS);
beforeAll(() => native.furnsh(constants));

const MARS = { re: 3396.19, f: (3396.19 - 3376.2) / 3396.19 };
const XFMSTA_SYSTEMS = [
  'rectangular',
  'latitudinal',
  'spherical',
  'cylindrical',
  'geodetic',
  'planetographic',
];
const onMars = (name) =>
  name === 'geodetic' || name === 'planetographic' ? { system: name, body: 'MARS', ...MARS } : name;

function expectClose(got, expected, bound) {
  got.forEach((value, i) =>
    expect(Math.abs(value - expected[i]), `entry ${i}`).toBeLessThanOrEqual(
      bound * Math.abs(expected[i]),
    ),
  );
}

test.each(PAIRS)('from %s to %s, both engines match 50-digit arithmetic', (fromName, toName) => {
  const [from, to] = [SYSTEMS[fromName], SYSTEMS[toName]];
  for (const rectangular of STATES) {
    const state = native.convertState(rectangular, 'rectangular', from);
    const jacobian = trueStateJacobian(state, from, to);
    const converted = trueState(state, from, to).map(Number);
    for (const [, engine] of ENGINES) {
      const got = engine.convertState(state, from, to);
      expectClose(
        got.map((value, i) => (i < 3 && value - converted[i] > 6 ? value - 2 * Math.PI : value)),
        converted,
        1e-12,
      );
      engine.stateJacobian(state, from, to).forEach((row, i) => {
        const largest = Math.max(...jacobian[i].map(Math.abs));
        row.forEach((value, j) => {
          // An entry that is truly zero can only be measured against its row.
          const scale =
            Math.abs(jacobian[i][j]) > 1e-12 * largest ? Math.abs(jacobian[i][j]) : largest;
          expect(Math.abs(value - jacobian[i][j]) / scale, `[${i}][${j}]`).toBeLessThan(1e-10);
        });
      });
    }
  }
});

describe.each(ENGINES)('%s', (name, engine) => {
  test('convertState agrees with xfmsta in plain C', () => {
    const calls = XFMSTA_SYSTEMS.flatMap((from) =>
      XFMSTA_SYSTEMS.flatMap((to) =>
        STATES.map((state) => [native.xfmsta(state, 'rectangular', from, 'MARS'), from, to]),
      ),
    );
    const [, ...expected] = oracle([
      ['furnsh', constants],
      ...calls.map((args) => ['xfmsta', ...args, 'MARS']),
    ]);
    calls.forEach(([state, from, to], i) => {
      // xfmsta uses the Fortran RECLAT, whose last bit can differ from that of reclat_c.
      const nativeBound = to === 'latitudinal' ? 2 * Number.EPSILON : 0;
      expectClose(
        engine.convertState(state, onMars(from), onMars(to)),
        expected[i],
        name === 'native' ? nativeBound : 1e-12,
      );
    });
  });

  test('on the z-axis too, where only a velocity along it is allowed', () => {
    const velocities = [
      [0, 0, 2.5],
      [0, 0, -1],
      [0, 0, 0],
      [1e-9, 0, 2],
      [0, -3, 0],
    ];
    const calls = XFMSTA_SYSTEMS.flatMap((to) =>
      [7000, -7000, 0].flatMap((z) => velocities.map((velocity) => [[0, 0, z, ...velocity], to])),
    );
    const [, ...expected] = oracle([
      ['furnsh', constants],
      ...calls.map(([state, to]) => ['xfmsta', state, 'rectangular', to, 'MARS']),
    ]);
    expect(expected.filter(({ code }) => code === 'SPICE(INVALIDSTATE)')).toHaveLength(30);
    calls.forEach(([state, to], i) => {
      const got = outcome(() => engine.convertState(state, 'rectangular', onMars(to)));
      if (expected[i].code) return expect(got).toEqual(expected[i]);
      // Below the origin, xfmsta's rate of radius or altitude has the wrong sign.
      const sign = state[2] < 0 && !/^(rectangular|cylindrical)$/i.test(to) ? -1 : 1;
      const truth = expected[i].map((value, k) => (k < 3 ? value : sign * value));
      expectClose(got, truth, 1e-15);
    });
    expect(
      engine.convertState([0, 0, -7, 0, 0, 2], 'rectangular', SYSTEMS['azel, clockwise and up']),
    ).toEqual([7, 0, -Math.PI / 2, -2, 0, 0]);
    expect(
      thrownBy(() => engine.stateJacobian([0, 0, 7, 0, 0, 1], 'rectangular', 'spherical')),
    ).toMatchObject({ code: 'SPICE(POINTONZAXIS)', routine: 'stateJacobian' });
  });

  test.each(Object.keys(SYSTEMS))('%s: a state on the negative z-axis comes back', (name) => {
    const state = [0, 0, -7000, 0, 0, -1];
    const there = engine.convertState(state, 'rectangular', SYSTEMS[name]);
    const isHeight = ['rectangular', 'cylindrical'].includes(SYSTEMS[name]);
    expect(there.slice(3).filter((rate) => rate !== 0)).toEqual([isHeight ? -1 : 1]);
    expect(engine.convertState(there, SYSTEMS[name], 'rectangular')).toEqual(
      state.map((value) => expect.closeTo(value, 10)),
    );
    expect([
      ...engine.batch.convertState(Float64Array.from(state), 'rectangular', SYSTEMS[name]),
    ]).toEqual(there);
  });

  test.each(['convertState', 'stateJacobian'])('batch %s equals the single form', (routine) => {
    const to = SYSTEMS['planetographic, west'];
    const rows = [STATES[0], [0, 0, 7000, 1, 0, 0], STATES[1], [1, 2, 3, 4, NaN, 6]];
    const flat = Float64Array.from(rows.flat());
    const single = (state) => engine[routine](state, 'rectangular', to).flat();
    const failed = single(rows[0]).fill(NaN);
    expect([...engine.batch[routine](flat, 'rectangular', to, { onError: 'nan' })]).toEqual(
      [single(rows[0]), failed, single(rows[2]), failed].flat(),
    );
    expect(thrownBy(() => engine.batch[routine](flat, 'rectangular', to))).toMatchObject({
      routine,
      index: 1,
    });
    expect(
      thrownBy(() => engine.batch[routine](flat.subarray(12), 'rectangular', to)),
    ).toMatchObject({ name: 'RangeError', index: 1 });
    expect(
      thrownBy(() =>
        engine.batch[routine](flat, 'rectangular', { ...to, re: -1 }, { onError: 'nan' }),
      ).code,
    ).toBe('SPICE(VALUEOUTOFRANGE)');
  });

  test('batch convertState works in place', () => {
    const flat = Float64Array.from(STATES.flat());
    engine.batch.convertState(flat, 'rectangular', 'spherical', { out: flat });
    expect([...flat]).toEqual(
      STATES.flatMap((state) => engine.convertState(state, 'rectangular', 'spherical')),
    );
  });

  test('bad systems and states are refused', () => {
    const convert =
      (from, state = STATES[0]) =>
      () =>
        engine.convertState(state, from, from);
    expect(convert('geodetic')).toThrow(/expected from to be .*\{ system: 'geodetic', re, f \}/);
    expect(convert({ system: 'geodetic', re: 1 })).toThrow('expected from.f to be a finite number');
    expect(convert({ system: 'azel', azccw: 1, elplsz: true })).toThrow(
      'expected from.azccw to be a boolean',
    );
    expect(convert('spherical', [1, 2, 3])).toThrow('expected state to be an array of 6 numbers');
    expect(convert({ system: 'geodetic', re: 1, f: 2 })).toThrow(engine.SpiceError);
    expect(
      thrownBy(() => engine.convertState([1e308, 1, 1, 0, 1e308, 0], 'latitudinal', 'rectangular'))
        .code,
    ).toBe('SPICE(NUMERICOVERFLOW)');
  });

  test('WGS84 and GRS80 have their published polar radii', () => {
    const polar = (system) =>
      engine.convertState([0, Math.PI / 2, 0, 0, 0, 0], system, 'rectangular')[2];
    expect(polar(engine.WGS84)).toBeCloseTo(6356.752314245, 9);
    expect(polar(engine.GRS80)).toBeCloseTo(6356.75231414, 9);
  });
});
