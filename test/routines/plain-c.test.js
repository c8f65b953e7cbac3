import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadMission, removeMission } from '../support/mission.js';
import { PLANS, PROOFS } from './all.js';
import { COMPARISONS } from './compare.js';

beforeAll(loadMission);
afterAll(removeMission);

test('there is a proof of every routine, and of nothing else', () => {
  expect(Object.keys(PROOFS).sort()).toEqual(Object.keys(PLANS).sort());
});

describe.each(Object.keys(PLANS))('%s', (name) => {
  test.each(COMPARISONS)('%s', (_, compare) => compare(name));
});
