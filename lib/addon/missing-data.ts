// CSPICE has one code both for a time outside the coverage and for a body or frame that has no data
// at any time. The first belongs to a row, and the second to the whole batch. What is loaded tells
// them apart.
import type { Column } from '../core/columns.js';
import type { Lookups } from '../core/row-errors.js';
import {
  BARYCENTRE,
  everReached,
  knownSegments,
  loadedBodies,
} from '../kernels/advice/inventory.js';
import {
  CK_CLASS,
  DYNAMIC_CLASS,
  FIXED_CLASS,
  INERTIAL_CLASS,
  PCK_CLASS,
} from '../kernels/advice/loaded.js';
import * as ask from './ask.js';
import { loaded } from './loaded.js';

// Frames may be defined in a circle.
const LONGEST_CHAIN = 100;

/** Whether the SPKs link one of the bodies to none of the others. */
function lacksEphemeris(bodies: number[]): boolean {
  if (bodies.length === 1)
    return (
      everReached(loaded, bodies[0]).size === 1 &&
      !loadedBodies(loaded, 'centres').includes(bodies[0])
    );
  const areLinked = (a: number, b: number): boolean =>
    a !== b && [...everReached(loaded, a)].some((id) => everReached(loaded, b).has(id));
  return bodies.some((body) => !bodies.some((other) => areLinked(body, other)));
}

const hasOrientation = (id: number): boolean =>
  knownSegments(loaded, 'PCK', id).length > 0 || ask.hasVariable(`BODY${id}_PM`);

const hasPointing = (id: number): boolean =>
  knownSegments(loaded, 'CK', id).length > 0 &&
  ask.hasVariable(`SCLK_DATA_TYPE_${-ask.clockOf(id)}`);

/** The frame that another rests on, by way of any fixed and dynamic frames. */
interface Root {
  name: string;
  kind: number;
  id: number;
}

function findRoot(frame: string): Root | undefined {
  let name: string | undefined = frame;
  for (let step = 0; name?.trim() && step < LONGEST_CHAIN; step++) {
    const code = ask.frameId(name);
    if (!code) break;
    const [kind, id] = ask.frameClass(code);
    if (kind !== FIXED_CLASS && kind !== DYNAMIC_CLASS) return { name, kind, id };
    const baseBy = (key?: string | number): string | undefined =>
      ask.strings(`${kind === FIXED_CLASS ? 'TKFRAME' : 'FRAME'}_${key}_RELATIVE`)?.[0];
    name = baseBy(id) ?? baseBy(ask.frameName(code));
  }
  return undefined;
}

const lacksData = ({ kind, id }: Root): boolean =>
  kind === PCK_CLASS ? !hasOrientation(id) : kind === CK_CLASS && !hasPointing(id);

/** Whether a frame may be given relative to `base`, which then needs no data of its own. */
function mayRestOn({ name, kind, id }: Root, base: Root): boolean {
  if (kind === INERTIAL_CLASS || kind === PCK_CLASS) return false;
  if (kind !== CK_CLASS) return true;
  const clock = ask.clockOf(id);
  const reachesBase = (ticks: number): boolean => {
    try {
      ask.rotation(name, base.name, ask.timeAt(clock, ticks));
      return true;
    } catch {
      return false;
    }
  };
  // A segment has one base, and nearly always has data at one of these times.
  return knownSegments(loaded, 'CK', id).some(({ span: [start, stop] }) =>
    [start, start + 1, (start + stop) / 2, stop - 1, stop].some(reachesBase),
  );
}

/** The codes that these frames give at every time. */
function codesOfFrames(frames: string[]): string[] {
  const roots = frames.flatMap((frame) => findRoot(frame) ?? []);
  return roots
    .filter(lacksData)
    .filter((base) => !roots.some((other) => !lacksData(other) && mayRestOn(other, base)))
    .map(({ kind }) => (kind === PCK_CLASS ? 'FRAMEDATANOTFOUND' : 'NOFRAMECONNECT'));
}

/** The body at a frame's centre, unless the frame is inertial and so needs none. */
function centreOf(frame: string): number[] {
  const code = ask.frameId(frame);
  if (!code || (ask.frameClass(code)[0] ?? INERTIAL_CLASS) === INERTIAL_CLASS) return [];
  return [ask.frameCentre(code)];
}

const valueOf = ({ values }: Column): string | number =>
  typeof values === 'string' ? values : values[0];

const idOf = (body: string | number): number | undefined =>
  typeof body === 'number' ? body : ask.bodyId(body);

/** All that the answer depends on, besides what is loaded. `boddef` can give a name another ID. */
function keyOf(routine: string, lookups: Lookups, inputs: Column[]): string {
  let key = `missing for ${routine}`;
  for (const column of inputs) {
    const { name, values, isSingle } = column;
    const isBody = [
      lookups.body,
      lookups.correctedBody,
      lookups.orientedBody,
      lookups.instrument,
    ].some((names) => names?.includes(name));
    if (isBody) key += `\0${isSingle ? idOf(valueOf(column)) : 'each'}`;
    else if (typeof values === 'string') key += `\0${values}`;
  }
  return key;
}

function codesOfMissingData(lookups: Lookups, inputs: Column[]): string[] {
  const shared = (names: string[] = []): (string | number)[] =>
    inputs.filter(({ name, isSingle }) => isSingle && names.includes(name)).map(valueOf);
  const texts = (names?: string[]): string[] => shared(names) as string[];
  const ids = (names?: string[]): number[] => shared(names).flatMap((body) => idOf(body) ?? []);

  const bodies = [...new Set([...ids(lookups.body), ...(lookups.otherBodies ?? [])])];
  // A correction measures every body from the barycentre.
  const isCorrected = texts(lookups.correction).some(
    (correction) => correction.replaceAll(' ', '').toUpperCase() !== 'NONE',
  );
  const corrected = isCorrected
    ? [...bodies, ...ids(lookups.correctedBody), ...texts(lookups.frameCentre).flatMap(centreOf)]
    : [];
  const lacksBody =
    lacksEphemeris(bodies) || corrected.some((id) => !everReached(loaded, id).has(BARYCENTRE));

  const frames = [
    ...texts(lookups.frame),
    ...ids(lookups.instrument).flatMap((id) => ask.strings(`INS${id}_FOV_FRAME`) ?? []),
  ];
  return [
    ...(lacksBody ? ['SPKINSUFFDATA'] : []),
    ...(ids(lookups.orientedBody).every(hasOrientation) ? [] : ['FRAMEDATANOTFOUND']),
    ...codesOfFrames(frames),
  ];
}

/** `nanCodes`, without those that a shared body or frame would give at every time. */
export function withoutMissingData(
  routine: string,
  nanCodes: string[],
  lookups: Lookups,
  inputs: Column[],
): string[] {
  try {
    loaded.memory.refresh(...loaded.versions());
    const missing = loaded.memory.remember('pool', keyOf(routine, lookups, inputs), () =>
      codesOfMissingData(lookups, inputs),
    );
    return missing.length > 0 ? nanCodes.filter((code) => !missing.includes(code)) : nanCodes;
  } catch {
    // What cannot be looked up, such as an empty name, is for the routine itself to report.
    return nanCodes;
  }
}
