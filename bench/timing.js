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

/** Each contender's best over rounds in which they take turns, so that drift hits them alike. */
export function sideBySide(rounds, contenders) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(contenders))
      best[name] = Math.min(best[name] ?? Infinity, measure());
  }
  return best;
}
