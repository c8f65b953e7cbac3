// The options that say what to look up in kernels.
import { factsOf, QUERY_DEFAULTS } from '../../validate/kernels/routines.js';
import type { KernelRoutineName } from '../../validate/kernels/types.js';
import { required, type Flags, type Options } from '../command.js';
import { drawingOptions, type CaseFlags } from './cases.js';

export const LOOKUP_OPTIONS = {
  target: { value: 'BODY', help: 'a name or an ID' },
  observer: { value: 'BODY', help: 'what it is seen from' },
  frame: { value: 'FRAME', help: 'the default is J2000' },
  abcorr: { value: 'NAME', help: 'NONE (the default), LT, LT+S, CN or CN+S' },
} as const;

export const QUERY_OPTIONS = {
  ...LOOKUP_OPTIONS,
  from: { value: 'FRAME', help: 'for a rotation, the frame that it takes vectors from' },
  to: { value: 'FRAME', help: 'and the one that it takes them to' },
} as const;

export const SPAN_OPTIONS = {
  start: { value: 'TIME', help: 'such as 2005-01-01, 2005-01-01T12:00:00Z or "2005 JAN 1 TDB"' },
  stop: { value: 'TIME', help: 'the last time' },
} as const;

export type QueryFlags = Flags<typeof QUERY_OPTIONS & typeof SPAN_OPTIONS>;

export const queryOptionsOf = (routine: KernelRoutineName): Options =>
  Object.fromEntries(
    Object.entries(QUERY_OPTIONS).filter(([name]) => factsOf(routine).includes(name as 'to')),
  );

/** The library's options for drawing cases. */
export function kernelCaseOptions(
  routine: KernelRoutineName,
  flags: QueryFlags & CaseFlags,
): Record<string, unknown> {
  const names = factsOf(routine) as (keyof typeof QUERY_OPTIONS)[];
  required({ ...QUERY_DEFAULTS, ...flags }, names, routine);
  const { start, stop } = flags;
  return {
    ...Object.fromEntries(names.map((name) => [name, flags[name]])),
    start,
    stop,
    ...drawingOptions(flags),
  };
}
