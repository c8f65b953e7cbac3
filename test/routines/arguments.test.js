// Bad arguments, made from each routine's description.
import * as spice from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { singleInputs } from '../../build/described/generator/plan.js';
import { runNode, thrownBy } from '../support/helpers.js';
import { loadMission, removeMission } from '../support/mission.js';
import { PLANS, withGoodArguments } from './all.js';

beforeAll(loadMission);
afterAll(removeMission);

/** The value, with `item` for its last number or string. */
function ending(value, item) {
  if (typeof value !== 'object') return item;
  const [key, last] = Object.entries(value).at(-1) ?? [0, 0];
  return Object.assign(value.length !== undefined ? [...value] : { ...value }, {
    [key]: ending(last, item),
  });
}

/** Pairs of a bad value and the class of its error. */
function badValues({ form, shape, check, typed, default: usual }, good) {
  const numeric = ['number', 'integer', 'window', 'struct'].includes(form);
  const isText = form === 'text' || form === 'letter';
  const optional = usual !== undefined || check === 'unusedCallback';
  return [
    [null, TypeError],
    [Symbol(), TypeError],
    !optional && [undefined, TypeError],
    form === 'flag' && [1, TypeError],
    numeric && [ending(good, '1'), TypeError],
    numeric && !typed && [ending(good, NaN), RangeError],
    numeric && !typed && [ending(good, -Infinity), RangeError],
    form === 'integer' && [ending(good, 1.5), RangeError],
    form === 'integer' && [ending(good, 2 ** 31), RangeError],
    isText && [ending(good, 7), TypeError],
    isText && [ending(good, 'A\0B'), TypeError],
    typeof shape[0] === 'number' && [good.slice(1), TypeError],
    typeof shape[0] === 'number' && [[...good, good[0]], TypeError],
    shape.length === 2 && good.length > 1 && [good.with(-1, good.at(-1).slice(1)), TypeError],
  ].filter(Boolean);
}

const takingArguments = Object.values(PLANS).filter(({ inputs }) => inputs.length > 0);

function expectNamed(plan, args) {
  const { name, routine } = plan;
  const inputs = singleInputs(plan);
  inputs.forEach(({ name: argument, kind }, i) => {
    for (const [value, type] of badValues(kind, args[i] ?? 0)) {
      const given = inputs.map((_, k) => (k === i ? value : args[k]));
      const error = thrownBy(() => spice[name](...given));
      expect(error, `${argument}: ${error.message}`).toBeInstanceOf(type);
      expect(error.message).toMatch(new RegExp(`^${name}: expected ${argument}\\b`));
      if (routine.pure) expect(thrownBy(() => pure[name](...given))).toEqual(error);
    }
  });
}

test.each(takingArguments)('$name names each bad argument', (plan) => {
  withGoodArguments(plan.name, (args) => expectNamed(plan, args));
});

test('seeded extreme arguments end in an answer or a clear error, and leave CSPICE sound', () => {
  const { status, stdout, stderr } = runNode(['test/routines/fuzz.js', '200']);
  const last = stdout.trimEnd().split('\n').at(-1);
  expect([status, stderr], last).toEqual([0, '']);
  const { calls, failures } = JSON.parse(last);
  expect(Math.min(failures, calls - failures)).toBeGreaterThan(20_000);
});
