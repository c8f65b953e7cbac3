// Why the loaded CKs and PCKs do not give a frame at a time.
import * as ask from '../ask.js';
import { aboutConstant } from './constants.js';
import {
  covers,
  epochIn,
  inWords,
  nearestStretch,
  segmentsOf,
  suchAs,
  type Span,
} from './inventory.js';

const [PCK_CLASS, CK_CLASS] = [2, 3];

function aboutPointing(frame: string, instrument: number, et: number): string {
  const label = `${frame} (CK ID ${instrument})`;
  const segments = segmentsOf('CK', instrument);
  if (segments.length === 0) return `No loaded CK holds ${label}.`;
  const clock = ask.clockOf(instrument);
  const toEt = (ticks: number): number => ask.timeAt(clock, ticks);
  if (ask.variables(`SCLK_DATA_TYPE_${-clock}`).length === 0)
    return `A CK for ${label} is loaded, but its clock is not: load the SCLK kernel of ${clock}.`;
  const ticks = et < toEt(0) ? -1 : ask.ticksAt(clock, et);
  const here = segments.filter(({ span }) => covers(span, ticks));
  // A segment's summary does not show the gaps inside it.
  const inside = ask.call<number[]>('pointingAround', instrument, ticks);
  const spans = [
    ...segments.filter(({ span }) => !covers(span, ticks)).map(({ span }) => span),
    ...Array.from({ length: inside.length / 2 }, (_, i) => inside.slice(2 * i, 2 * i + 2) as Span),
  ];
  const nearest = nearestStretch(spans, ticks);
  if (covers(nearest, ticks)) {
    return here.every(({ detail }) => detail === 0)
      ? `The loaded CKs give the orientation of ${label} then, but not its angular velocity, which states need.`
      : '';
  }
  const where = here.length > 0 ? 'has a gap' : 'is not covered';
  return `${label} ${where} at that time. Its nearest loaded span is ${inWords(nearest.map(toEt) as Span)}.`;
}

function aboutOrientation(frame: string, id: number, et: number): string {
  const spans = segmentsOf('PCK', id).map(({ span }) => span);
  if (spans.length > 0) {
    return `${frame} is not covered at that time by the loaded binary PCKs. Its nearest loaded span is ${inWords(nearestStretch(spans, et))}.`;
  }
  if (frame.startsWith('IAU_')) return aboutConstant(id, 'PM');
  const example = frame === 'ITRF93' ? suchAs('earth_latest_high_prec.bpc') : '';
  return `No loaded PCK holds ${frame} (class ID ${id}). Load a binary one that does${example}.`;
}

function aboutFrame(code: number, et: number): string {
  const [kind, id] = ask.frameClass(code);
  const name = ask.frameName(code) ?? `Frame ${code}`;
  if (kind === CK_CLASS) return aboutPointing(name, id, et);
  return kind === PCK_CLASS ? aboutOrientation(name, id, et) : '';
}

/** The message names both frames, and how far the chain from each got. */
export function aboutFrameChain(message: string): string | undefined {
  const ends = [...message.matchAll(/reference frame (-?\d+) \(([^)]*)\)/g)];
  const et = Number(/^At epoch (\S+)/.exec(message)?.[1]);
  if (Number.isNaN(et)) return undefined;
  const links = [...message.matchAll(/Frame (.+?) could be transformed to frame (-?\d+)/g)];
  const sentences = ends.map(([, code, name]) => {
    const reached = links.find(([, from]) => from === name || from === code)?.[2] ?? code;
    return aboutFrame(Number(reached), et);
  });
  return sentences.filter(Boolean).join(' ');
}

export function aboutBodyFrame(message: string): string | undefined {
  const [, frame, body] =
    /of the (?:body-fixed frame (\S+)|.*? (-?\d+)) for epoch/.exec(message) ?? [];
  const et = epochIn(message);
  if (et === undefined) return undefined;
  if (body) return aboutConstant(Number(body), 'PM');
  const code = frame && ask.frameId(frame);
  return code ? aboutFrame(code, et) : undefined;
}
