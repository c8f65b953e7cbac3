import { closing, creating, grouped, handleOf, NOT_EMPTY, segid } from './support/files.js';
import { causing, flag, integer, matrix, number, packed, vector } from './support/kinds.js';
import { frame, ticks } from './support/quantities.js';
import { routine, type Details, type Routine, type Topic } from './support/routine.js';

const handle = handleOf('CK', 'Write');
const SEGMENT = {
  begtim: ticks("The start of the segment's coverage"),
  endtim: ticks('Its end'),
  inst: integer('The CK ID of a spacecraft or instrument, such as -82000.'),
  ref: frame('The frame that the attitude is relative to.'),
};
const START = 'handle, begtim, endtim, inst, ref';
const avflag = flag('Whether the segment has angular velocities.');
const sclkdp = vector('nrec', 'Rising, in ticks, as from `sce2c`.');
const quats = matrix(
  'nrec',
  4,
  'For each time, **scalar first**, `m2q` of the matrix that takes a vector from `ref` to the instrument.',
);
const starts = vector(
  'nints',
  'The times at which a stretch without gaps begins. The first time is one.',
);
const ERRORS = {
  INVALIDREFFRAME: 'for an unknown `ref`',
  TIMESOUTOFORDER: 'unless the times rise',
  ZEROQUATERNION: 'if one is zero',
};
const COVERED = { ...ERRORS, INVALIDDESCRTIME: 'unless `begtim` and `endtim` enclose the times' };

const POINTING = {
  handle,
  ...SEGMENT,
  avflag,
  segid,
  sclkdp,
  quats,
  avvs: matrix(
    'nav',
    3,
    'For each time, the angular velocity in `ref`, in radians/s. Without `avflag` it may be empty.',
  ),
};
const WITH_RATES: Details['requires'] = [
  ['nav == nrec || !avflag', 'avvs', 'one row for each time'],
];

const SOURCE = {
  handle: handleOf('CK'),
  descr: causing(
    packed(5, "The segment's descriptor, from `dafgs`."),
    'INVALIDDESCRIPTOR',
    'CKWRONGDATATYPE',
  ),
};
const READING = {
  guard: 'checkDescriptor(handle, descr);',
  errors: {
    INVALIDDESCRIPTOR: "unless `descr` is one of that file's",
    CKWRONGDATATYPE: 'if `descr` is of another type',
  },
};

const counting = (type: number): Routine =>
  routine(`How many records a type ${type} CK segment has.`, {
    in: SOURCE,
    out: { nrec: integer() },
    ...READING,
  });

const record = (type: number, size: number, doc: string): Routine =>
  routine(`One record of a type ${type} CK segment.`, {
    in: { ...SOURCE, recno: integer('**From 1**.') },
    out: { record: vector(size, doc) },
    before: `for (int i = 0; i < ${size}; i++) record[i] = 0;`,
    ...READING,
    errors: { ...READING.errors, CKNONEXISTREC: 'if there is no record `recno`' },
    rowErrors: { recno: ['CKNONEXISTREC'] },
  });

export const ckFiles: Topic = {
  title: 'CK files',
  introduction:
    'Writing attitude histories, and reading their records. [Files](../files.md) has the rules of handles and of failed writes.',
  routines: {
    ckopn: creating('a CK', 'createCk'),
    ckcls: closing('Finishes and closes a CK.', 'CK', NOT_EMPTY),
    ckw01: routine('Writes a type 1 segment: attitudes at instants, with nothing between them.', {
      in: POINTING,
      requires: WITH_RATES,
      call: `${START}, avflag, segid, nrec, sclkdp, quats, avvs`,
      errors: COVERED,
    }),
    ckw02: routine('Writes a type 2 segment: intervals of steady turning.', {
      in: {
        handle,
        ...SEGMENT,
        segid,
        start: vector('nrec', 'When each interval starts, in ticks.'),
        stop: vector('nrec', 'When it stops.'),
        quats,
        avvs: matrix('nrec', 3, 'For each interval, the angular velocity in `ref`, in radians/s.'),
        rates: vector('nrec', 'For each interval, the seconds in a tick.'),
      },
      call: `${START}, segid, nrec, start, stop, quats, avvs, rates`,
      errors: { ...COVERED, BADSTOPTIME: 'if intervals overlap' },
    }),
    ckw03: routine(
      'Writes a type 3 segment: attitudes, with a steady turn from each to the next.',
      {
        in: { ...POINTING, starts },
        requires: WITH_RATES,
        call: `${START}, avflag, segid, nrec, sclkdp, quats, avvs, nints, starts`,
        errors: { ...COVERED, INVALIDSTARTTIME: 'unless each of `starts` is one of the times' },
      },
    ),
    ckw05: routine('Writes a type 5 segment: quaternions, for Hermite or Lagrange interpolation.', {
      in: {
        handle,
        subtyp: integer(
          'What a packet holds. 0: the quaternion and its rate. 1: the quaternion. 2: as 0, then the angular velocity and its rate. 3: the quaternion and the angular velocity.',
          { least: 0, most: 3 },
        ),
        degree: integer(
          'Up to 23. For the subtypes 0 and 2, which are Hermite, 3, 7, 11 and so on. For the others, odd.',
        ),
        ...SEGMENT,
        avflag,
        segid,
        sclkdp,
        packts: grouped(
          'words',
          "One packet for each time. Quaternions are **scalar first**, and each has its neighbour's sign. Rates are per second.",
        ),
        rate: number('The seconds in a tick.'),
        starts,
      },
      requires: [
        [
          'words == nrec * (subtyp == 0 ? 8 : subtyp == 1 ? 4 : subtyp == 2 ? 14 : 7)',
          'packts',
          '8, 4, 14 or 7 numbers for each time, by the subtype',
        ],
      ],
      call: 'handle, (SpiceCK05Subtype)subtyp, degree, begtim, endtim, inst, ref, avflag, segid, nrec, sclkdp, packts, rate, nints, starts',
      errors: { ...ERRORS, INVALIDDEGREE: 'for another `degree`' },
    }),
    cknr02: counting(2),
    ckgr02: record(
      2,
      10,
      'The start and the stop in ticks, the seconds in a tick, the quaternion (scalar first), and the angular velocity in radians/s.',
    ),
    cknr03: counting(3),
    ckgr03: record(
      3,
      8,
      'The time in ticks, the quaternion (scalar first), and the angular velocity in radians/s, or zeros.',
    ),
  },
};
