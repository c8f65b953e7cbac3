// The mistakes that people make with time.
import { figure } from '../../../core/results.js';
import type { Routines } from '../../engine.js';
import { DAY, J2000_JD } from '../../trajectories/times.js';
import type { Suspect } from './suspect.js';
import type { KernelFinding, KernelRoutineName } from './types.js';

/** A count of leap seconds that is written into the code: usually 32, as in 2000, or 37, as since 2017. */
const fixedLeapSeconds = (spice: Routines, count: number): Suspect => ({
  group: 'time',
  time: (et) => et - spice.deltet(et, 'ET') + count + 32.184,
  findings: () => [
    {
      mistake: 'leap-seconds',
      explanation: `It takes TDB − UTC to be ${count + 32}.184 s at all times, whatever the leap seconds.`,
      size: count + 32.184,
      unit: 's',
    },
  ],
});

export function timeSuspects(spice: Routines, routine: KernelRoutineName): Suspect[] {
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
  const inOtherUnits = (
    mistake: KernelFinding['mistake'],
    what: string,
    time: (et: number) => number,
  ): Suspect => ({
    group: 'order',
    result: ([et]) => [time(et)],
    findings: () => [
      {
        mistake,
        explanation: `It gives ${what}, not seconds past J2000.`,
        size: time(DAY) / DAY - time(0) / DAY,
        unit: 'times',
      },
    ],
  });
  return [
    ...scale('utc-for-tdb', 'UTC', (et) => spice.deltet(et, 'ET')),
    ...[32, 37].map((count) => fixedLeapSeconds(spice, count)),
    ...scale('tt-for-tdb', 'TT', (et) => et - spice.unitim(et, 'TDB', 'TT')),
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
      ? [
          inOtherUnits('days', 'a Julian date', asJulianDate),
          inOtherUnits('days', 'days past J2000', (et) => et / DAY),
          inOtherUnits('milliseconds', 'milliseconds', (et) => 1000 * et),
        ]
      : []),
  ];
}
