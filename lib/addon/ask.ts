// Calls for the package's own use. Their errors are neither translated nor explained.
import { FOUND, OUTPUT, put } from '../core/engine.js';
import { cspice } from './current-copy.js';
import { slots } from './load.js';

export const call = <Result>(name: string, ...args: unknown[]): Result =>
  cspice[name](...args) as Result;

/** What a described routine gives: its text or list if it has one, or else its numbers. */
function described<Result>(
  name: string,
  numbers: number[],
  ...texts: string[]
): Result | undefined {
  put(slots, 0, numbers);
  const given = cspice[name](...texts);
  return slots[FOUND] === 0 ? undefined : ((given ?? slots.subarray(OUTPUT)) as Result);
}

const numbers = (name: string, given: number[], ...texts: string[]): Float64Array | undefined =>
  described(name, given, ...texts);

export const strings = (variable: string): string[] | undefined =>
  described('gcpool', [0], variable);
export const variables = (pattern: string): string[] => described('gnpool', [0], pattern) ?? [];
/** Whether the pool has a numeric variable. */
export const hasVariable = (name: string): boolean => numbers('expool', [], name)![0] !== 0;
export const bodyName = (id: number): string | undefined => described('bodc2n', [id]);
export const bodyId = (name: string): number | undefined => numbers('bods2c', [], name)?.[0];
export const frameName = (id: number): string | undefined => described('frmnam', [id]);
export const frameId = (name: string): number | undefined => numbers('namfrm', [], name)?.[0];
export const builtInFrames = (): number[] => Array.from(numbers('bltfrm', [-1])!);
/** A frame's class and class ID, or nothing. */
export const frameClass = (id: number): number[] =>
  Array.from(numbers('frinfo', [id])?.subarray(1, 3) ?? []);
/** The frame must be known. */
export const frameCentre = (id: number): number => numbers('frinfo', [id])![0];
export const clockOf = (instrument: number): number => numbers('ckmeta', [instrument], 'SCLK')![0];
export const ticksAt = (clock: number, et: number): number => numbers('sce2c', [clock, et])![0];
export const timeAt = (clock: number, ticks: number): number =>
  numbers('sct2e', [clock, ticks])![0];
export const calendar = (et: number): string => described<string>('etcal', [et])!.trim();
/** As `toEt` reads a date in TDB. That needs leap seconds, and `tparse` does not. */
export const timeOfTdb = (date: string): number =>
  hasVariable('DELTET/DELTA_AT')
    ? call('str2etByDefault', `${date} TDB`)
    : numbers('tparse', [], date)![0];
export const rotation = (from: string, to: string, et: number): Float64Array =>
  numbers('pxform', [et], from, to)!;

let bodies: [name: string, id: number][] | undefined;

/** The toolkit's own names, whatever kernels and `boddef` have done since. */
export const builtInBodies = (): [name: string, id: number][] =>
  (bodies ??= call<[string, number][]>('builtInBodies').map(([name, id]) => [name.trim(), id]));
