import {
  changing,
  closing,
  commentLines,
  handleOf,
  ifname,
  ncomch,
  newFile,
  OPENS,
  reading,
} from './support/files.js';
import { integer, integers, text, texts, vector, type Kind } from './support/kinds.js';
import { dlaDescriptor } from './support/quantities.js';
import { routine, type Routine, type Topic } from './support/routine.js';

const handle = handleOf('DAS');
const writable = handleOf('DAS', 'Write');
const words = handleOf('DAS', 'WriteWords');
const ftype = text("The file's type, up to 4 characters.", { bytes: 4 });
const RANGE = { first: integer('The first address, **from 1**.'), last: integer('The last.') };
const IN_FILE = { DASNOSUCHADDRESS: 'unless the file has `first` to `last`' };
const COLUMNS = {
  bpos: integer('The first position that is used in each string, **from 0**.', { most: 16_383 }),
  epos: integer('The last.', { most: 2 ** 24 }),
};
const strings = texts('rows', 'Their UTF-8 bytes count. A short one is filled out with spaces.');
const AREAS = {
  nresvr: integer('How many records are reserved.'),
  nresvc: integer('How many characters of those are in use.'),
  ncomr: integer('How many records are for comments.'),
  ncomc: integer('How many characters of those are in use.'),
};
const byType = (doc: string): Kind => integers(3, `For characters, numbers and integers: ${doc}.`);

function forType(
  letter: string,
  what: string,
  list: typeof vector,
  type: string,
): Record<string, Routine> {
  const room = `dasRoom(handle, ${type}, first, last)`;
  return {
    [`dasrd${letter}`]: routine(`The ${what} between two addresses of a DAS.`, {
      in: { handle, ...RANGE },
      out: { data: list('last - first + 1', '', { room: 'room' }) },
      measure: room,
      errors: IN_FILE,
    }),
    [`dasad${letter}`]: routine(`Adds ${what} to the end of a DAS.`, {
      in: { handle: words, data: list('n') },
      call: 'handle, n, data',
    }),
    [`dasud${letter}`]: routine(`Replaces the ${what} between two addresses of a DAS.`, {
      in: { handle: words, ...RANGE, data: list('n') },
      requires: [['n > 1.0 * last - first', 'data', 'an array with a value for each address']],
      errors: { INVALIDADDRESS: IN_FILE.DASNOSUCHADDRESS },
    }),
  };
}

const end = (which: string): Routine =>
  routine(`The ${which} segment of a DLA file, such as a DSK, or undefined if it has none.`, {
    in: { handle },
    out: { dladsc: dlaDescriptor },
    found: true,
  });

const neighbour = (which: string, name: string): Routine =>
  routine(`The segment ${which} another in a DLA file, or undefined if there is none.`, {
    in: { handle, dladsc: dlaDescriptor },
    out: { [name]: dlaDescriptor },
    found: true,
    guard: 'checkDlaSegment(handle, dladsc);',
    errors: { INVALIDDESCRIPTOR: "unless `dladsc` is one of that file's" },
  });

export const das: Topic = {
  title: 'DAS and DLA files',
  introduction:
    'DSKs and EKs are DAS files: lists of characters, numbers and integers. A DLA file is a DAS with a chain of segments. [Files](../files.md) has the rules of handles and of failed writes.',
  routines: {
    dasopr: reading('a DAS', 'DAS'),
    dasopw: changing('a DAS', 'DAS'),
    dasonw: routine('Creates a DAS, and returns its handle.', {
      in: {
        fname: newFile,
        ftype,
        ifname,
        ncomr: integer('How many records of 1,024 characters to reserve for comments.', {
          least: 0,
          most: 1e5,
        }),
      },
      via: 'createDas',
      ...OPENS,
    }),
    dasops: routine('Creates a temporary DAS, which goes when it is closed.', {
      via: 'createScratchDas',
      ...OPENS,
    }),
    dascls: closing(
      'Closes a DAS. One that was written is first sorted by type, so that it reads faster.',
      'DAS',
    ),
    dasllc: closing('Closes a DAS without sorting it.', 'DAS'),
    daswbr: routine(
      'Writes out what CSPICE holds back of a DAS. Here every call does that by itself.',
      { in: { handle: writable } },
    ),
    dashfn: routine('The name that a DAS was opened under; for a new one, its real path.', {
      in: { handle },
      out: { fname: text('', { room: 512 }) },
      instead: 'call.giveText(handle.file.name.c_str());',
    }),
    dasrfr: routine('What the first record of a DAS says.', {
      in: { handle },
      out: {
        idword: text("Such as `'DAS/DSK'`."),
        ifname: text("The file's internal name."),
        ...AREAS,
      },
    }),
    dashfs: routine('How the records of a DAS are used.', {
      in: { handle },
      out: {
        ...AREAS,
        free: integer('The first free record.'),
        lastla: byType('the last address in use'),
        lastrc: byType('the directory that lists the last records'),
        lastwd: byType('the word of it that does'),
      },
    }),
    daslla: routine('The last addresses that are in use in a DAS.', {
      in: { handle },
      out: {
        lastc: integer('Of characters.'),
        lastd: integer('Of numbers.'),
        lasti: integer('Of integers.'),
      },
    }),
    dasec: routine('All the lines of the comments of a DAS.', {
      in: { handle },
      out: { buffer: texts('n', '', { room: 'room' }) },
      call: 'handle, room, bufferWidth, &n, buffer, &(SpiceBoolean){0}',
      instead: 'call.give(dasComments(handle));',
    }),
    dasac: routine('Adds lines to the comments of a DAS.', {
      in: { handle: writable, buffer: commentLines },
      call: 'handle, n, bufferWidth, buffer',
      errors: {
        ILLEGALCHARACTER: 'for any other character in `buffer`',
        INVALIDARGUMENT: 'for no lines',
      },
    }),
    dasdc: routine('Deletes all the comments of a DAS.', { in: { handle: writable } }),

    ...forType('d', 'numbers', vector, 'kDoubles'),
    ...forType('i', 'integers', integers, 'kIntegers'),
    dasrdc: routine(
      'The characters between two addresses of a DAS, in the positions `bpos` to `epos` of as many strings as they need.',
      {
        in: { handle, ...RANGE, ...COLUMNS },
        out: {
          data: texts(
            '(last - first) / (epos - bpos + 1) + 1',
            'With spaces before `bpos`. The bytes are read as UTF-8.',
          ),
        },
        before:
          "for (int i = 0; i <= (last - first) / (epos - bpos + 1); i++) memset((char*)data + i * dataWidth, ' ', bpos);",
        call: 'handle, first, last, bpos, epos, dataWidth, data',
        instead: 'call.give(readCharacters(handle, first, last, bpos, epos));',
        errors: IN_FILE,
      },
    ),
    dasadc: routine(
      'Adds characters to the end of a DAS, from the positions `bpos` to `epos` of one string after another.',
      {
        in: {
          handle: words,
          n: integer('How many characters.', { least: 0 }),
          ...COLUMNS,
          data: strings,
        },
        call: 'handle, n, bpos, epos, dataWidth, data',
        instead: 'addCharacters(handle, n, bpos, epos, data);',
        throws: 'RangeError if `data` has too few.',
      },
    ),
    dasudc: routine(
      'Replaces the characters between two addresses of a DAS, taking them as `dasadc` does.',
      {
        in: { handle: words, ...RANGE, ...COLUMNS, data: strings },
        call: 'handle, first, last, bpos, epos, dataWidth, data',
        instead: 'updateCharacters(handle, first, last, bpos, epos, data);',
        errors: IN_FILE,
      },
    ),

    dlaopn: routine('Creates a DLA file, and returns its handle.', {
      in: { fname: newFile, ftype, ifname, ncomch },
      via: 'createDla',
      ...OPENS,
    }),
    dlabns: routine(
      'Begins a segment of a DLA file. All that is added before `dlaens` belongs to it.',
      { in: { handle: words } },
    ),
    dlaens: routine('Ends the segment that `dlabns` began.', { in: { handle: words } }),
    dlabfs: end('first'),
    dlabbs: end('last'),
    dlafns: neighbour('after', 'nxtdsc'),
    dlafps: neighbour('before', 'prvdsc'),
  },
};
