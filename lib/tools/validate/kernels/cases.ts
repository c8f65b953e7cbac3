// The seeded times at which an ephemeris, a frame or a time scale is tried.
import { str2etByDefault, type Routines } from '../../engine.js';
import { calendar, FIRST_LEAP_ET, fromScale } from '../../trajectories/times.js';
import { Random } from '../random.js';
import { segmentEnds } from './coverage.js';
import type { KernelSampling } from './options.js';
import { answerIfAny, KERNEL_ROUTINES, type KernelCase } from './routines.js';
import type { KernelRegion, KernelRoutineName } from './types.js';

/** The start of 2050. */
const USUAL_END = 1_577_880_069.2;

/** Times just before, inside and just after each leap second. */
function aroundLeapSeconds(spice: Routines): number[] {
  const dates = spice.gdpool('DELTET/DELTA_AT')!.filter((_, i) => i % 2 === 1 && i > 1);
  return dates.flatMap((midnight) =>
    [-1.5, -0.75, -0.25, 0.5].map((offset) => fromScale(spice, midnight, 'UTC') + offset),
  );
}

/** Evenly spread, with the first and the last. */
const thinned = (all: number[], count: number): number[] =>
  all.length <= count
    ? all
    : Array.from(
        { length: count },
        (_, i) => all[Math.round((i * (all.length - 1)) / (count - 1 || 1))],
      );

export function drawKernelCases(
  spice: Routines,
  routine: KernelRoutineName,
  sampling: KernelSampling,
): KernelCase[] {
  const { query, count, start = -Infinity, stop = Infinity } = sampling;
  const isAnswered = (et: number): boolean =>
    et >= start && et <= stop && answerIfAny(spice, routine, query, et) !== undefined;
  const ends = [...new Set(segmentEnds(spice, query))]
    .filter((et) => Math.abs(et) < 1e12)
    .sort((a, b) => a - b);
  const isEndless =
    [FIRST_LEAP_ET, USUAL_END].every((et) => answerIfAny(spice, routine, query, et)) &&
    KERNEL_ROUTINES[routine].kind !== 'state';
  const limits = [
    start,
    stop,
    ...(isEndless || ends.length === 0 ? [FIRST_LEAP_ET, USUAL_END] : []),
  ].filter(Number.isFinite);
  const marks = [...new Set([...ends, ...limits])].sort((a, b) => a - b);
  const covered = marks
    .slice(1)
    .map((end, i) => [marks[i], end])
    .filter(([a, b]) => isAnswered((a + b) / 2));
  if (covered.length === 0) {
    // CSPICE's own error says best what is missing.
    const et = Math.min(Math.max(ends[0] ?? 0, start), stop);
    KERNEL_ROUTINES[routine].answer(spice, query, et);
    throw new RangeError(
      `validate: the kernels cover no span of time from ${calendar(spice, et)} UTC to draw cases from`,
    );
  }

  function anyTime(random: Random): number {
    let left = random.unit() * covered.reduce((sum, [a, b]) => sum + (b - a), 0);
    const [, end] = covered.find(([a, b]) => (left -= b - a) < 0) ?? covered[0];
    return end + left;
  }
  const times: Record<KernelRegion, (random: Random) => number[]> = {
    ordinary: (random) =>
      Array.from({ length: count }, () => anyTime(random))
        .sort((a, b) => a - b)
        .filter(isAnswered),
    'segment-ends': () =>
      thinned(ends.flatMap((et) => [et - 1, et, et + 1]).filter(isAnswered), count),
    'leap-seconds': () => thinned(aroundLeapSeconds(spice).filter(isAnswered), count),
  };
  return sampling.regions.flatMap((region) =>
    times[region](new Random(sampling.seed, region)).map((et) => {
      const text =
        routine === 'str2et' ? spice.et2utc(et, 'ISOC', region === 'ordinary' ? 6 : 2) : undefined;
      return { region, query, et: text ? str2etByDefault(spice, text) : et, text, slack: 0 };
    }),
  );
}
