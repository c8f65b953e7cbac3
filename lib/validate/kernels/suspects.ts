// The mistakes that people make with ephemerides, frames and time, each as a change to CSPICE's answer.
import { bodc2s, bods2c, deltet, pxform, unitim } from '../../api.js';
import { figure } from '../../core/results.js';
import { mxv, xpose } from '../../generated/pure/index.js';
import { DAY, J2000_JD } from '../../trajectories/times.js';
import { KERNEL_ROUTINES, type Query } from './routines.js';
import type { KernelFinding, KernelRoutineName } from './types.js';

export interface Suspect {
  /** Two of one group exclude each other. */
  group: 'time' | 'correction' | 'target' | 'observer' | 'order' | 'axes';
  query?(query: Query): Query;
  time?(et: number): number;
  result?(numbers: number[]): number[];
  /** `shift` is what it does to the time, and `effect` to the first quantity, in `unit`. */
  findings(sizes: {
    shift: number;
    largestShift: number;
    effect: number;
    unit: string;
  }): KernelFinding[];
}

export const transposed = (flat: number[], width: number): number[] =>
  flat.map((_, k) => flat[(k % width) * width + Math.floor(k / width)]);

/** Turns a state, or a transformation's `to` frame, or with `isFrom` its `from` frame. */
export function turned(
  flat: number[],
  width: number,
  rotation: number[][],
  isFrom: boolean,
): number[] {
  if (isFrom) return transposed(turned(transposed(flat, width), width, rotation, false), width);
  const result = [...flat];
  for (let top = 0; top < flat.length; top += 3 * width) {
    for (let first = top; first < top + width; first++) {
      const column = mxv(rotation, [flat[first], flat[first + width], flat[first + 2 * width]]);
      column.forEach((value, row) => (result[first + row * width] = value));
    }
  }
  return result;
}

/** One whose size is what it does to the results. */
const byEffect =
  (mistake: KernelFinding['mistake'], what: string): Suspect['findings'] =>
  ({ effect, unit }) => [
    {
      mistake,
      explanation: `${what}, which makes about ${figure(effect)} ${unit}.`,
      size: effect,
      unit,
    },
  ];

function timeScales(routine: KernelRoutineName): Suspect[] {
  const scale = (
    mistake: KernelFinding['mistake'],
    name: string,
    offset: (et: number) => number,
  ): Suspect[] =>
    [-1, 1].map((sign) => ({
      group: 'time',
      time: (et) => et + sign * offset(et),
      findings({ shift, largestShift }) {
        const what =
          sign < 0
            ? `${name} is taken for TDB`
            : `TDB is taken for ${name}, or the conversion is made twice`;
        const size = name === 'TT' ? largestShift : shift;
        const amount =
          name === 'TT'
            ? `by up to ${figure(size, 3)} s, with the seasons`
            : `${figure(Math.abs(size), 5)} s ${sign < 0 ? 'early' : 'late'}`;
        return [
          {
            mistake,
            explanation: `${what}: its times are ${name === 'TT' ? 'off ' : ''}${amount}.`,
            size,
            unit: 's',
          },
        ];
      },
    }));
  const asJulianDate = (et: number): number => J2000_JD + et / DAY;
  const inDays = (what: string, time: (et: number) => number): Suspect => ({
    group: 'order',
    result: ([et]) => [time(et)],
    findings: () => [
      {
        mistake: 'days',
        explanation: `It gives ${what}, not seconds past J2000.`,
        size: 1 / DAY,
        unit: 'times',
      },
    ],
  });
  return [
    ...scale('utc-for-tdb', 'UTC', (et) => deltet(et, 'ET')),
    ...scale('tt-for-tdb', 'TT', (et) => et - unitim(et, 'TDB', 'TT')),
    {
      group: 'time',
      time: (et) => (asJulianDate(et) - J2000_JD) * DAY,
      findings: ({ largestShift: size }) => [
        {
          mistake: 'julian-date',
          size,
          unit: 's',
          explanation: `The time is rounded to a Julian date in one double, which moves it by up to ${figure(size, 2)} s. Keep the day and its fraction apart.`,
        },
      ],
    },
    ...(routine === 'str2et'
      ? [inDays('a Julian date', asJulianDate), inDays('days past J2000', (et) => et / DAY)]
      : []),
  ];
}

function corrections({ abcorr = '' }: Query): Suspect[] {
  const parts = (name: string): [lightTime: string, stellar: boolean] => [
    name.replace(/\+S|NONE/, ''),
    name.endsWith('+S'),
  ];
  const [lightTime, stellar] = parts(abcorr.toUpperCase().replaceAll(' ', ''));
  const others = ['NONE', 'LT', 'CN', 'LT+S', 'CN+S', 'XLT', 'XCN', 'XLT+S', 'XCN+S'].filter(
    (name) => parts(name).join() !== [lightTime, stellar].join(),
  );
  return others.map((name) => {
    const [theirs, hasStellar] = parts(name);
    const change = !lightTime
      ? 'is added'
      : !theirs
        ? 'is left out'
        : theirs.startsWith('X') !== lightTime.startsWith('X')
          ? 'runs the wrong way'
          : theirs.endsWith('CN')
            ? 'is iterated'
            : 'is not iterated';
    const findings = [
      theirs !== lightTime &&
        byEffect('light-time', `Light time ${change}: the results are those of ${name}`),
      hasStellar !== stellar &&
        byEffect(
          'stellar-aberration',
          `Stellar aberration is ${stellar ? 'left out' : 'added'}: the results are those of ${name}`,
        ),
    ];
    return {
      group: 'correction',
      query: (query) => ({ ...query, abcorr: name }),
      findings: (sizes) => findings.flatMap((each) => (each ? each(sizes) : [])),
    };
  });
}

function barycentres(query: Query): Suspect[] {
  return (['target', 'observer'] as const).flatMap((role): Suspect[] => {
    const id = bods2c(query[role]!)!;
    const other =
      id === 0
        ? 10
        : id === 10
          ? 0
          : id > 0 && id < 10
            ? 100 * id + 99
            : id > 100 && id < 1000
              ? Math.floor(id / 100)
              : undefined;
    if (other === undefined) return [];
    const what = `The ${role} is ${bodc2s(other)}, not ${bodc2s(id)}: a barycentre and a body are confused`;
    return [
      {
        group: role,
        query: (each) => ({ ...each, [role]: String(other) }),
        findings: byEffect('barycentre', what),
      },
    ];
  });
}

function ecliptics(routine: KernelRoutineName): Suspect[] {
  const { kind, width } = KERNEL_ROUTINES[routine];
  const toEcliptic = pxform('J2000', 'ECLIPJ2000', 0);
  const size = (Math.acos(toEcliptic[2][2]) * 180) / Math.PI;
  return (kind === 'state' ? [false] : [false, true]).flatMap((isFrom) =>
    [toEcliptic, xpose(toEcliptic)].map((rotation, i): Suspect => {
      const axes =
        kind === 'state' ? 'Its axes' : `The axes of its "${isFrom ? 'from' : 'to'}" frame`;
      const explanation = `${axes} are ${['ecliptic, not equatorial', 'equatorial, not ecliptic'][i]}: they are turned by ${figure(size)}° about x.`;
      return {
        group: 'axes',
        result: (numbers) => turned(numbers, width, rotation, isFrom),
        findings: () => [{ mistake: 'ecliptic', explanation, size, unit: 'deg' }],
      };
    }),
  );
}

export function suspectsOf(routine: KernelRoutineName, query: Query): Suspect[] {
  const { kind, width } = KERNEL_ROUTINES[routine];
  if (kind === 'time') return timeScales(routine);
  const swap =
    (a: keyof Query, b: keyof Query): Suspect['query'] =>
    (each) => ({ ...each, [a]: each[b], [b]: each[a] });
  const own: Suspect[] =
    kind === 'state'
      ? [
          ...corrections(query),
          ...barycentres(query),
          {
            group: 'order',
            result: (numbers) => numbers.map((value) => -value),
            findings: byEffect('swapped', 'The target and the observer are swapped'),
          },
          {
            group: 'order',
            query: swap('target', 'observer'),
            findings: byEffect('swapped', 'The target and the observer are swapped'),
          },
        ]
      : [
          {
            group: 'order',
            query: swap('from', 'to'),
            findings: byEffect(
              'transposed',
              'The rotation is transposed, as if the two frames were swapped',
            ),
          },
          {
            group: 'order',
            result: (numbers) => transposed(numbers, width),
            findings: byEffect(
              'transposed',
              'The matrix is transposed, as if it were stored by columns',
            ),
          },
        ];
  return [...timeScales(routine), ...own, ...ecliptics(routine)];
}
