import { changing, closing, commentLines, handleOf, reading } from './support/files.js';
import { integer, integers, packed, text, texts, vector } from './support/kinds.js';
import { bodyId, epoch, frame, state, time } from './support/quantities.js';
import { routine, type Routine, type Topic } from './support/routine.js';
import { OF_SEGMENT } from './support/row-errors.js';

const handle = handleOf('DAF');
const WALKING = { DAFNOSEARCH: 'unless this thread has begun a walk' };
const AT_SEGMENT = { ...WALKING, NOCURRENTARRAY: 'unless that is at a segment' };
const SIZES = { nd: integer('How many numbers a summary has.'), ni: integer('How many integers.') };

const walk = (summary: string, via: string): Routine => routine(summary, { in: { handle }, via });
const step = (summary: string, via: string): Routine =>
  routine(summary, { found: true, via, errors: WALKING });

const descr = packed(5, "A segment's packed descriptor.");
const COVERAGE = { first: time("The start of the segment's coverage"), last: time('Its end') };
const type = integer('Its data type.');
const frameId = integer("The frame's ID.");

export const daf: Topic = {
  title: 'Inside SPKs, CKs and PCKs',
  introduction:
    '`comments` and `segments` answer most questions. The others work on a DAF, which all three kinds of file are. [Files](../files.md) has the rules of handles, walks and descriptors.',
  remembers: true,
  alongside: ['addon/inspection'],
  routines: {
    dafopr: reading('a DAF', 'DAF'),
    dafopw: changing('a DAF', 'DAF'),
    dafcls: closing('Closes a DAF, even one without segments.', 'DAF'),
    dafrfr: routine("What a DAF's first record says.", {
      in: { handle },
      out: {
        ...SIZES,
        ifname: text("The file's internal name."),
        fward: integer('The record of the first list of summaries.'),
        bward: integer('That of the last.'),
        free: integer('The first free address.'),
      },
    }),
    dafhsf: routine("The size of a DAF's summaries.", { in: { handle }, out: SIZES }),
    dafec: routine("All the lines of a DAF's comments.", {
      in: { handle },
      out: { buffer: texts('n', '', { room: 'room' }) },
      call: 'handle, room, bufferWidth, &n, buffer, &(SpiceBoolean){0}',
      instead: 'call.give(dafComments(handle));',
    }),
    dafac: routine(
      "Adds lines to a DAF's comments. Its segments move if they need the room, so their descriptors change.",
      {
        in: { handle: handleOf('DAF', 'Write'), buffer: commentLines },
        call: 'handle, n, bufferWidth, buffer',
        errors: {
          ILLEGALCHARACTER: 'for any other character in `buffer`',
          INVALIDARGUMENT: 'for no lines',
        },
      },
    ),
    dafdc: routine("Deletes all of a DAF's comments.", {
      in: { handle: handleOf('DAF', 'Write') },
    }),

    dafbfs: walk("Begins a walk before a DAF's first segment.", 'walkForwards'),
    dafbbs: walk("Begins a walk after a DAF's last segment.", 'walkBackwards'),
    dafcs: {
      ...walk('Goes on with the walk that was begun in this file.', 'resumeWalk'),
      errors: WALKING,
    },
    daffna: step('Steps to the next segment, and says whether there is one.', 'findNext'),
    daffpa: step('Steps to the segment before, and says whether there is one.', 'findPrevious'),
    dafgh: routine('The handle of the file that is being walked.', {
      out: { handle: integer() },
      via: 'currentHandle',
      errors: WALKING,
    }),
    dafgn: routine("The name of the walk's segment.", {
      out: { name: text('', { room: 1001 }) },
      instead: 'call.giveText(currentName().c_str());',
      errors: AT_SEGMENT,
    }),
    dafgs: routine("The packed summary of the walk's segment. That is its descriptor.", {
      out: { sum: packed('words', '', { room: 125 }) },
      after: 'words = summaryWords();',
      instead: 'call.givePacked(currentSummary());',
      errors: AT_SEGMENT,
    }),
    dafrs: routine(
      "Replaces the summary of the walk's segment, but for its two addresses. The file must be open for writing.",
      {
        in: { sum: packed('words', 'From `dafps`.') },
        instead: 'replaceSummary(sum, words);',
        errors: AT_SEGMENT,
      },
    ),
    dafps: routine('Packs numbers and integers into a summary.', {
      in: { dc: vector('nd', '', { most: 124 }), ic: integers('ni', '', { least: 1, most: 250 }) },
      out: { sum: packed('nd + (ni + 1) / 2') },
      requires: [['2 * nd + ni <= 250', 'ic', 'short enough for a summary of 125 words']],
      call: 'nd, ni, dc, ic, sum',
      // Plain CSPICE leaves there whatever an earlier call did.
      after: 'if (ni % 2 == 1) memset((char*)(sum + nd) + 4 * ni, 0, 4);',
    }),
    dafus: routine('Unpacks a summary into its numbers and integers.', {
      in: {
        sum: packed('words'),
        nd: { ...SIZES.nd, least: 0, most: 124 },
        ni: { ...SIZES.ni, least: 1, most: 250 },
      },
      out: { dc: vector('nd'), ic: integers('ni') },
      requires: [
        ['2 * nd + ni <= 250', 'ni', 'small enough for a summary of 125 words'],
        ['2 * nd + ni <= 2 * words', 'sum', 'long enough for nd numbers and ni integers'],
      ],
    }),
    dafgda: routine('The numbers between two addresses of a DAF.', {
      in: { handle, baddr: integer('The first, **from 1**.'), eaddr: integer('The last.') },
      out: { data: vector('eaddr - baddr + 1', '', { room: 'room' }) },
      measure: 'dafRoom(handle, baddr, eaddr)',
      errors: {
        DAFNEGADDR: 'if `baddr` is below 1',
        DAFBEGGTEND: 'if it is after `eaddr`',
        DAFNOSUCHADDR: 'if that is past the end',
      },
    }),
    dafgsr: routine(
      "Words of one of a DAF's lists of summaries, or undefined if there is no such record.",
      {
        in: {
          handle,
          recno: integer('**From 1**.', { least: 1 }),
          begin: integer('The first word, from 1.', { least: 1, most: 128 }),
          end: integer('The last, up to 128.', { least: 1, most: 128 }),
        },
        out: { data: packed('end - begin + 1') },
        requires: [['begin <= end', 'end', 'at least begin']],
        found: true,
      },
    ),

    spksfs: routine(
      'The loaded segment that lookups would use for a body at a time, or undefined if there is none.',
      {
        in: { body: bodyId, et: epoch },
        out: {
          handle: integer('That of its file, until the loaded kernels change.'),
          descr,
          ident: text('Its name.'),
        },
        found: true,
        errors: { NOLOADEDFILES: 'if no SPK is loaded' },
      },
    ),
    spkpvn: routine(
      'The state that one SPK segment gives, in its own frame and from its own centre.',
      {
        in: { handle: handleOf('SPK'), descr, et: epoch },
        out: { ref: frameId, state: state(), center: bodyId },
        guard: 'checkDescriptor(handle, descr); checkCovered(descr, et);',
        errors: {
          INVALIDDESCRIPTOR: "unless `descr` is one of that file's",
          TIMEOUTOFBOUNDS: 'if the segment does not cover `et`',
        },
        rowErrors: { descr: ['INVALIDDESCRIPTOR', ...OF_SEGMENT], et: OF_SEGMENT },
      },
    ),
    spkpds: routine('Packs an SPK descriptor, with zeros for its addresses.', {
      in: { body: bodyId, center: bodyId, frame: frame(), type, ...COVERAGE },
      out: { descr },
      after: 'descr[4] = 0;',
      errors: {
        INVALIDREFFRAME: 'for an unknown `frame`',
        BODYANDCENTERSAME: 'if `body` is `center`',
        BADDESCRTIMES: 'unless `first` is before `last`',
      },
      rowErrors: {
        body: ['BODYANDCENTERSAME', 'BARYCENTEREPHEM'],
        center: ['BODYANDCENTERSAME'],
        type: ['UNKNOWNSPKTYPE'],
        first: ['BADDESCRTIMES'],
        last: ['BADDESCRTIMES'],
      },
    }),
    spkuds: routine('Unpacks the descriptor of an SPK segment.', {
      in: { descr },
      out: {
        body: bodyId,
        center: bodyId,
        frame: frameId,
        type,
        ...COVERAGE,
        baddrs: integer('The address of its first word.'),
        eaddrs: integer('That of its last.'),
      },
    }),
  },
};
