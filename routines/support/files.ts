// What the routines on binary files share.
import { integer, kernel, text, texts, vector, type Kind } from './kinds.js';
import { routine, type Routine } from './routine.js';

type Access = NonNullable<Kind['file']>['access'];

export function handleOf(type: string, access: Access = 'Read'): Kind {
  const whose = { Read: `An open or loaded ${type}.`, Close: `An open ${type}.` }[access as string];
  return integer(
    whose ?? `${/^(SPK|EK)/.test(type) ? 'An' : 'A'} ${type} that is open for writing.`,
    {
      file: { type, access },
      errors: {
        NOSUCHHANDLE: 'unless `$` is open',
        INVALIDFILETYPE: 'if `$` is another type of file',
      },
      rowErrors: ['NOSUCHHANDLE', 'INVALIDFILETYPE'],
    },
  );
}

export const newFile = text('A path or a `file:` URL.', {
  type: 'string | URL',
  check: 'newFile',
  errors: { FILEOPENFAIL: 'if `$` exists or cannot be made' },
});
export const ifname = text("The file's internal name, up to 60 bytes.", { bytes: 60 });
export const ncomch = integer('How many characters to reserve for comments.', {
  least: 0,
  most: 1e8,
});

export const OPENS = { out: { handle: integer() }, single: true };

export const creating = (what: string, via: string): Routine =>
  routine(`Creates ${what}, and returns its handle.`, {
    in: { fname: newFile, ifname, ncomch },
    via,
    ...OPENS,
  });

export const reading = (what: string, type: string): Routine =>
  routine(
    `Opens ${what} for reading, with the checks and repairs of \`furnsh\`. Each call gives a handle of its own.`,
    {
      in: { fname: { ...kernel(type), check: 'fileToRead', warns: true } },
      via: 'openForReading',
      errors: { FILEOPENCONFLICT: 'if it is open for writing' },
      ...OPENS,
    },
  );

export const changing = (what: string, type: string): Routine =>
  routine(`Opens ${what} that exists for writing, and returns its handle.`, {
    in: {
      fname: {
        ...kernel(type),
        doc: 'A path or a `file:` URL.',
        type: 'string | URL',
        check: 'fileToChange',
        warns: true,
      },
    },
    via: 'openForWriting',
    errors: { FILEOPENCONFLICT: 'if it is loaded or open' },
    ...OPENS,
  });

export const closing = (summary: string, type: string, errors?: Record<string, string>): Routine =>
  routine(summary, { in: { handle: handleOf(type, 'Close') }, errors });

export const NOT_EMPTY = {
  NOSEGMENTSFOUND: 'if it has no segment, after which the handle is still good',
};

export const segid = text("The segment's name, up to 40 characters.");
/** For the writers that would cut it short. */
export const shortSegid = { ...segid, bytes: 40 };

export const commentLines = texts('n', 'Lines of printable ASCII.');

export const grouped = (size: string, doc: string): Kind =>
  vector(size, `${doc} They may be nested, or in one list.`, { check: 'grouped', type: 'Nested' });
