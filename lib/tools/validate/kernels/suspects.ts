// The mistakes that people make with ephemerides and frames.
import { figure } from '../../../core/results.js';
import { xpose } from '../../../generated/pure/index.js';
import type { Routines } from '../../engine.js';
import { transposed, turned } from './matrices.js';
import { KERNEL_ROUTINES, type Query } from './routines.js';
import type { Suspect } from './suspect.js';
import { timeSuspects } from './time-suspects.js';
import type { KernelFinding, KernelRoutineName } from './types.js';

/** A finding whose size is the mistake's effect on the results. */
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
    const findings: Suspect['findings'] = (sizes) => {
      const part = (
        mistake: KernelFinding['mistake'],
        what: string,
        a: string,
        b: string,
      ): KernelFinding[] =>
        a === b
          ? []
          : byEffect(
              mistake,
              `${what}: the results are those of ${name}`,
            )({ ...sizes, effect: sizes.between(a, b) });
      const base = theirs || lightTime;
      return [
        ...part('light-time', `Light time ${change}`, lightTime || 'NONE', theirs || 'NONE'),
        ...part(
          'stellar-aberration',
          `Stellar aberration is ${stellar ? 'left out' : 'added'}`,
          base,
          hasStellar === stellar ? base : `${base}+S`,
        ),
      ];
    };
    return { group: 'correction', query: (query) => ({ ...query, abcorr: name }), findings };
  });
}

/** The Sun and each planet have a barycentre, which is easily taken for them. */
function counterpartOf(id: number): number | undefined {
  if (id === 0 || id === 10) return 10 - id;
  if (id > 0 && id < 10) return 100 * id + 99;
  return id > 100 && id < 1000 && id % 100 === 99 ? (id - 99) / 100 : undefined;
}

function barycentres(spice: Routines, query: Query): Suspect[] {
  return (['target', 'observer'] as const).flatMap((role): Suspect[] => {
    const id = spice.bods2c(query[role]!)!;
    const other = counterpartOf(id);
    if (other === undefined) return [];
    const what = `The ${role} is ${spice.bodc2s(other)}, not ${spice.bodc2s(id)}: a barycentre and a body are confused`;
    return [
      {
        group: role,
        query: (each) => ({ ...each, [role]: String(other) }),
        findings: byEffect('barycentre', what),
      },
    ];
  });
}

/** An inertial frame for one that turns, or the reverse. */
function frames(spice: Routines, { frame, observer }: Query): Suspect[] {
  const others = /J2000$/i.test(frame!)
    ? [spice.cidfrm(spice.bods2c(observer!)!)?.frname ?? []].flat()
    : ['J2000'];
  return others.map((name) => ({
    group: 'axes',
    query: (query) => ({ ...query, frame: name }),
    findings: byEffect('frame', `The results are in ${name}, not in ${frame}`),
  }));
}

/** One axis reversed, or two exchanged. A fitted rotation cannot find these. */
function reflections(): Suspect[] {
  return [0, 1, 2].flatMap((a) =>
    [a, (a + 1) % 3].map((b): Suspect => ({
      group: 'axes',
      result: (numbers) =>
        numbers.map((value, k) =>
          a === b
            ? k % 3 === a
              ? -value
              : value
            : numbers[k % 3 === a ? k + b - a : k % 3 === b ? k + a - b : k],
        ),
      findings: byEffect(
        'axes',
        a === b
          ? `${'xyz'[a]} has the wrong sign`
          : `${'xyz'[a]} and ${'xyz'[b]} have changed places`,
      ),
    })),
  );
}

function ecliptics(spice: Routines, routine: KernelRoutineName): Suspect[] {
  const { kind, width } = KERNEL_ROUTINES[routine];
  const toEcliptic = spice.pxform('J2000', 'ECLIPJ2000', 0);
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

export function suspectsOf(spice: Routines, routine: KernelRoutineName, query: Query): Suspect[] {
  const { kind, width } = KERNEL_ROUTINES[routine];
  if (kind === 'time') return timeSuspects(spice, routine);
  const swap =
    (a: keyof Query, b: keyof Query): Suspect['query'] =>
    (each) => ({ ...each, [a]: each[b], [b]: each[a] });
  const own: Suspect[] =
    kind === 'state'
      ? [
          ...corrections(query),
          ...barycentres(spice, query),
          ...frames(spice, query),
          ...reflections(),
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
  return [...timeSuspects(spice, routine), ...own, ...ecliptics(spice, routine)];
}
