// What is loaded, and how to name it.
import { edgesInside, inSeconds } from '../../core/edges.js';
import { joined, type TimeSpan } from '../../core/spans.js';
import type { Loaded, LoadedSegment, SegmentKind } from './loaded.js';

export const BARYCENTRE = 0;
export const J2000_MS = Date.UTC(2000, 0, 1, 12);
const MOST_NAMED = 5;

export const knownSegments = (loaded: Loaded, kind: SegmentKind, id: number): LoadedSegment[] =>
  loaded.memory.remember('kernels', `segments ${kind} ${id}`, () => loaded.segmentsOf(kind, id));

/** A body, and every centre that the SPKs lead to from it at any time. */
export const everReached = (loaded: Loaded, body: number): Set<number> =>
  loaded.memory.remember('kernels', `reached ${body}`, () => {
    const reached = new Set([body]);
    for (const each of reached)
      for (const { detail: centre } of knownSegments(loaded, 'SPK', each)) reached.add(centre);
    return reached;
  });

export const stretchesOf = (loaded: Loaded, kind: 'SPK' | 'PCK', id: number): TimeSpan[] =>
  loaded.memory.remember('kernels', `stretches ${kind} ${id}`, () =>
    joined(knownSegments(loaded, kind, id).map(({ span }) => span)),
  );

/** The bodies that the SPKs hold, or those that they measure from. */
export const loadedBodies = (loaded: Loaded, role: 'targets' | 'centres'): number[] =>
  loaded.memory.remember('kernels', role, () => loaded.bodies(role));

export const variablesLike = (loaded: Loaded, pattern: string): string[] =>
  loaded.memory.remember('pool', `variables ${pattern}`, () => loaded.variables(pattern));

/** The first calendar time in a message of CSPICE's, which writes TDB to the millisecond. */
export function epochIn(message: string): number | undefined {
  const match = /(\d+) (?:(B\.C\.|A\.D\.) )?([A-Z]{3}) (\d\d) (\d\d):(\d\d):([\d.]{6})/.exec(
    message,
  );
  if (!match) return undefined;
  const [year, , , day, hour, minute, seconds] = match.slice(1).map(Number);
  const month = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC'.indexOf(match[3]) / 3;
  const midnight = new Date(0).setUTCFullYear(match[2] === 'B.C.' ? 1 - year : year, month, day);
  const days = (midnight - J2000_MS) / 86_400_000;
  return Number.isNaN(days) ? undefined : 86_400 * days + 3600 * hour + 60 * minute + seconds;
}

export function bodyLabel(loaded: Loaded, id: number): string {
  const name = loaded.bodyName(id);
  return name ? `${name} (${id})` : `body ${id}`;
}

/** A body as the user would write it in a call. */
export const askFor = (loaded: Loaded, id: number): string => `'${loaded.bodyName(id) ?? id}'`;

/** The first few, and how many more there are. */
export function someOf(ids: number[], label: (id: number) => string): string {
  const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '';
  return ids.slice(0, MOST_NAMED).map(label).join(', ') + more;
}

/** ", such as x", unless there is no example, or a file of that name is loaded. */
export function suchAs(loaded: Loaded, example: string | false | undefined): string {
  if (!example) return '';
  const isLoaded = loaded.memory.remember('kernels', `file ${example}`, () =>
    loaded.isLoadedAs(example),
  );
  return isLoaded ? '' : `, such as ${example}`;
}

/** Each time in this sentence can be given back, and is inside the span. */
export const nearestInWords = (loaded: Loaded, span: TimeSpan): string =>
  loaded.memory.remember('pool', `words ${span[0]} ${span[1]}`, () => {
    const [start, stop] = edgesInside(span, loaded.tdb).map(
      (edge, side) => edge ?? inSeconds(span[side]),
    );
    return `Its nearest loaded span is ${start === stop ? `the instant ${start}` : `${start} to ${stop}`}.`;
  });

export const someBodies = (loaded: Loaded, ids: number[]): string =>
  someOf(ids, (id) => bodyLabel(loaded, id));
