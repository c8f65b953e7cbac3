// The times at which the loaded kernels answer a query.
import { joined, nearestOf, type TimeSpan } from '../../../core/spans.js';
import { loadedSegments, pointingAround, type Routines } from '../../engine.js';
import { spkSegmentEnds } from '../../trajectories/segment-ends.js';
import { answerIfAny, type Query } from './routines.js';
import type { KernelRoutineName } from './types.js';

/** Where the loaded data of any turning frame begins or ends. A CK has gaps inside its segments too. */
function frameEnds(spice: Routines): number[] {
  const classIds = (kind: number): number[] =>
    [...spice.bltfrm(kind), ...spice.kplfrm(kind)].map((id) => spice.frinfo(id)!.clssid);
  const ofPointing = (instrument: number): number[] => {
    const clock = spice.ckmeta(instrument, 'SCLK');
    const ticks = loadedSegments(spice, 'CK', instrument).flatMap(({ span }) =>
      pointingAround(spice, instrument, span[0]),
    );
    return spice.expool(`SCLK_DATA_TYPE_${-clock}`)
      ? [...spice.batch.sct2e(clock, [...new Set(ticks)])]
      : [];
  };
  return [
    ...classIds(2).flatMap((id) => loadedSegments(spice, 'PCK', id).flatMap(({ span }) => span)),
    ...classIds(3).flatMap(ofPointing),
  ];
}

/** The ends of the segments that lead from the bodies to their centres, and of those that turn a frame. */
export function segmentEnds(
  spice: Routines,
  { target, observer, frame, from, to }: Query,
): number[] {
  const isInertial = (name?: string): boolean =>
    !name || spice.frinfo(spice.namfrm(name)!)?.frclss === 1;
  const ends = [frame, from, to].every(isInertial) ? [] : frameEnds(spice);
  const bodies = [target, observer].flatMap((name) => name || []);
  return ends.concat(spkSegmentEnds(spice, bodies));
}

/** The unbroken span of answers that is nearest to a time that has none, if there is any. */
export function nearestCoverage(
  spice: Routines,
  routine: KernelRoutineName,
  query: Query,
  et: number,
): TimeSpan | undefined {
  const isAnswered = (time: number): boolean =>
    answerIfAny(spice, routine, query, time) !== undefined;
  const ends = [...new Set(segmentEnds(spice, query))].sort((a, b) => a - b);
  const middle = ([start, stop]: TimeSpan): number => start / 2 + stop / 2;
  const covered = ends
    .slice(1)
    .map((end, i): TimeSpan => [ends[i], end])
    .filter((span) => isAnswered(middle(span)));
  const stretch = nearestOf(joined(covered), et);
  if (!stretch) return undefined;
  // With light time, the answers may end before the data do. Find that edge by bisection.
  return stretch.map((edge) => {
    if (isAnswered(edge)) return edge;
    let [inside, outside] = [middle(covered.find((span) => span.includes(edge))!), edge];
    for (let i = 0; i < 100; i++) {
      const between = middle([inside, outside]);
      if (isAnswered(between)) inside = between;
      else outside = between;
    }
    return inside;
  }) as TimeSpan;
}
