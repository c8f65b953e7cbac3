import vm from 'node:vm';
import { furnsh, SpiceError } from 'node-cspice/native';
import { beforeAll, describe, expect, test } from 'vitest';
import { outputWidth, ROUTINE_NAMES, ROUTINES } from '../../dist/core/routines.js';
import { argumentsOf, sharedNames } from '../../dist/validate/coordinates/case.js';
import { casesOf, ENGINES, LONGITUDES, thrownBy } from '../support/helpers.js';
import { outcome } from '../support/plain-c.js';

beforeAll(() => furnsh(LONGITUDES));

const spread = (rows) => Float64Array.from({ length: 3 * rows }, (_, i) => 1 + ((i * 0.37) % 5));

describe.each(ENGINES)('%s batch', (_, engine) => {
  const { batch } = engine;

  test.each(ROUTINE_NAMES)('%s equals the single form, in place too', (routine) => {
    const shared = { body: 'MARS', re: 3396.19, f: 0.07, azccw: false, elplsz: false };
    const cases = casesOf(routine, 40).map(({ point }) => ({ ...shared, point }));
    const width = outputWidth(routine);
    const expected = cases.flatMap((each) => {
      const result = outcome(() => engine[routine](...argumentsOf(routine, each)));
      return result.code ? Array(width).fill(NaN) : result;
    });
    const points = Float64Array.from(cases.flatMap(({ point }) => point));
    const run = (options) =>
      batch[routine](
        ...(ROUTINES[routine].takesBody ? ['MARS'] : []),
        points,
        ...sharedNames(routine).map((name) => shared[name]),
        { onError: 'nan', ...options },
      );
    expect([...run()]).toEqual(expected);
    const out = width === 3 ? points : new Float64Array(expected.length);
    expect(run({ out })).toBe(out);
    expect([...out]).toEqual(expected);
  });

  test.each([
    ['reclat', 3],
    ['dlatdr', 9],
  ])('%s is right for every overlap of out and input', (routine, width) => {
    const rows = 300;
    const expected = batch[routine](spread(rows));
    for (const shift of [-4, -3, -1, 0, 1, 3, 500]) {
      const memory = new Float64Array(20 * rows);
      const points = memory.subarray(600, 600 + 3 * rows);
      points.set(spread(rows));
      expect(
        batch[routine](points, { out: memory.subarray(600 + shift, 600 + shift + width * rows) }),
      ).toEqual(expected);
    }
  });

  test('two SharedArrayBuffers over one memory count as overlapping', () => {
    const memory = new SharedArrayBuffer(8 * 9 * 300);
    const points = new Float64Array(memory, 0, 3 * 300);
    points.set(spread(300));
    expect([...batch.dlatdr(points, { out: new Float64Array(structuredClone(memory)) })]).toEqual([
      ...batch.dlatdr(spread(300)),
    ]);
  });

  test('a failure carries its index, and the rows before it are done', () => {
    const points = spread(400);
    points.set([0, 0, 1], 3 * 211);
    const out = new Float64Array(9 * 400);
    const error = thrownBy(() => batch.dlatdr(points, { out }));
    expect(error).toBeInstanceOf(SpiceError);
    expect(error).toMatchObject({ code: 'SPICE(POINTONZAXIS)', routine: 'dlatdr', index: 211 });
    expect(out.subarray(0, 9 * 211)).toEqual(batch.dlatdr(spread(211)));
  });

  test.each([NaN, Infinity])('%s in a row is a RangeError, or a row of NaN', (bad) => {
    const points = spread(400);
    points[3 * 140 + 2] = bad;
    const error = thrownBy(() => batch.dcyldr(points));
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({
      index: 140,
      message: `dcyldr: expected points[422] (row 140) to be a finite number, but got ${bad}`,
    });
    expect(batch.dcyldr(points, { onError: 'nan' })).toEqual(
      batch.dcyldr(spread(400)).fill(NaN, 9 * 140, 9 * 141),
    );
  });

  test('a failure in place keeps the input of the rows that have no result', () => {
    const points = spread(400).fill(NaN, 3 * 140, 3 * 140 + 1);
    const before = points.slice();
    expect(() => batch.recgeo(points, 2, 0.1, { out: points })).toThrow(RangeError);
    expect(points.subarray(3 * 140)).toEqual(before.subarray(3 * 140));
  });

  test("a bad shared argument throws even with onError: 'nan'", () => {
    expect(thrownBy(() => batch.drdgeo(spread(2), 0, 0.1, { onError: 'nan' }))).toMatchObject({
      code: 'SPICE(BADRADIUS)',
      index: 0,
    });
    expect(thrownBy(() => batch.recpgr('MRAS', spread(2), 1, 0, { onError: 'nan' })).code).toBe(
      'SPICE(IDCODENOTFOUND)',
    );
  });

  test('bad arrays and options are refused', () => {
    const detached = spread(2);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    const refusals = [
      [[[1, 2, 3]], /points to be a Float64Array.*an array of length 3/],
      [[new Float32Array(3)], /got a Float32Array/],
      [[new Float64Array(4)], /multiple of 3.*length 4/],
      [[detached], /detached/],
      [[spread(2), { out: new Float64Array(5) }], /out to be a Float64Array of length 6/],
      [
        [spread(2), { out: new Float64Array(7) }],
        /of length 6, but got a Float64Array of length 7/,
      ],
      [[spread(2), { out: detached }], /of length 6/],
      [[spread(2), { onError: 'skip' }], /'throw' or 'nan'/],
      [[spread(2), { output: spread(2) }], /it has "output"/],
      [[spread(2), spread(2)], /options to be an object/],
    ];
    for (const [args, message] of refusals) {
      const error = thrownBy(() => batch.reclat(...args));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(message);
    }
  });

  test('no rows, and arrays from another realm, are fine', () => {
    expect(batch.drdgeo(new Float64Array(0), 1, 0)).toEqual(new Float64Array(0));
    expect([...batch.reclat(vm.runInNewContext('Float64Array.of(3, 4, 12)'))]).toEqual(
      engine.reclat([3, 4, 12]),
    );
  });
});
