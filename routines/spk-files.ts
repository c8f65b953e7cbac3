import { integer, matrix, text, vector } from './support/kinds.js';
import { bodyId, frame, time } from './support/quantities.js';
import { routine, type Topic } from './support/routine.js';

const handle = integer('From `spkopn`.', { errors: { NOSUCHHANDLE: 'unless `$` is open' } });

export const spkFiles: Topic = {
  title: 'Writing SPKs',
  introduction: 'Open a file, write its segments, and close it.',
  routines: {
    spkopn: routine('Creates an SPK, and returns its handle.', {
      in: {
        fname: text('A path or a `file:` URL.', { type: 'string | URL', check: 'newFile' }),
        ifname: text("The file's internal name, up to 60 bytes.", { bytes: 60 }),
        ncomch: integer('How many characters to reserve for comments.', { least: 0, most: 1e8 }),
      },
      out: { handle: integer() },
      via: 'createSpk',
      single: true,
      errors: { FILEOPENFAIL: 'if `fname` exists or cannot be made' },
    }),
    spkw09: routine(
      'Writes a type 9 segment: states at uneven times, for Lagrange interpolation.',
      {
        in: {
          handle,
          body: bodyId,
          center: bodyId,
          frame: frame(),
          first: time("The start of the segment's coverage"),
          last: time('Its end'),
          segid: text("The segment's name, up to 40 characters."),
          degree: integer('Of the polynomials, from 1 to 27.'),
          states: matrix('n', 6, 'One row for each time, in km and km/s.'),
          epochs: vector('n', 'Rising, in TDB seconds past J2000.'),
        },
        guard: 'prepareToWrite(handle);',
        call: 'handle, body, center, frame, first, last, segid, degree, n, states, epochs',
        errors: {
          TIMESOUTOFORDER: 'unless `epochs` rise',
          BADDESCRTIMES: 'if `first` or `last` is outside them',
          TOOFEWSTATES: 'unless there are more than `degree`',
          INVALIDDEGREE: 'for another `degree`',
          INVALIDREFFRAME: 'for an unknown `frame`',
        },
      },
    ),
    spkcls: routine('Finishes and closes a file from `spkopn`.', {
      in: { handle },
      via: 'closeSpk',
      single: true,
      errors: { NOSEGMENTSFOUND: 'if it has none, after which it stays open' },
    }),
  },
};
