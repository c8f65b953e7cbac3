// Each routine against plain C, and against something that its description did not make.
import * as spice from 'node-cspice/native';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { FILES, loadMission, removeMission } from '../support/mission.js';
import { oracle, outcome } from '../support/plain-c.js';
import { goodArguments, newFile, PLANS, play, PROOFS } from './all.js';
import { tally } from './proof.js';

beforeAll(loadMission);
afterAll(removeMission);

test('there is a proof of every routine, and of nothing else', () => {
  expect(Object.keys(PROOFS).sort()).toEqual(Object.keys(PLANS).sort());
});

const LOADS = Object.values(FILES).map((file) => ['furnsh', file]);

/** A handle's number depends on what the process has opened before. */
function masked(name, result) {
  const at = PLANS[name]?.columnsOut.find(({ path }) => path === 'handle')?.at;
  return at !== undefined && Array.isArray(result) ? result.with(at, 'a handle') : result;
}

describe.each(Object.keys(PLANS))('%s', (name) => {
  const {
    script,
    others = [],
    fails = {},
    before = [],
    after = [],
    check,
    undo,
  } = PROOFS[name] ?? {};
  const { outputs, routine } = PLANS[name];
  const around = (args) => [...before, [name, ...args], ...after];
  afterEach(() => {
    undo?.();
    if (routine.changesState || script) loadMission();
  });

  test('gives the bits and the errors of plain C', () => {
    const good = goodArguments(name);
    const callsTo = (file) =>
      script?.(file) ?? [...good, ...others, ...Object.values(fails)].flatMap(around);
    const calls = callsTo(newFile());
    const ours = play(spice, calls, (call, [each]) => masked(each, outcome(call)));
    const theirs = oracle([...LOADS, ...callsTo(newFile())]).slice(LOADS.length);
    calls.forEach(([each, ...args], i) => {
      const isVoid = (PLANS[each]?.outputs.length ?? 0) === 0 && theirs[i]?.length === 0;
      expect(ours[i], `${each}(${args})`).toEqual(isVoid ? undefined : masked(each, theirs[i]));
    });
    const own = theirs.filter(
      (_, i) =>
        calls[i][0] === name &&
        (script || (!before.includes(calls[i]) && !after.includes(calls[i]))),
    );
    const successes = own.slice(0, script ? 1 : good.length);
    expect(successes.map(Array.isArray)).toEqual(Array(Math.max(1, successes.length)).fill(true));
    if (outputs.length > 0) expect(successes[0]).not.toEqual([]);
    expect(own.slice(own.length - Object.keys(fails).length)).toEqual(
      Object.keys(fails).map((code) => ({ code: `SPICE(${code})` })),
    );
  });

  test('passes a check from outside', () => {
    tally.assertions = 0;
    for (const args of goodArguments(name))
      check(play(spice, [...before, [name, ...args]]).at(-1), ...args);
    const file = newFile();
    if (script) check(file, play(spice, script(file)));
    expect(tally.assertions).toBeGreaterThan(0);
  });
});
