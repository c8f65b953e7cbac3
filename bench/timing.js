/** Nanoseconds a row of the fastest of `passes` runs. The fastest is the least disturbed. */
export function fastest(passes, rows, run) {
  let best = Infinity;
  for (let i = 0; i < passes; i++) {
    const start = process.hrtime.bigint();
    run();
    best = Math.min(best, Number(process.hrtime.bigint() - start) / rows);
  }
  return best;
}

/**
 * Each contender's best time in each case. They take turns, and every round covers all the cases,
 * so that a busy spell on the machine cannot fall on one of them alone.
 */
export function sideBySide(rounds, cases) {
  const results = cases.map(({ name }) => ({ name }));
  for (let round = 0; round < rounds; round++) {
    cases.forEach(({ contenders }, i) => {
      for (const [who, measure] of Object.entries(contenders))
        results[i][who] = Math.min(results[i][who] ?? Infinity, measure());
    });
  }
  return results;
}
