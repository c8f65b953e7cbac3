// Every batch against its single form.
import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';
import { ET, loadMission, removeMission } from '../support/mission.js';
import { flatten } from '../support/plain-c.js';
import { withGoodArguments } from './all.js';
import { arraysOf, batched, gathered, varies } from './batched.js';

beforeAll(loadMission);
afterAll(removeMission);

const isNumbers = (input) => varies(input) && input.kind.form !== 'text';

/** Another row: times move on, and whatever has no other constraint grows a little. */
function nudged({ kind }, value, row) {
  if (kind.form !== 'number' || kind.perRow === false || kind.typed) return value;
  const grow = (item) => (Array.isArray(item) ? item.map(grow) : item * (1 + 1e-4 * row));
  return grow(value);
}

/** What the single form gives for each row, as a batch lays it out. */
function expected(engine, plan, rows) {
  const { name, inputs, outputs, routine } = plan;
  const singles = rows.map((row) =>
    engine[name](...row.flatMap((arg, k) => (inputs[k].kind.spread ? arg : [arg]))),
  );
  const whole = singles.map((each) =>
    outputs.length === 1 && each !== undefined ? { [outputs[0].name]: each } : each,
  );
  const columns = outputs.flatMap(({ name: key, kind }) =>
    kind.fields
      ? Object.keys(kind.fields).map((field) => [field, whole.map((each) => each?.[key][field])])
      : [[routine.batchNames?.[key] ?? key, whole.map((each) => each?.[key])]],
  );
  const arrays = columns.map(([key, values]) => {
    if (typeof values[0] === 'string') return [key, values.map((text) => text ?? '')];
    const missing = flatten(values[0]).fill(NaN);
    return [
      key,
      Float64Array.from(values.flatMap((each) => (each === undefined ? missing : flatten(each)))),
    ];
  });
  if (routine.found) arrays.push(['found', Uint8Array.from(singles, (each) => each !== undefined)]);
  return arrays.length === 1 ? arrays[0][1] : Object.fromEntries(arrays);
}

const mapArrays = (result, change) =>
  result.length === undefined
    ? Object.fromEntries(Object.entries(result).map(([key, array]) => [key, change(array)]))
    : change(result);

test('batch has the described batches and the functions on states', () => {
  const names = (plans) =>
    [...plans.map(({ name }) => name), 'convertCovariance', 'convertState', 'stateJacobian'].sort();
  expect(Object.keys(native.batch).sort()).toEqual(names(batched));
  expect(Object.keys(pure.batch).sort()).toEqual(
    names(batched.filter(({ routine }) => routine.pure)),
  );
});

function expectLikeSingles(engine, plan, args) {
  const { name, inputs } = plan;
  const good = gathered(plan, args);
  const rows = [0, 1, 2].map((row) => good.map((value, k) => nudged(inputs[k], value, row)));
  const plain = inputs.map((input, k) => (varies(input) ? rows.map((row) => row[k]) : good[k]));
  const typed = plain.map((values, k) =>
    isNumbers(inputs[k]) ? Float64Array.from(flatten(values)) : values,
  );

  const run = engine.batch[name];
  const all = expected(engine, plan, rows);
  for (const given of [typed, plain]) {
    expect(run(...given)).toEqual(all);
    expect(Object.keys(run(...given))).toEqual(Object.keys(all));
  }

  const out = mapArrays(all, (array) => array.slice().fill(Array.isArray(array) ? '?' : 7));
  arraysOf(run(...typed, { out })).forEach((array, i) => expect(array).toBe(arraysOf(out)[i]));
  expect(out).toEqual(all);

  const none = typed.map((values, k) => (varies(inputs[k]) ? values.slice(0, 0) : values));
  expect(run(...none)).toEqual(mapArrays(all, (array) => array.slice(0, 0)));

  inputs.forEach((input, k) => {
    if (!varies(input)) return;
    const alone = rows.map((row) => good.with(k, row[k]));
    expect(run(...good.with(k, typed[k])), input.name).toEqual(expected(engine, plan, alone));
    if (!isNumbers(input) || input.kind.typed) return;

    const spoilt = typed.with(k, typed[k].with((2 * typed[k].length) / 3 - 1, NaN));
    expect(
      thrownBy(() => run(...spoilt)),
      input.name,
    ).toMatchObject({ name: 'RangeError', index: 1 });
    const blank = (array) => (Array.isArray(array) ? '' : NaN);
    expect(run(...spoilt, { onError: 'nan' }), input.name).toEqual(
      mapArrays(all, (array) =>
        array.slice().fill(blank(array), array.length / 3, (2 * array.length) / 3),
      ),
    );
  });
}

test.each(batched)('batch.$name equals the single form', (plan) => {
  for (const engine of plan.routine.pure ? [native, pure] : [native])
    withGoodArguments(plan.name, (args) => expectLikeSingles(engine, plan, args));
});

describe('rows that differ in outcome', () => {
  const { batch } = native;

  test('a miss has NaN and a 0 in found, and a failure has its index', () => {
    const { position } = native.spkpos('MARS', ET, 'J2000', 'NONE', 'PROBE');
    const rays = [position, native.vminus(position), [0, 0, 0], position];
    const args = ['ELLIPSOID', 'MARS', ET, 'IAU_MARS', 'NONE', 'PROBE', 'J2000'];
    const { spoint, trgepc, found } = batch.sincpt(...args, rays, { onError: 'nan' });
    const hit = native.sincpt(...args, position).spoint;
    expect([[...found], [...trgepc], [...spoint]]).toEqual([
      [1, 0, 0, 1],
      [ET, NaN, NaN, ET],
      [...hit, ...Array(6).fill(NaN), ...hit],
    ]);
    expect(thrownBy(() => batch.sincpt(...args, rays))).toMatchObject({
      code: 'SPICE(ZEROVECTOR)',
      index: 2,
    });
  });

  test('text goes in and out by rows', () => {
    const ets = batch.str2et(['2005 JAN 1', 'never', '', '2006 FEB 2'], { onError: 'nan' });
    expect(batch.et2utc(ets, 'ISOC', 0, { onError: 'nan' })).toEqual([
      '2005-01-01T00:00:00',
      '',
      '',
      '2006-02-02T00:00:00',
    ]);
    expect(thrownBy(() => batch.str2et(['2005 JAN 1', 'never'])).index).toBe(1);
  });

  test('a bad argument that all rows share is thrown even with onError', () => {
    const options = { onError: 'nan' };
    expect(thrownBy(() => batch.et2utc([0, 1], 'X', 0, options)).code).toBe(
      'SPICE(INVALIDTIMEFORMAT)',
    );
    expect(
      thrownBy(() =>
        batch.nearpt(
          [
            [9, 9, 9],
            [8, 8, 8],
          ],
          1,
          -1,
          1,
          options,
        ),
      ).code,
    ).toBe('SPICE(BADAXISLENGTH)');
    expect([...batch.nearpt([9, 0, 0], 1, [1, -1], 1, options).alt]).toEqual([8, NaN]);
  });

  test('columns of different lengths are refused', () => {
    expect(() => batch.vadd(new Float64Array(6), new Float64Array(9))).toThrow(
      'vadd: expected v2 to have one row or as many as v1, which has 2, but it has 3',
    );
  });
});

test.each([
  ['native', native],
  ['pure', pure],
])('a %s batch has its own name, and its length counts the options', (_, { batch }) => {
  expect(Object.values(batch).map(({ name }) => name)).toEqual(Object.keys(batch));
  expect([batch.mxv, batch.convertCovariance].map(({ length }) => length)).toEqual([3, 5]);
});
