import {
  changing,
  closing,
  creating,
  grouped,
  handleOf,
  NOT_EMPTY,
  segid,
  shortSegid,
} from './support/files.js';
import { integer, matrix, number, packed, text, vector } from './support/kinds.js';
import { bodyId, distance, frame, radians, seconds, time } from './support/quantities.js';
import { routine, type Details, type Routine, type Topic } from './support/routine.js';

const handle = handleOf('SPK', 'Write');
const COVERAGE = {
  frame: frame(),
  first: time("The start of the segment's coverage"),
  last: time('Its end'),
};
const BODIES = { body: bodyId, center: bodyId };
const SEGMENT = { handle, ...BODIES, ...COVERAGE, segid };
const START = 'handle, body, center, frame, first, last, segid';
const ERRORS = {
  INVALIDREFFRAME: 'for an unknown `frame`',
  BADDESCRTIMES: 'if `last` is before `first`',
};
const GAP = { COVERAGEGAP: 'if `first` or `last` is outside the data' };
const DEGREE = { INVALIDDEGREE: 'for another degree', TOOFEWSTATES: 'if they are too few for it' };

const states = matrix('n', 6, 'One row for each time, in km and km/s.');
const epochs = vector('n', 'Rising, in TDB seconds past J2000.');
const gm = number("The centre's GM, in km³/s².");
const LAGRANGE = integer('Of the polynomials, from 1 to 27.');
const HERMITE = integer('Of the polynomials: odd, from 1 to 27.');

/** How a writer of Chebyshev records is called: `size` numbers each, and so `cdata` gives n. */
function records(size: string, before: string, after: string): Details {
  return {
    requires: [[`words % (${size}) == 0`, 'cdata', `whole records of ${size} numbers`]],
    call: `${before}, intlen, words / (${size}), polydg, cdata, ${after}`,
  };
}

const chebyshev = (type: number, sets: string, count: number): Routine =>
  routine(`Writes a type ${type} segment: Chebyshev series of ${sets}, over equal intervals.`, {
    in: {
      ...SEGMENT,
      intlen: seconds("Each record's length"),
      polydg: integer('The degree, up to 27.', { least: 0, most: 1000 }),
      cdata: grouped(
        'words',
        `For each record, the coefficients of ${sets} in turn, from degree 0 up, in km and km/s.`,
      ),
      btime: time('When the first record starts'),
    },
    ...records(`${count} * (polydg + 1)`, START, 'btime'),
    errors: { ...ERRORS, ...GAP, INVALIDDEGREE: 'for another `polydg`' },
  });

const even = (type: number, method: string, degree = LAGRANGE): Routine =>
  routine(`Writes a type ${type} segment: states at equal steps, for ${method} interpolation.`, {
    in: { ...SEGMENT, degree, states, begtim: time("The first state's time"), step: seconds() },
    call: `${START}, degree, n, states, begtim, step`,
    errors: { ...ERRORS, ...GAP, ...DEGREE },
  });

const UNEVEN_ERRORS = {
  ...ERRORS,
  ...DEGREE,
  TIMESOUTOFORDER: 'unless `epochs` rise',
  BADDESCRTIMES: 'if `first` or `last` is outside them',
};
const uneven = (type: number, method: string, degree = LAGRANGE): Routine =>
  routine(`Writes a type ${type} segment: states at uneven times, for ${method} interpolation.`, {
    in: { ...SEGMENT, degree, states, epochs },
    call: `${START}, degree, n, states, epochs`,
    errors: UNEVEN_ERRORS,
  });

const IN_ORDER = { CALLEDOUTOFORDER: 'unless `spk14b` has begun a segment' };

export const writing: Topic = {
  title: 'Writing SPKs and PCKs',
  introduction:
    'Open a file, write its segments, and close it. [Files](../files.md) has the rules of handles and of failed writes.',
  routines: {
    spkopn: creating('an SPK', 'createSpk'),
    spkopa: changing('an SPK', 'SPK'),
    spkcls: closing('Finishes and closes an SPK.', 'SPK', NOT_EMPTY),
    spkw02: chebyshev(2, 'x, y and z', 3),
    spkw03: chebyshev(3, 'x, y, z and their rates', 6),
    spkw05: routine('Writes a type 5 segment: states, between which two-body orbits are blended.', {
      in: { ...SEGMENT, gm, states, epochs },
      call: `${START}, gm, n, states, epochs`,
      errors: {
        ...ERRORS,
        UNORDEREDTIMES: 'unless `epochs` rise',
        NONPOSITIVEMASS: 'unless `gm` is positive',
      },
    }),
    spkw08: even(8, 'Lagrange'),
    spkw09: uneven(9, 'Lagrange'),
    spkw10: routine(
      'Writes a type 10 segment: two-line element sets of an Earth satellite. Between two epochs, lookups blend the states from both sets. They throw `SPICE(ORBITDECAY)` where `evsgp4` would for either.',
      {
        in: {
          ...SEGMENT,
          center: integer("It must be the Earth's ID, 399, since the states are from its centre."),
          frame: frame(
            "It must be `'J2000'`. The segment gives J2000 states whatever this says, so with another frame every lookup is turned wrongly.",
          ),
          segid: shortSegid,
          consts: vector(8, 'The constants of the Earth, as `evsgp4` takes them.'),
          elems: matrix('n', 10, 'One row for each time, as `getelm` gives it.'),
          epochs: vector('n', "Each row's own epoch. Rising, in TDB seconds past J2000."),
        },
        guard: 'checkRising(epochs, n);',
        call: `${START}, consts, n, flat(elems), epochs`,
        errors: { ...ERRORS, UNORDEREDREFS: 'unless `epochs` rise' },
      },
    ),
    spkw12: even(12, 'Hermite', HERMITE),
    spkw13: uneven(13, 'Hermite', HERMITE),
    spk14b: routine(
      'Begins a type 14 segment: Chebyshev series of states, over uneven intervals. Nothing is written until `spk14e`.',
      {
        in: {
          handle,
          segid: shortSegid,
          ...BODIES,
          ...COVERAGE,
          chbdeg: integer('The degree, from 0 to 31.'),
        },
        via: 'beginType14',
        errors: { ...ERRORS, INVALIDARGUMENT: 'for another `chbdeg`' },
      },
    ),
    spk14a: routine('Adds records to the segment that `spk14b` began.', {
      in: {
        handle,
        coeffs: grouped(
          'words',
          'For each record: its midpoint, half its length, and the coefficients of x, y, z and their rates in turn.',
        ),
        epochs: vector('ncsets', 'When each record starts. Rising, in TDB seconds past J2000.'),
      },
      call: 'handle, ncsets, coeffs, epochs',
      instead: 'addToType14(handle, coeffs, words, epochs, ncsets);',
      errors: { ...IN_ORDER, UNORDEREDREFS: 'unless `epochs` rise' },
    }),
    spk14e: routine('Writes the segment that `spk14b` began.', {
      in: { handle },
      via: 'finishType14',
      errors: IN_ORDER,
    }),
    spkw15: routine("Writes a type 15 segment: a conic that precesses under its centre's J2.", {
      in: {
        ...SEGMENT,
        epoch: time('The time of periapsis'),
        tp: vector(3, "Along the orbit's angular momentum."),
        pa: vector(3, 'Towards periapsis.'),
        p: distance('The semi-latus rectum'),
        ecc: number('The eccentricity.'),
        j2flg: number(
          '1 moves only the nodes, 2 only the apsides, 3 neither, and any other value both.',
        ),
        pv: vector(3, "Along the centre's north pole."),
        gm,
        j2: number(),
        radius: distance("The centre's equatorial radius"),
      },
      errors: { ...ERRORS, BADINITSTATE: 'unless `tp` and `pa` are at right angles' },
    }),
    spkw17: routine('Writes a type 17 segment: equinoctial elements, with steady rates.', {
      in: {
        ...SEGMENT,
        epoch: time('That of the elements'),
        eqel: vector(9, 'As `eqncpv` takes them.'),
        rapol: radians("The right ascension of the reference plane's pole"),
        decpol: radians('Its declination'),
      },
      errors: { ...ERRORS, BADECCENTRICITY: 'if that of `eqel` is above 0.9' },
    }),
    spkw18: routine(
      'Writes a type 18 segment: packets at uneven times, as ESA uses for Hermite or Lagrange interpolation.',
      {
        in: {
          handle,
          subtyp: integer('0 for Hermite, 1 for Lagrange.', { least: 0, most: 1 }),
          ...BODIES,
          ...COVERAGE,
          segid,
          degree: integer('For Hermite 3, 7, 11 or 15. For Lagrange, odd and up to 15.'),
          packts: grouped(
            'words',
            'For each time, in km and seconds: a state for Lagrange. For Hermite, the position, its rate, the velocity and its rate.',
          ),
          epochs,
        },
        requires: [
          [
            'words == n * (12 - 6 * subtyp)',
            'packts',
            '12 numbers for each epoch, or 6 for subtype 1',
          ],
        ],
        call: 'handle, (SpiceSPK18Subtype)subtyp, body, center, frame, first, last, segid, degree, n, packts, epochs',
        errors: UNEVEN_ERRORS,
      },
    ),
    spkw20: routine(
      'Writes a type 20 segment: Chebyshev series of velocity, over equal intervals.',
      {
        in: {
          ...SEGMENT,
          intlen: number("Each record's length, **in days**."),
          polydg: integer('The degree, up to 50.', { least: 0, most: 1000 }),
          cdata: grouped(
            'words',
            "For each record and each of x, y and z: the rate's coefficients from degree 0 up, then the value at the midpoint.",
          ),
          dscale: distance('The unit of length in `cdata`'),
          tscale: seconds('Its unit of time'),
          initjd: number('When the first record starts: the whole part of a TDB Julian date.'),
          initfr: number('The rest of that date.'),
        },
        ...records('3 * (polydg + 2)', START, 'dscale, tscale, initjd, initfr'),
        errors: { ...ERRORS, ...GAP, INVALIDDEGREE: 'for another `polydg`' },
      },
    ),
    spksub: routine('Copies part of a segment to another SPK.', {
      in: {
        handle: handleOf('SPK'),
        descr: packed(5, 'From `dafgs` or `spksfs`.'),
        ident: text("The new segment's name.", { bytes: 40 }),
        begin: time(),
        end: time(),
        newh: handle,
      },
      guard: 'checkDescriptor(handle, descr); stepsLeft = kStepsPerFile;',
      errors: {
        INVALIDDESCRIPTOR: "unless `descr` is one of that file's",
        SPKNOTASUBSET: 'if `begin` or `end` is outside it',
      },
    }),

    pckopn: creating('a binary PCK', 'createPck'),
    pckcls: closing('Finishes and closes a binary PCK.', 'PCK', NOT_EMPTY),
    pckw02: routine(
      "Writes a type 2 segment: Chebyshev series of a frame's Euler angles, over equal intervals.",
      {
        in: {
          handle: handleOf('PCK', 'Write'),
          clssid: integer("The frame's class ID, which is often its body's ID."),
          ...COVERAGE,
          frame: frame('The inertial frame that the angles start from.'),
          segid,
          intlen: seconds("Each record's length"),
          polydg: integer('The degree, up to the 41 that CSPICE can read.', { least: 0, most: 41 }),
          cdata: grouped(
            'words',
            'For each record, in radians, the coefficients of the turns about z, then x, then z, from degree 0 up.',
          ),
          btime: time('When the first record starts'),
        },
        ...records('3 * (polydg + 1)', 'handle, clssid, frame, first, last, segid', 'btime'),
        errors: { ...ERRORS, BADDESCRTIMES: 'if `first` or `last` is outside the data' },
      },
    ),
  },
};
