// The mistakes that have a size to find: units, a constant offset in time, and a fixed rotation.
import { figure } from '../../../core/results.js';
import { median } from '../../../core/statistics.js';
import {
  axisar,
  ident,
  invert,
  mxm,
  mxv,
  raxisa,
  vadd,
  vcrss,
  vdot,
  vhat,
  vnorm,
} from '../../../generated/pure/index.js';
import type { Routines } from '../../engine.js';
import { AU_KM } from '../../tables/units.js';
import { DAY } from '../../trajectories/times.js';
import { transposed, turned } from './matrices.js';
import { minus, rateAt } from './measure.js';
import { KERNEL_ROUTINES } from './routines.js';
import type { KernelSample, Predict, Suspect } from './suspect.js';
import { ARCSEC } from './tolerance.js';
import type { KernelFinding, KernelRoutineName } from './types.js';

const LENGTHS = [[1], [1000, 'metres'], [1 / AU_KM, 'au']] as const;

/** Converts the samples to km and seconds if their sizes show other units, which no other mistake mimics. */
export function inOurUnits(
  routine: KernelRoutineName,
  samples: KernelSample[],
): [KernelSample[], KernelFinding[]] {
  const { kind, quantities } = KERNEL_ROUTINES[routine];
  const factors = samples[0].got.map(() => 1);
  const found = new Map<KernelFinding['mistake'], [size: number, names: string[]]>();
  (kind === 'time' ? [] : quantities).forEach(({ quantity, places }, i) => {
    const size = (numbers: number[]): number => Math.hypot(...places.map((k) => numbers[k]));
    const ratio = median(samples.map(({ got, expected }) => size(got) / size(expected)));
    for (const [length, name] of kind === 'state' ? LENGTHS : [LENGTHS[0]]) {
      for (const seconds of i > 0 ? [1, DAY] : [1]) {
        if (!(Math.abs(ratio / (length * seconds) - 1) < 0.1)) continue;
        for (const k of places) factors[k] = length * seconds;
        if (name) found.set(name, [length, [...(found.get(name)?.[1] ?? []), quantity]]);
        if (seconds > 1) found.set('days', [seconds, [quantity]]);
      }
    }
  });
  const findings = [...found].map(([mistake, [size, names]]) => ({
    mistake,
    explanation: `The ${names.join(' and the ')} ${names.length > 1 ? 'are' : 'is'} ${mistake === 'days' ? 'per day, not per second' : `in ${mistake}, not km`}: a factor of ${figure(size, 6)}.`,
    size,
    unit: 'times',
  }));
  return [
    samples.map((sample) => ({ ...sample, got: sample.got.map((value, k) => value / factors[k]) })),
    findings,
  ];
}

function offsetFinding(spice: Routines, offset: number, et: number): KernelFinding {
  const amount = `${figure(Math.abs(offset), 7)} s ${offset < 0 ? 'early' : 'late'}`;
  const isAbout = (size: number): boolean => Math.abs(Math.abs(offset) - size) < 0.004;
  if (isAbout(spice.deltet(et, 'ET')))
    return {
      mistake: 'utc-for-tdb',
      explanation: `UTC and TDB are confused: its times are ${amount}.`,
      size: offset,
      unit: 's',
    };
  const [, hint = ''] =
    (
      [
        [32.184, ' That is TT − TAI.'],
        [51.184, ' That is TT − GPS.'],
        [spice.deltet(et, 'ET') - 32.184, ' That is the leap seconds, TAI − UTC.'],
        [DAY / 2, ' J2000 and Julian days begin at noon.'],
        [Math.round(Math.abs(offset) / 1800) * 1800 || NaN, ' Is it a time zone?'],
        [Math.min(Math.round(Math.abs(offset)), 37) || NaN, ' Is its table of leap seconds right?'],
      ] as const
    ).find(([size]) => isAbout(size)) ?? [];
  return {
    mistake: 'time-offset',
    explanation: `There is a constant time offset: its times are ${amount}.${hint}`,
    size: offset,
    unit: 's',
  };
}

/** Finds a constant time offset by Newton's method, starting from 0, half a day and a day either way. */
export function fitOffset(
  spice: Routines,
  routine: KernelRoutineName,
  samples: KernelSample[],
  predict: Predict,
): Suspect {
  const [{ places }] = KERNEL_ROUTINES[routine].quantities;
  const dot = (a: number[], b: number[]): number => places.reduce((sum, k) => sum + a[k] * b[k], 0);
  const few = samples.slice(0, 9);
  const over = (offset: number, of: (miss: number[], rate: () => number[]) => number): number =>
    median(
      few.map((sample) => {
        const et = sample.test.et + offset;
        const here = predict(sample, et);
        return here
          ? of(minus(sample.got, here), () => rateAt((at) => predict(sample, at), et, here))
          : NaN;
      }),
    );
  const missOf = (offset: number): number => over(offset, (miss) => dot(miss, miss));
  const ends = [0, -DAY / 2, DAY / 2, -DAY, DAY].map((start) => {
    let offset = start;
    for (let round = 0, step = Infinity; round < 12 && Math.abs(step) > 1e-9; round++) {
      step =
        over(offset, (miss, rate) => ((each) => dot(miss, each) / dot(each, each))(rate())) || 0;
      offset += step;
    }
    return { offset, miss: missOf(offset) };
  });
  // Where motion repeats, the least offset is the likeliest.
  const least = Math.min(...ends.map(({ miss }) => miss).filter(Number.isFinite));
  const [{ offset } = ends[0]] = ends
    .filter(({ miss }) => miss <= 100 * least)
    .sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset));
  return {
    group: 'time',
    time: (et) => et + offset,
    findings: () => [offsetFinding(spice, offset, few[0].test.et)],
  };
}

/** Each state may be right for a time a little to either side of its own. */
export function fitRoundedTimes(samples: KernelSample[], predict: Predict): Suspect[] {
  const dot = (a: number[], b: number[]): number => vdot(a.slice(0, 3), b.slice(0, 3));
  const offsets = new Map(
    samples.map((sample) => {
      const rate = rateAt((at) => predict(sample, at), sample.test.et, sample.expected);
      return [sample.test.et, dot(minus(sample.got, sample.expected), rate) / dot(rate, rate)];
    }),
  );
  const [low, high] = [Math.min(...offsets.values()), Math.max(...offsets.values())];
  const size = Math.max(-low, high);
  if (!(size < 60 && Math.min(-low, high) > size / 4)) return [];
  const explanation = `Each state is right for a time up to ${figure(size, 2)} s from its own, as if the times had too few digits.`;
  return [
    {
      group: 'time',
      time: (et) => et + (offsets.get(et) ?? 0),
      findings: () => [{ mistake: 'rounded-times', explanation, size, unit: 's' }],
    },
  ];
}

/** The rotation that best takes each first direction to the second, by repeated small turns. */
function bestRotation(pairs: number[][][]): number[][] {
  let rotation: number[][] = ident();
  for (let round = 0; round < 40; round++) {
    const inertia = [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? pairs.length + 1e-9 : 0)));
    let torque = [0, 0, 0];
    for (const [from, to] of pairs) {
      const now = mxv(rotation, from);
      torque = vadd(torque, vcrss(now, to));
      inertia.forEach((row, i) => row.forEach((_, j) => (row[j] -= now[i] * now[j])));
    }
    const turn = mxv(invert(inertia), torque);
    if (vnorm(turn) < 1e-16) break;
    rotation = mxm(axisar(turn, Math.min(vnorm(turn), 1)), rotation);
  }
  return rotation;
}

export function fitRotation(
  routine: KernelRoutineName,
  samples: KernelSample[],
  predict: Predict,
  isFrom: boolean,
): Suspect {
  const { kind, width } = KERNEL_ROUTINES[routine];
  const directions = (numbers: number[]): number[][] => {
    const rows = kind === 'state' || isFrom ? numbers : transposed(numbers, width);
    const starts =
      kind === 'state' ? [0, 3].filter((start) => start < rows.length) : [0, width, 2 * width];
    return starts.map((start) => vhat(rows.slice(start, start + 3)));
  };
  const pairs = samples.slice(0, 20).flatMap((sample) => {
    const [predicted, got] = [predict(sample), directions(sample.got)];
    return predicted ? directions(predicted).map((from, i) => [from, got[i]]) : [];
  });
  const rotation = bestRotation(pairs);
  return {
    group: 'axes',
    result: (numbers) => turned(numbers, width, rotation, isFrom),
    findings() {
      const { axis, angle } = raxisa(rotation);
      const size = angle / ARCSEC;
      const amount = `${figure(size)} arcsec${size > 3600 ? ` (${figure(size / 3600)}°)` : ''}`;
      const about = `(${axis.map((part) => Number(part.toFixed(3))).join(', ')})${kind === 'state' ? '' : ` of the "${isFrom ? 'from' : 'to'}" frame`}`;
      const hint =
        Math.abs(size - 0.023) < 0.002
          ? ' That is the bias between the ICRF and the mean equator of J2000.'
          : '';
      return [
        {
          mistake: 'rotation',
          explanation: `There is a fixed rotation of ${amount} about ${about}.${hint}`,
          size,
          unit: 'arcsec',
        },
      ];
    },
  };
}
