// Why the loaded CKs and PCKs do not give a frame at a time.
import { timesInside } from '../../core/edges.js';
import { covers, nearestOf } from '../../core/spans.js';
import { aboutConstant } from './constants.js';
import {
  epochIn,
  J2000_MS,
  knownSegments,
  nearestInWords,
  stretchesOf,
  suchAs,
} from './inventory.js';
import { CK_CLASS, PCK_CLASS, type Loaded } from './loaded.js';
import { nearestPointing } from './pointing.js';

interface Finding {
  sentence: string;
  /** A time at which the frame has data, if it has any. */
  coveredAt?: number;
}

function aboutPointing(loaded: Loaded, frame: string, instrument: number, et: number): Finding {
  const label = `${frame} (CK ID ${instrument})`;
  const segments = knownSegments(loaded, 'CK', instrument);
  if (segments.length === 0) return { sentence: `No loaded CK holds ${label}.` };
  const clock = loaded.clockOf(instrument);
  if (!loaded.hasVariable(`SCLK_DATA_TYPE_${-clock}`)) {
    return {
      sentence: `A CK for ${label} is loaded, but its clock is not: load the SCLK kernel of ${clock}.`,
    };
  }
  const timeAt = (ticks: number): number => loaded.timeAt(clock, ticks);
  const ticksAt = (time: number): number => loaded.ticksAt(clock, time);
  const clockStart = timeAt(0);
  const ticks = et < clockStart ? -1 : ticksAt(et);
  const here = segments.filter(({ span }) => covers(span, ticks));
  const nearest = nearestPointing(loaded, instrument, ticks)!;
  if (covers(nearest, ticks)) {
    const sentence = `The loaded CKs give the orientation of ${label} then, but not its angular velocity, which states need.`;
    return { sentence: here.every(({ detail }) => detail === 0) ? sentence : '' };
  }
  const span = timesInside(nearest, timeAt, ticksAt, clockStart);
  const where = span
    ? nearestInWords(loaded, span)
    : `Its nearest loaded instant is the tick ${nearest[0]}, which no ephemeris time converts to. Give it to ckgp.`;
  return {
    sentence: `${label} ${here.length > 0 ? 'has a gap' : 'is not covered'} at that time. ${where}`,
    coveredAt: span?.[0],
  };
}

function aboutOrientation(loaded: Loaded, frame: string, id: number, et: number): Finding {
  const nearest = nearestOf(stretchesOf(loaded, 'PCK', id), et);
  if (nearest) {
    return {
      sentence: `${frame} is not covered at that time by the loaded binary PCKs. ${nearestInWords(loaded, nearest)}`,
      coveredAt: nearest[0],
    };
  }
  if (frame.startsWith('IAU_')) return { sentence: aboutConstant(loaded, id, 'PM') };
  // That file runs from 2000 to a little past the day on which it was made.
  const isInLatest = frame === 'ITRF93' && covers([0, (Date.now() - J2000_MS) / 1000], et);
  const example = suchAs(loaded, isInLatest && 'earth_latest_high_prec.bpc');
  return {
    sentence: `No loaded PCK holds ${frame} (class ID ${id}). Load a binary one that does${example}.`,
  };
}

function aboutFrame(loaded: Loaded, code: number, et: number): Finding {
  const [kind, id] = loaded.frameClass(code);
  if (kind !== CK_CLASS && kind !== PCK_CLASS) return { sentence: '' };
  const name = loaded.frameName(code) ?? `Frame ${code}`;
  return (kind === CK_CLASS ? aboutPointing : aboutOrientation)(loaded, name, id, et);
}

const areLinked = (loaded: Loaded, [from, to]: string[], et: number): boolean =>
  loaded.memory.remember('pool', `linked ${from} ${to} ${et}`, () => {
    try {
      loaded.rotation(from, to, et);
      return true;
    } catch {
      return false;
    }
  });

/** The message names both frames, and how far the chain from each got. */
export function aboutFrameChain(loaded: Loaded, message: string): string | undefined {
  const ends = [...message.matchAll(/reference frame (-?\d+) \(([^)]*)\)/g)];
  const et = Number(/^At epoch (\S+)/.exec(message)?.[1]);
  if (Number.isNaN(et)) return undefined;
  const links = [...message.matchAll(/Frame (.+?) could be transformed to frame (-?\d+)/g)];
  const lastFrames = ends.map(([, code, name]) => {
    const reached = links.find(([, from]) => from === name || from === code)?.[2] ?? code;
    return Number(reached);
  });
  const findings = lastFrames
    .map((code) => aboutFrame(loaded, code, et))
    .filter(({ sentence }) => sentence);
  const [late, ...alsoLate] = findings.filter(({ coveredAt }) => coveredAt !== undefined);
  // One frame may be given relative to the other, which then needs no data of its own.
  const names = ends.map(([, , name]) => name);
  if (
    late &&
    alsoLate.length === 0 &&
    findings.length > 1 &&
    areLinked(loaded, names, late.coveredAt!)
  )
    return late.sentence;
  return findings.map(({ sentence }) => sentence).join(' ');
}

export function aboutBodyFrame(loaded: Loaded, message: string): string | undefined {
  const [, frame, body] =
    /of the (?:body-fixed frame (\S+)|.*? (-?\d+)) for epoch/.exec(message) ?? [];
  const et = epochIn(message);
  if (et === undefined) return undefined;
  if (body) return aboutConstant(loaded, Number(body), 'PM');
  const code = frame && loaded.frameId(frame);
  return code ? aboutFrame(loaded, code, et).sentence : undefined;
}
