// The interval of the loaded CKs that is nearest to a time.
import { distance, joined, nearestOf, type TimeSpan } from '../../core/spans.js';
import { knownSegments } from './inventory.js';
import type { Loaded, LoadedSegment } from './loaded.js';

/** A segment's summary does not show the gaps inside it, so a CK is read when it comes to matter. */
interface Pointing {
  /** In ticks, from the CKs that have been read. */
  stretches: TimeSpan[];
  unread: LoadedSegment[];
}

/** The nearest unread segment that could be nearer than the best stretch so far, or prolong it. */
function nextToRead(
  { unread }: Pointing,
  ticks: number,
  best?: TimeSpan,
): LoadedSegment | undefined {
  const reach = best ? distance(best, ticks) : Infinity;
  let next: LoadedSegment | undefined;
  for (const segment of unread) {
    const { span } = segment;
    const matters = distance(span, ticks) <= reach || (span[0] <= best![1] && span[1] >= best![0]);
    if (matters && (!next || distance(span, ticks) < distance(next.span, ticks))) next = segment;
  }
  return next;
}

/** In ticks. Nothing if no CK holds the instrument. */
export function nearestPointing(
  loaded: Loaded,
  instrument: number,
  ticks: number,
): TimeSpan | undefined {
  const known = loaded.memory.remember<Pointing>('kernels', `pointing ${instrument}`, () => ({
    stretches: [],
    unread: knownSegments(loaded, 'CK', instrument),
  }));
  for (;;) {
    const best = nearestOf(known.stretches, ticks);
    const next = nextToRead(known, ticks, best);
    if (!next) return best;
    const intervals = loaded.pointingIn(next.kernel, instrument);
    known.stretches = joined(known.stretches.concat(intervals));
    known.unread = known.unread.filter(({ kernel }) => kernel !== next.kernel);
  }
}
