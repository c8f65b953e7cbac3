import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Problem, sendWarningsTo } from '../../dist/tables/problem.js';
import { namesOf } from '../../dist/tables/headers.js';
import { Table } from '../../dist/tables/table.js';
import { temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';

const folder = temporaryFolder();
const warnings = vi.fn();
sendWarningsTo(warnings);
afterEach(() => warnings.mockClear());

const XYZ = ['x', 'y', 'z'];

async function read(contents, options) {
  const table = await Table.open(writeFile(folder, 'table.txt', contents), {
    required: XYZ.map(namesOf),
    headless: [XYZ],
    ...options,
  });
  try {
    const columns = XYZ.map((name) => table.require([name]));
    const name = table.find(['name']);
    const result = [];
    for await (const rows of table.rows(columns)) {
      for (const row of rows)
        result.push([
          ...(name === undefined ? [] : [row.cells[name]]),
          ...columns.map((column) => table.number(row, column)),
        ]);
    }
    return result;
  } finally {
    table.source.close();
  }
}

const CLEAN = 'name,x,y,z\nCafé €,1000.5,-2.25,3\nB,4,5.125,-0.006\n';
const EXPECTED = [
  ['Café €', 1000.5, -2.25, 3],
  ['B', 4, 5.125, -0.006],
];
const EUROPEAN = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const asCp1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

test.each([
  ['no change', CLEAN],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE and tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', asCp1252(CLEAN)],
  ['CRLF and no final newline', CLEAN.trimEnd().replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['semicolons and decimal commas', `sep=;\n${EUROPEAN}`],
  ['tabs and decimal commas', EUROPEAN.replaceAll(';', '\t')],
  [
    'every cell quoted, with decimal commas',
    EUROPEAN.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
  ],
  [
    'columns aligned by spaces',
    'name     x (km)  y (km)  z (km)\n------  ------  ------  ------\nCafé €  1000.5   -2.25       3\nB            4   5.125  -0.006\n',
  ],
  ["Fortran's exponents", 'name,x,y,z\nCafé €,1.0005D+03,-.225d1,3.\nB,+4,5.125Q0,-0.6-002\n'],
  [
    'grouped thousands and a typographic minus',
    CLEAN.replace('1000.5', '"1,000.5"').replace('-2', '\u22122'),
  ],
  ['another case and order', 'Z, Y ,NAME,X\n3,-2.25,Café €,1000.5\n-0.006,5.125,B,4\n'],
  [
    'blank rows and comments',
    CLEAN.replace('\nB', '\n\n,,,\n# a "comment, with, commas\n% another\n  \nB'),
  ],
  ['a title', `The x, y, z of stations\nRun 3 2024 01 15\n\n${CLEAN}`],
  ['a commented header', `# made by numpy\n# ${CLEAN}`],
  ['trailing delimiters', CLEAN.replaceAll('\n', ',,\n')],
  ['a repeated header', CLEAN.replace('\nB', '\nname,x,y,z\nB')],
])('a table with %s reads as the clean one does', async (_, contents) =>
  expect(await read(contents)).toEqual(EXPECTED),
);

test('a guessed code page is announced, even far down the file, and --encoding overrides it', async () => {
  const rows = await read(asCp1252(CLEAN.replace('\n', `\n${'A,1,2,3\n'.repeat(20_000)}`)));
  expect(rows.slice(-2)).toEqual(EXPECTED);
  expect(warnings).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Windows-1252'));
  expect(
    await read(Buffer.from('name,x,y,z\n\xcc\xe0\xf0\xf1,1,2,3', 'latin1'), {
      encoding: 'windows-1251',
    }),
  ).toEqual([['Марс', 1, 2, 3]]);
});

test('characters, CRLF and quoted lines may straddle the pieces in which a file is read', async () => {
  const rows = await read(`name,x,y,z\r\n${'"火\r\n星",1.5,2,3\r\n'.repeat(30_000)}`);
  expect(rows).toEqual(Array(30_000).fill(['火\n星', 1.5, 2, 3]));
});

test('a table without a header is read by its width, or by --columns', async () => {
  expect(await read('# a comment\n 1.5  2 3\n#9 9 9\n4 5 6')).toEqual([
    [1.5, 2, 3],
    [4, 5, 6],
  ]);
  expect(await read('Label;C;B;A\nP;3;2;1,5', { columns: ['name', 'z', 'y', 'x'] })).toEqual([
    ['P', 1.5, 2, 3],
  ]);
  expect(await read('x\ty\tz\n1,234\t2\t3', { decimal: ',' })).toEqual([[1.234, 2, 3]]);
});

test.each([
  ['x,y,z\n1,,3', /line 2, column 2 \("y"\): the cell is empty/],
  ['x,y,z\n1,2,3\n\n1,2,0x10', /line 4, column 3 \("z"\): "0x10" is not a number/],
  ['x,y,z\n1,2,NaN', /"NaN" is not a number/],
  ['x,y,z\n1,2,1e999', /too large/],
  ['x,y,z\n#N/A,2,3', /line 2, column 1 \("x"\): "#N\/A" is not a number/],
  ['x,y,z\n1,5,2,5,3', /line 2, column 4: .*decimal commas/],
  ['x y z\n1 2', /line 2, column 3: the table has 3 columns, but this row has 2/],
  ['x\ty\tz\n1,234\t2\t3', /line 2, column 1 .*ambiguous.*--decimal/],
  ['x;y;z\n7.000;2;3', /ambiguous/],
  ['x;y;z\n1,5;2.5;3', /line 2, column 2 .*decimal mark is ","/],
  ['x,y,z,X\n1,2,3,4', /column 1 \("x"\) and column 4 \("X"\) could both be x/],
  ['name,x,y,z\n#1,1,2,3', /line 2, column 1: this could be a comment or a row/],
  ['name,x,y,z\n"A,1,2,3\nB,1,2,3', /line 2: a quoted cell begins here and is never closed/],
  ['c,b,a\n1,2,3', /line 1: there is no header with the columns x, y, z/],
  ['1,2,\n4,5,6', /line 1/],
  ['# columns: z y x\n1 2 3', /line 1: this comment names the columns in another order/],
  [
    'name      x    y    z   note\nDSS 14    1    2    3',
    /line 2: the cells do not stand under their headings/,
  ],
  ['name,x,y,z\n#1,1,,3', /line 2, column 1: this could be a comment or a row/],
  ['x,y,z\n1,2,3\n---,---,---', /line 3, column 1/],
  ['1,2,3,4', /line 1: there is no header/],
  ['4,5,6\nx,y,z\n1,2,3', /line 1: this looks like data/],
  ['', /has no rows/],
  ['PK\x03\x04', /workbook/],
  [
    Buffer.concat([Buffer.from('name,x,y,z\né,1,2,3\n'), Buffer.from('\xe9,1,2,3\n', 'latin1')]),
    /line 3: this is not valid utf-8/,
  ],
])('%j gets a message with its place', (contents, message) =>
  expect(read(contents)).rejects.toThrow(message),
);

test('fuzzing: any file gives finite numbers or a message', async () => {
  const pieces = fc.constantFrom(
    'x',
    'y',
    'z',
    'x,y,z\n',
    '1',
    '2.5',
    '1,2,3\n',
    ',',
    ';',
    '\t',
    ' ',
    '\n',
    '\r',
    '"',
    '#',
    '-',
    'D',
    '{',
    '{"x":1,"y":2,"z":3}\n',
    '(m)',
    'é',
  );
  const property = fc.asyncProperty(
    fc.oneof(fc.string({ unit: pieces, maxLength: 14 }), fc.uint8Array()),
    async (contents) => {
      const result = await read(contents, { allowJson: true }).catch((error) => error);
      return result instanceof Problem || result.flat().every(Number.isFinite);
    },
  );
  await fc.assert(property, { seed: 21, numRuns: 3000 });
});

test('fuzzing: any doubles come back exactly in any dialect', async () => {
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  const dialect = fc.constantFrom(
    [',', '.', 'e'],
    [';', ',', 'E'],
    ['\t', ',', 'D'],
    ['   ', '.', 'd'],
    ['|', '.', 'e'],
  );
  const property = fc.asyncProperty(
    fc.array(fc.tuple(double, double, double), { minLength: 1 }),
    dialect,
    async (rows, [delimiter, mark, letter]) => {
      const write = (value) =>
        (Object.is(value, -0) ? '-' : '') +
        value.toExponential().replace('.', mark).replace('e', letter);
      expect(
        await read(
          [XYZ, ...rows.map((row) => row.map(write))]
            .map((cells) => cells.join(delimiter))
            .join('\n'),
        ),
      ).toEqual(rows.map((row) => [...row]));
    },
  );
  await fc.assert(property, { seed: 22, numRuns: 300 });
});

test('--columns drops no row', async () => {
  const columns = ['name', 'x', 'y', 'z'];
  expect(await read('Deep Space Complex One  1  2  3\nB  4  5  6', { columns })).toEqual([
    ['Deep Space Complex One', 1, 2, 3],
    ['B', 4, 5, 6],
  ]);
  expect(await read('A,b,c,d,1,2,3', { columns: ['name', 'p', 'q', 's', ...XYZ] })).toEqual([
    ['A', 1, 2, 3],
  ]);
  expect(warnings).not.toHaveBeenCalled();
  await expect(read('A,1,,3\nB,1,,3\nC,4,5,6', { columns })).rejects.toThrow(/line 1, column 3/);
  await expect(read('#1,1,2,3\nC,4,5,6', { columns })).rejects.toThrow(/line 1, column 1/);
  await expect(read('id,z,y,x\nC,4,5,6', { columns })).rejects.toThrow(/another order/);
  expect(await read('A title\nid,a,b,c\nC,4,5,6', { columns })).toEqual([['C', 4, 5, 6]]);
  expect(warnings).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining('line 2: taken as a header'),
  );
});

test('in aligned columns, a long name may stand one space from its number', async () => {
  expect(await read('name   x     y     z\nAbcdef -1.5  2     3')).toEqual([
    ['Abcdef', -1.5, 2, 3],
  ]);
});
