// Keeps the worst cases for the report.

const MOST_KEPT = 10;

export interface Ranked {
  passed: boolean;
  /** The error divided by what is allowed. A case fails above 1. */
  severity: number;
}

// Two infinite severities have no difference to sort by.
const worstFirst = (a: Ranked, b: Ranked): number =>
  a.severity === b.severity ? 0 : b.severity - a.severity;

/** The worst of the verdicts that are offered. Of two that are equally bad, the earlier is kept. */
export class WorstCases<Verdict extends Ranked> {
  readonly items: Verdict[] = [];

  offer(verdict: Verdict): void {
    const { items } = this;
    if (items.length === MOST_KEPT && verdict.severity <= items[MOST_KEPT - 1].severity) return;
    items.push(verdict);
    items.sort(worstFirst).splice(MOST_KEPT);
  }
}

/**
 * The cases to show: the worst of each list, then the second worst of each, and so on. If any case
 * failed, those that passed are left out.
 */
export function worstOf<Verdict extends Ranked>(
  lists: WorstCases<Verdict>[],
  anyFailed: boolean,
): Verdict[] {
  const shown = lists.map(({ items }) => items.filter(({ passed }) => !(anyFailed && passed)));
  const ranks = Array.from({ length: MOST_KEPT }, (_, rank) =>
    shown.flatMap((list) => list.slice(rank, rank + 1)).sort(worstFirst),
  );
  return ranks.flat().slice(0, MOST_KEPT);
}
