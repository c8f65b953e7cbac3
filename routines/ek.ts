import { changing, closing, creating, handleOf, OPENS, reading } from './support/files.js';
import {
  causing,
  flag,
  integer,
  integers,
  number,
  struct,
  text,
  texts,
  vector,
  type Kind,
} from './support/kinds.js';
import { routine, type Details, type Routine, type Topic } from './support/routine.js';

const handle = handleOf('EK');
const writable = handleOf('EK', 'Write');
const loading = handleOf('EK', 'FastLoad');
const segno = integer("The segment's index, **from 0**.", { least: 0, most: 2 ** 30 });
const recno = integer("The record's index, **from 0**.", { least: 0, most: 2 ** 30 });
const column = text("The column's name.", { errors: { NOCOLUMN: 'if there is no such `$`' } });
const table = text("A loaded table's name.", { errors: { TABLENOTLOADED: 'for an unknown `$`' } });
const isnull = flag('Whether the entry is null. It then needs, and has, no values.');
const rcptrs = integers('nrows', 'As `ekifld` gave them.');
const query = text('Such as `SELECT A, B FROM T WHERE A > 3 ORDER BY B`.', { bytes: 2000 });
const VERDICT = {
  error: flag('Whether the query is bad. That is not thrown.'),
  errmsg: text('Why.', { room: 4000 }),
};
const LOADED = { NOLOADEDFILES: 'if no EK is loaded' };
const TYPES = '0 for text, 1 for numbers, 2 for integers, 3 for times.';

const tabnam = text("The table's name.");
const DECLARED = {
  cnames: texts('ncols', "The columns' names.", { least: 1, most: 100 }),
  decls: texts(
    'ndecls',
    "For each, such as `'DATATYPE = CHARACTER*(20), SIZE = VARIABLE, NULLS_OK = TRUE'` or `'DATATYPE = TIME, INDEXED = TRUE'`. The other types are `DOUBLE PRECISION`, `INTEGER` and `CHARACTER*(*)`.",
  ),
};
const DECLARING: Details = {
  requires: [['ndecls == ncols', 'decls', 'an array with one string for each name']],
  errors: {
    BADCOLUMDECL: 'if one of `decls` has no `DATATYPE` (CSPICE spells this code without the N)',
    BADCOLUMNDECL: 'for any other fault in one of them',
    BADATTRIBUTES: 'if only some columns have `FIXED_COUNT`',
    INVALIDNAME:
      'unless each name is a letter and then letters, digits, `_` or dollar signs, or if two columns share one',
    IDSTRINGTOOLONG: 'for a name of more than 32 characters',
    NONPRINTABLECHARS: 'for a name that is not printable ASCII',
  },
};

const attributes = struct('EkAttributes', 'SpiceEKAttDsc', {
  cclass: integer(),
  dtype: integer(),
  strlen: integer(),
  size: integer(),
  indexd: flag(),
  nullok: flag(),
});

const index = (doc: string): Kind => integer(doc, { most: 2 ** 30, rowErrors: ['INVALIDINDEX'] });
const CELL = {
  selidx: causing(index('Which of the selected columns, **from 0**.'), 'INVALIDTYPE'),
  row: index('**From 0**.'),
};
const QUERIED = {
  NOQUERY: 'unless `ekfind` has succeeded in this thread, on the EKs that are loaded',
  INVALIDINDEX: 'if there is no such entry',
};

interface ValueType {
  letter: string;
  what: string;
  one: Kind;
  list: typeof vector;
  inC: string;
  /** The functions of native/handles/ that fetch an element and add a column. */
  fetch: string;
  add: string;
}

/** The five routines for one type of value. Text also has a width, and goes to functions of ours. */
function forType({ letter, what, one, list, inC, fetch, add }: ValueType): Record<string, Routine> {
  const [data, values, isText] = [`${letter}data`, `${letter}vals`, letter === 'c'];
  const width = isText ? 'cvalsWidth, ' : '';
  const errors = { WRONGDATATYPE: 'if `column` holds another type' };
  const ENTRY = 'handle, segno, recno, column';
  const put = (name: string, summary: string): Routine =>
    routine(summary, {
      in: { handle: writable, segno, recno, column, [values]: list('nvals'), isnull },
      call: `${ENTRY}, nvals, ${width}${values}, isnull`,
      instead: isText
        ? `putTexts(${name}_, ${ENTRY}, cvals, isnull);`
        : `putNumbers(${name}_c, ${ENTRY}, ${values}, nvals, isnull);`,
      errors: {
        ...errors,
        INVALIDCOUNT: 'unless the column takes so many',
        BADATTRIBUTE: 'if it takes no nulls',
      },
    });
  const whole = `{handle, segno, column, nvals, nrows, entszs, nlflgs, rcptrs}`;
  const rest = 'entszs, nlflgs, rcptrs, (SpiceInt*)WORKSPACE(nrows)';
  return {
    [`ekg${letter}`]: routine(
      `One of the ${what} in the rows that \`ekfind\` found, or undefined if the entry is a list with fewer.`,
      {
        in: {
          ...CELL,
          elment: integer(
            'Which value of a list, **from 0**. A column of single values ignores it, and so does a null entry: neither ever gives undefined.',
            { default: '0', most: 2 ** 30, rowErrors: ['INVALIDINDEX'] },
          ),
        },
        out: { [data]: one, null: flag('Whether the entry is null.') },
        found: true,
        ...(isText
          ? {
              instead: `call.giveText(${fetch}(selidx, row, elment, &null, &found).c_str());`,
              after: 'if (null) cdata[0] = 0;',
            }
          : { via: fetch }),
        errors: { ...QUERIED, INVALIDTYPE: 'if the column `selidx` holds another type' },
      },
    ),
    [`ekrce${letter}`]: routine(`The ${what} of one entry in a segment.`, {
      in: { handle, segno, recno, column },
      out: { [values]: list('nvals', '', { room: 'room' }), isnull },
      call: `${ENTRY}, ${width}&nvals, ${values}, &isnull`,
      after: `if (isnull) nvals = 0;${isText ? ' else trimEach(cvals, nvals);' : ''}`,
      ...(isText
        ? { instead: `call.give(readTexts(${ENTRY}, &isnull));` }
        : { measure: `entryRoom(${ENTRY})` }),
      errors,
    }),
    [`ekace${letter}`]: put(`ekace${letter}`, `Gives ${what} to an entry of a new record.`),
    [`ekuce${letter}`]: put(`ekuce${letter}`, `Replaces the ${what} of an entry.`),
    [`ekacl${letter}`]: routine(
      `Adds a whole column of ${what} to the segment that \`ekifld\` began.`,
      {
        in: {
          handle: loading,
          segno,
          column,
          [values]: list('nvals', 'Those of each row in turn, with fillers for the null ones.'),
          entszs: integers(
            'nrows',
            "How many each row has. It counts only where the column's size varies.",
          ),
          nlflgs: flag('Whether each row is null.', { shape: ['nrows'] }),
          rcptrs,
        },
        guard: `checkWholeColumn(${inC}, ${whole});${isText ? ' checkWidths(ekColumn(handle, segno, column), cvals);' : ''}`,
        call: `handle, segno, column, ${width}${values}, ${rest}`,
        ...(isText ? { instead: `${add}(handle, segno, column, cvals, ${rest});` } : { via: add }),
        errors,
        throws: 'RangeError unless there are as many values as the rows need.',
      },
    ),
  };
}

const changingRecords = (summary: string, details: Details): Routine =>
  routine(summary, {
    guard: 'checkHasRecords(handle, segno);',
    errors: { INVALIDINDEX: 'if there is no such place' },
    ...details,
  });

export const ek: Topic = {
  title: 'EKs',
  introduction:
    'Tables of events, and queries on them. `ekQuery` gives whole rows. [Files](../files.md) has the rules of handles, queries and failed writes.',
  remembers: true,
  alongside: ['addon/ek-query'],
  routines: {
    ekfind: routine(
      'Runs a query on the loaded EKs. `ekgc`, `ekgd` and `ekgi` then read its rows.',
      {
        in: { query },
        out: { nmrows: integer('How many rows it found.'), ...VERDICT },
        via: 'runQuery',
        errors: LOADED,
      },
    ),
    eknelt: routine('How many values an entry has, in the rows that `ekfind` found.', {
      in: CELL,
      out: { nelt: integer() },
      returned: true,
      via: 'countElements',
      errors: QUERIED,
    }),
    ekpsel: routine('What a query selects, without running it.', {
      in: { query },
      out: {
        xbegs: integers('n', 'Where each selected column begins in the query, **from 0**.', {
          room: 100,
        }),
        xends: integers('n', 'Where its last character is.', { room: 100 }),
        xtypes: integers('n', TYPES, { room: 100 }),
        xclass: integers('n', '0, for a column.', { room: 100 }),
        tabs: texts('n', "Each one's table.", { room: 100, bytes: 64 }),
        cols: texts('n', "Each one's name.", { room: 100, bytes: 32 }),
        ...VERDICT,
      },
      call: 'query, errmsgRoom, tabsWidth, colsWidth, &n, xbegs, xends, (SpiceEKDataType*)xtypes, (SpiceEKExprClass*)xclass, tabs, cols, &error, errmsg',
      after: 'if (error) n = 0;',
      errors: LOADED,
    }),
    ekntab: routine('How many tables the loaded EKs have.', { out: { n: integer() } }),
    ektnam: routine('The name of one of the loaded tables.', {
      in: { n: index('**From 0**.') },
      out: { table: text() },
      errors: { ...LOADED, INVALIDINDEX: 'if there is no table `n`' },
    }),
    ekccnt: routine('How many columns a loaded table has.', {
      in: { table },
      out: { ccount: integer() },
    }),
    ekcii: routine('The name and the declaration of a column of a loaded table.', {
      in: { table, cindex: index('**From 0**.') },
      out: { column: text(), attdsc: attributes },
      errors: { INVALIDINDEX: 'if there is no column `cindex`' },
    }),

    ekopr: reading('an EK', 'EK'),
    ekopw: changing('an EK', 'EK'),
    ekopn: creating('an EK', 'createEk'),
    ekops: routine('Creates a temporary EK, which goes when it is closed.', {
      via: 'createScratchEk',
      ...OPENS,
    }),
    ekcls: closing('Finishes and closes an EK.', 'EK'),
    eknseg: routine('How many segments an EK has.', {
      in: { handle },
      out: { nseg: integer() },
      returned: true,
    }),
    ekssum: routine("A summary of one of an EK's segments.", {
      in: { handle, segno },
      out: {
        tabnam: { ...tabnam, room: 65 },
        nrows: integer(),
        ncols: integer(),
        cnames: texts('count', "The columns' names.", { room: 100, bytes: 32 }),
        cdescrs: integer('How each is declared.', {
          shape: ['count', 6],
          room: 100,
          type: 'EkAttributes[]',
          mentions: ['EkAttributes'],
          reader: 'attributeList',
        }),
      },
      before: 'SpiceEKSegSum all;',
      call: 'handle, segno, &all',
      after:
        'strcpy(tabnam, all.tabnam); nrows = all.nrows; count = ncols = all.ncols; memcpy(cdescrs, all.cdescrs, count * sizeof *cdescrs); for (int i = 0; i < count; i++) strcpy((char*)cnames + i * cnamesWidth, all.cnames[i]);',
      errors: { INDEXOUTOFRANGE: 'if there is no segment `segno`' },
    }),
    ekbseg: routine('Begins a segment, to be filled a record at a time, and returns its index.', {
      in: { handle: writable, tabnam, ...DECLARED },
      out: { segno },
      via: 'beginEkSegment',
      call: 'handle, tabnam, ncols, cnamesWidth, cnames, declsWidth, decls, &segno',
      ...DECLARING,
    }),
    ekappr: changingRecords(
      'Adds an empty record to the end of a segment, and returns its index.',
      { in: { handle: writable, segno }, out: { recno } },
    ),
    ekinsr: changingRecords('Inserts an empty record into a segment.', {
      in: { handle: writable, segno, recno },
    }),
    ekdelr: changingRecords('Deletes a record from a segment.', {
      in: { handle: writable, segno, recno },
    }),
    ekifld: routine('Begins a segment, to be filled a column at a time, which is much faster.', {
      in: {
        handle: writable,
        tabnam,
        nrows: integer('How many rows it will have.', { least: 1, most: 2 ** 24 }),
        ...DECLARED,
      },
      out: { segno, rcptrs: integers('nrows', 'For the calls that follow.') },
      via: 'beginFastLoad',
      before: 'memset(rcptrs, 0, nrows * sizeof *rcptrs);',
      call: 'handle, tabnam, ncols, nrows, cnamesWidth, cnames, declsWidth, decls, &segno, rcptrs',
      ...DECLARING,
    }),
    ekffld: routine('Finishes the segment that `ekifld` began.', {
      in: { handle: loading, segno, rcptrs },
      guard: 'checkAllColumns(handle, segno, nrows, rcptrs);',
      via: 'finishFastLoad',
      errors: { CALLEDOUTOFORDER: 'unless every column has been added' },
    }),
    ...forType({
      letter: 'c',
      what: 'strings',
      // The room is plain C's, in the tests. The addon measures each text.
      one: text('', { room: 8193 }),
      list: texts,
      inC: 'SPICE_CHR',
      fetch: 'fetchText',
      add: 'addTextColumn',
    }),
    ...forType({
      letter: 'd',
      what: 'numbers or times',
      one: number(),
      list: vector,
      inC: 'SPICE_DP',
      fetch: 'fetchNumber',
      add: 'addNumberColumn',
    }),
    ...forType({
      letter: 'i',
      what: 'integers',
      one: integer(),
      list: integers,
      inC: 'SPICE_INT',
      fetch: 'fetchInteger',
      add: 'addIntegerColumn',
    }),
  },
};
