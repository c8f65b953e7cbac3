// The routines that answer from kernels: their arguments, their results, and CSPICE's answers.
import type { Routines } from '../../engine.js';
import type { FactName } from '../../trajectories/context.js';
import type { KernelRoutineName, QuantityReport } from './types.js';

export type Query = Partial<Record<FactName, string>>;

export interface KernelCase {
  /** At a manoeuvre an OEM has the states before and after it, of which an SPK gives only one. */
  mayHaveTwoStates?: boolean;
  region: string;
  line?: number;
  query: Query;
  /** For str2et, `text` is the argument and this is CSPICE's answer. */
  et: number;
  text?: string;
  /** How far `et` may be from the intended time, because a file rounded it. */
  slack: number;
}

export interface Quantity extends Pick<QuantityReport, 'quantity' | 'unit'> {
  /** Where its numbers are in the flat result. */
  places: number[];
  /** The default: a few times the rounding error of another program that reads the same kernel. */
  tolerance: number;
}

interface Description {
  kind: 'state' | 'rotation' | 'time';
  /** The routine's arguments, in order. */
  args: (FactName | 'et' | 'time')[];
  /** The names of its results, which lie in rows of `width`. */
  entries: string[];
  width: number;
  quantities: Quantity[];
  answer(spice: Routines, query: Query, et: number): number[];
}

const upTo = (count: number): number[] => [...Array(count).keys()];
const matrix = (size: number): string[] =>
  upTo(size * size).map((k) => `m${Math.floor(k / size) + 1}${(k % size) + 1}`);
const isRateBlock = (k: number): boolean => k >= 18 && k % 6 < 3;

const POSITION: Quantity = { quantity: 'position', unit: 'km', places: [0, 1, 2], tolerance: 1e-6 };
const ROTATION: Quantity = {
  quantity: 'rotation',
  unit: 'arcsec',
  places: upTo(9),
  tolerance: 1e-6,
};
const lookup = {
  kind: 'state',
  args: ['target', 'et', 'frame', 'abcorr', 'observer'],
  width: 1,
} satisfies Partial<Description>;
const transformation = {
  kind: 'rotation',
  args: ['from', 'to', 'et'],
} satisfies Partial<Description>;

export const KERNEL_ROUTINES: Record<KernelRoutineName, Description> = {
  spkezr: {
    ...lookup,
    entries: ['x', 'y', 'z', 'vx', 'vy', 'vz'],
    quantities: [
      POSITION,
      { quantity: 'velocity', unit: 'km/s', places: [3, 4, 5], tolerance: 1e-9 },
    ],
    answer: (spice, { target, frame, abcorr, observer }, et) =>
      spice.spkezr(target!, et, frame!, abcorr!, observer!).state,
  },
  spkpos: {
    ...lookup,
    entries: ['x', 'y', 'z'],
    quantities: [POSITION],
    answer: (spice, { target, frame, abcorr, observer }, et) =>
      spice.spkpos(target!, et, frame!, abcorr!, observer!).position,
  },
  pxform: {
    ...transformation,
    entries: matrix(3),
    width: 3,
    quantities: [ROTATION],
    answer: (spice, { from, to }, et) => spice.pxform(from!, to!, et).flat(),
  },
  sxform: {
    ...transformation,
    entries: matrix(6),
    width: 6,
    quantities: [
      { ...ROTATION, places: upTo(36).filter((k) => !isRateBlock(k)) },
      {
        quantity: 'rotation rate',
        unit: 'arcsec/s',
        places: upTo(36).filter(isRateBlock),
        tolerance: 1e-9,
      },
    ],
    answer: (spice, { from, to }, et) => spice.sxform(from!, to!, et).flat(),
  },
  str2et: {
    kind: 'time',
    args: ['time'],
    entries: ['et'],
    width: 1,
    quantities: [{ quantity: 'time', unit: 's', places: [0], tolerance: 1e-6 }],
    answer: (_spice, _query, et) => [et],
  },
};

export const isKernelRoutine = (name: unknown): name is KernelRoutineName =>
  typeof name === 'string' && Object.hasOwn(KERNEL_ROUTINES, name);

export const factsOf = (routine: KernelRoutineName): FactName[] =>
  KERNEL_ROUTINES[routine].args.filter((name) => name !== 'et' && name !== 'time');

export const QUERY_DEFAULTS: Query = { frame: 'J2000', abcorr: 'NONE' };

export const argumentsOf = (
  routine: KernelRoutineName,
  { query, et, text }: KernelCase,
): (string | number)[] =>
  KERNEL_ROUTINES[routine].args.map((name) =>
    name === 'et' ? et : name === 'time' ? text! : query[name]!,
  );

/** CSPICE's answer, if it has one. It calls the batch form, which spends no time explaining a failure. */
export function answerIfAny(
  spice: Routines,
  routine: KernelRoutineName,
  query: Query,
  et: number,
): number[] | undefined {
  if (!Number.isFinite(et)) return undefined;
  if (routine === 'str2et') return [et];
  const args = argumentsOf(routine, { query, et } as KernelCase).map((arg) =>
    arg === et ? [et] : arg,
  );
  try {
    const result = (spice.batch[routine] as (...all: unknown[]) => object)(...args, {
      onError: 'nan',
    });
    const numbers = [
      ...((ArrayBuffer.isView(result) ? result : Object.values(result)[0]) as Float64Array),
    ];
    return Number.isNaN(numbers[0]) ? undefined : numbers;
  } catch {
    return undefined;
  }
}
