import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { beforeEach, describe, expect, test } from 'vitest';
import { temporaryFolder, thrownBy } from '../support/helpers.js';
import { oracle, outcome, programPath } from '../support/plain-c.js';

const folder = temporaryFolder();
let files = 0;
const newFile = () => path.join(folder, `${files++}.bes`);
beforeEach(() => spice.kclear());

const counting = (length) =>
  Array.from({ length }, (_, i) => i.toString(36))
    .join('')
    .slice(0, length);
// The last has nothing but spaces around its 1,024th character, so it does not look cut.
const TEXTS = ['short', ...[1024, 1025, 2000, 6000].map(counting), `a${' '.repeat(4000)}z`];

function writtenInC(texts) {
  const file = newFile();
  execFileSync(programPath('large_entries'), [file, ...texts]);
  return file;
}

/** A table T with the one column A, written whole. */
function writeColumn(declaration, entries) {
  const file = newFile();
  const handle = spice.ekopn(file, 'test', 0);
  const { segno, rcptrs } = spice.ekifld(
    handle,
    'T',
    entries.length,
    ['A'],
    [`DATATYPE = ${declaration}`],
  );
  const sizes = entries.map((entry) => [entry].flat().length);
  spice.ekaclc(
    handle,
    segno,
    'A',
    entries.flat(),
    sizes,
    sizes.map(() => false),
    rcptrs,
  );
  spice.ekffld(handle, segno, rcptrs);
  spice.ekcls(handle);
  return file;
}

describe('long texts that plain C wrote', () => {
  const rows = TEXTS.map((text) => ({ NOTE: text, PAIR: [text, 'second'] }));
  const QUERY = 'SELECT NOTE, PAIR FROM TEXTS';

  test('are whole in ekQuery, also when they are sorted or sought', () => {
    spice.furnsh(writtenInC(TEXTS));
    expect(spice.ekQuery(QUERY)).toEqual(rows);
    expect(spice.ekQuery(`${QUERY} WHERE NOTE > '1' ORDER BY NOTE DESC`)).toEqual([
      rows[0],
      rows[5],
    ]);
  });

  test('are whole in ekgc, also after another query has run', () => {
    spice.furnsh(writtenInC(TEXTS));
    spice.ekfind(QUERY);
    const read = (_, row) => ({
      NOTE: spice.ekgc(0, row).cdata,
      PAIR: [0, 1].map((i) => spice.ekgc(1, row, i).cdata),
    });
    expect(TEXTS.map(read)).toEqual(rows);
    expect(spice.ekgc(1, 3, 2)).toBeUndefined();
    spice.ekQuery('SELECT D FROM NULLS');
    expect(TEXTS.map(read)).toEqual(rows);
  });

  test('are whole in ekrcec', () => {
    const handle = spice.ekopr(writtenInC(TEXTS));
    const read = (row, name) => spice.ekrcec(handle, 0, row, name).cvals;
    expect(
      TEXTS.map((_, row) => ({ NOTE: read(row, 'NOTE')[0], PAIR: read(row, 'PAIR') })),
    ).toEqual(rows);
    spice.ekcls(handle);
  });

  test('give an error if a stored length is more than the file holds', () => {
    const bytes = fs.readFileSync(writtenInC(['marked']));
    // The five bytes before a text are its length, with the highest byte first.
    bytes[bytes.indexOf('\0\0\0\0\x06marked') + 1] = 100;
    spice.furnsh(bytes);
    expect(thrownBy(() => spice.ekQuery(QUERY)).code).toBe('SPICE(DAMAGEDKERNEL)');
    const handle = spice.ekopr(bytes);
    expect(thrownBy(() => spice.ekrcec(handle, 0, 0, 'NOTE')).code).toBe('SPICE(DAMAGEDKERNEL)');
    spice.ekcls(handle);
  });
});

test('a null is a null in a column whose entries would be larger than the file', () => {
  const file = writtenInC([]);
  expect(fs.statSync(file).size).toBeLessThan(4 * 4096);
  spice.furnsh(file);
  expect(spice.ekQuery('SELECT D, I, C FROM NULLS')).toEqual([{ D: null, I: null, C: null }]);
  spice.ekfind('SELECT D, I, C FROM NULLS');
  expect([spice.ekgd(0, 0).null, spice.ekgi(1, 0).null, spice.ekgc(2, 0).null]).toEqual([
    true,
    true,
    true,
  ]);
  const handle = spice.ekopr(file);
  for (const name of 'DIC') {
    const letter = name.toLowerCase();
    expect(spice[`ekrce${letter}`](handle, 0, 0, name)).toEqual({
      [`${letter}vals`]: [],
      isnull: true,
    });
  }
  spice.ekcls(handle);
});

describe('plain C reads whole', () => {
  function expectInC(file, entries) {
    const cells = entries.flatMap((entry, row) =>
      [entry].flat().map((_, i) => ['ekgc', 0, row, i]),
    );
    const read = oracle([['furnsh', file], ['ekfind', 'SELECT A FROM T'], ...cells]).slice(2);
    expect(read).toEqual(entries.flat().map((text) => [text, 0]));
  }

  test.each([
    ['CHARACTER*(*)', TEXTS],
    ['CHARACTER*(6000), SIZE = VARIABLE', [TEXTS, ['one']]],
    ['CHARACTER*(1014), FIXED_COUNT = TRUE', [counting(1014), 'b']],
    ['CHARACTER*(20), FIXED_COUNT = TRUE', ['a', 'bc']],
    // By itself, CSPICE blanks the first of these, and cuts the second wherever a page ends.
    ['CHARACTER*(4), SIZE = 2', [['a', 'b']]],
    ['CHARACTER*(7), SIZE = 3000', [Array(3000).fill('abcde')]],
  ])('a column of %s from ekaclc', (declaration, entries) => {
    const file = writeColumn(declaration, entries);
    expectInC(file, entries);
    spice.furnsh(file);
    expect(spice.ekQuery('SELECT A FROM T').map(({ A }) => A)).toEqual(entries);
    const { handle } = spice.kinfo(file);
    expect(entries.flatMap((_, row) => spice.ekrcec(handle, 0, row, 'A').cvals)).toEqual(
      entries.flat(),
    );
  });

  test('long texts from ekacec and ekucec', () => {
    const file = newFile();
    const handle = spice.ekopn(file, 'test', 0);
    spice.ekbseg(handle, 'T', ['A'], ['DATATYPE = CHARACTER*(*), INDEXED = TRUE']);
    for (const text of TEXTS) spice.ekacec(handle, 0, spice.ekappr(handle, 0), 'A', [text], false);
    spice.ekucec(handle, 0, 3, 'A', [counting(5000)], false);
    spice.ekcls(handle);
    expectInC(file, TEXTS.with(3, counting(5000)));
  });
});

test.each([
  'CHARACTER*(*), SIZE = 2',
  'CHARACTER*(*), FIXED_COUNT = TRUE',
  'CHARACTER*(1015), FIXED_COUNT = TRUE',
])('a column of %s, which CSPICE could not read back, is refused', (declaration) => {
  const handle = spice.ekopn(newFile(), 'test', 0);
  const begin = () => spice.ekifld(handle, 'T', 1, ['A'], [`DATATYPE = ${declaration}`]);
  expect(thrownBy(begin).code).toBe('SPICE(BADCOLUMNDECL)');
  spice.ekcls(handle);
});

test('a fixed text that claims to be longer than a page, by which CSPICE would divide, is refused', () => {
  const bytes = fs.readFileSync(
    writeColumn('CHARACTER*(1000), FIXED_COUNT = TRUE', [counting(1000)]),
  );
  const descriptor = bytes.indexOf(Buffer.from(Int32Array.of(9, 1, 1000, 1).buffer));
  bytes.writeInt32LE(1015, descriptor + 8);
  expect(thrownBy(() => spice.furnsh(bytes)).code).toBe('SPICE(DAMAGEDKERNEL)');
});

test('a column of single values ignores the index of a value, as in plain C', () => {
  const file = newFile();
  const handle = spice.ekopn(file, 'test', 0);
  spice.ekbseg(handle, 'T', ['N'], ['DATATYPE = INTEGER']);
  spice.ekacei(handle, 0, spice.ekappr(handle, 0), 'N', [42], false);
  spice.ekcls(handle);
  const calls = [
    ['furnsh', file],
    ['ekfind', 'SELECT N FROM T'],
    ['ekgi', 0, 0, 5],
  ];
  const ours = calls.map(([name, ...args]) => outcome(() => spice[name](...args)));
  expect([ours[2], oracle(calls)[2]]).toEqual([
    [42, 0],
    [42, 0],
  ]);
});

const INTEGER = 'DATATYPE = INTEGER';
test.each([
  ['BADCOLUMDECL', 'T', ['A'], ['SIZE = 2']],
  ['BADCOLUMNDECL', 'T', ['A'], ['DATATYPE = COMPLEX']],
  ['BADATTRIBUTES', 'T', ['A', 'B'], [INTEGER, `${INTEGER}, FIXED_COUNT = TRUE`]],
  ['INVALIDNAME', '1T', ['A'], [INTEGER]],
  ['INVALIDNAME', 'T', ['A-B'], [INTEGER]],
  ['IDSTRINGTOOLONG', 'T'.repeat(33), ['A'], [INTEGER]],
  ['IDSTRINGTOOLONG', 'T', ['A'.repeat(33)], [INTEGER]],
  ['NONPRINTABLECHARS', 'T', ['É'], [INTEGER]],
])('ekbseg and ekifld give %s, as in plain C', (name, table, ...columns) => {
  const expected = { code: `SPICE(${name})` };
  for (const [routine, ...args] of [
    ['ekbseg', table, ...columns],
    ['ekifld', table, 1, ...columns],
  ]) {
    const handle = spice.ekopn(newFile(), 'test', 0);
    expect(outcome(() => spice[routine](handle, ...args))).toEqual(expected);
    spice.ekcls(handle);
    expect(
      oracle([
        ['ekopn', newFile(), 'test', 0],
        [routine, 0, ...args],
      ])[1],
    ).toEqual(expected);
  }
});
