// Puts seeded cases to a candidate, one at a time.
import { replyTo, type AnyCandidate, type Reply, type ResultShape } from './candidate.js';

export interface Trial<Case> {
  cases: Iterable<Case>;
  argumentsOf(test: Case): unknown[];
  shape: ResultShape;
  /** How many replies to gather for each call of `judge`. */
  groupSize: number;
  judge(replies: [Case, Reply][]): void;
}

export async function runTrial<Case>(candidate: AnyCandidate, trial: Trial<Case>): Promise<void> {
  const group: [Case, Reply][] = [];
  for (const test of trial.cases) {
    group.push([test, await replyTo(() => candidate(...trial.argumentsOf(test)), trial.shape)]);
    if (group.length === trial.groupSize) trial.judge(group.splice(0));
  }
  trial.judge(group);
}
