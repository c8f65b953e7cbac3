import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { furnsh, gcpool, gdpool, kclear, kinfo, ktotal, SpiceError } from 'node-cspice/native';
import { beforeEach, expect, test } from 'vitest';
import { temporaryFolder, thrownBy } from '../support/helpers.js';
import { textKernel, writeFile } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';

const folder = temporaryFolder();
beforeEach(() => kclear());

const CLEAN = "\\begindata\nNAMES = ( 'a b', 'it''s' )\nRADII = ( 3396.19 3396.19 3376.2 )\n";
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

test.each([
  ['no final newline', CLEAN.trimEnd()],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16BE', utf16be(`\ufeff${CLEAN}`)],
  ['UTF-16 without a mark', utf16be(CLEAN)],
  ['a line over 132 characters', CLEAN.replace(' 3376.2', `${' '.repeat(120)}3376.2`)],
  [
    'a long line with no parentheses',
    CLEAN.replace('( 3396.19 3396.19 3376.2 )', `3396.19 3396.19${' '.repeat(140)}3376.2`),
  ],
  ['no-break spaces', CLEAN.replaceAll('19 ', '19\u00a0')],
  ['no-break spaces in Latin-1', Buffer.from(CLEAN.replaceAll('19 ', '19\u00a0'), 'latin1')],
  ['a remark after a list', CLEAN.replace('.2 )', ".2 ) Mars's radii")],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['tabs', `\t${CLEAN.replaceAll(' = ', '\t=\t')}`],
  ['accents in comments', `Rayons équatoriaux, 火星\n${CLEAN}`],
])('a kernel with %s loads as the clean one does, and is not changed', (_, contents) => {
  const file = writeFile(folder, 'saved.tpc', contents);
  furnsh(file);
  expect([gcpool('NAMES'), gdpool('RADII')]).toEqual([
    ['a b', "it's"],
    [3396.19, 3396.19, 3376.2],
  ]);
  expect(fs.readFileSync(file)).toEqual(Buffer.from(contents));
});

test('a very long list on one line loads whole', () => {
  const values = Array.from({ length: 50_000 }, (_, i) => i - 7);
  furnsh(writeFile(folder, 'list.tk', textKernel(`LIST = ( ${values.join(', ')} )`)));
  expect(gdpool('LIST')).toEqual(values);
});

test.each(['with space/ядро 火星.tpc', 'trailing space.tpc ', `${'deep/'.repeat(70)}k.tpc`])(
  'a kernel loads from the path %s',
  (name) => {
    const file = writeFile(folder, name, CLEAN);
    furnsh(file);
    expect([gdpool('RADII').length, kinfo(file).file]).toEqual([3, file]);
  },
);

test.each([
  ['<!DOCTYPE html>\n<pre>\n\\begindata\nA = 1\n', 'NOTAKERNEL', /HTML/],
  ['version https://git-lfs.github.com/spec/v1\noid sha256:00\n', 'NOTAKERNEL', /Git LFS pointer/],
  [gzipSync(CLEAN), 'NOTAKERNEL', /gzip/],
  ['DAFETF NAIF DAF ENCODED TRANSFER FILE\n', 'NOTAKERNEL', /transfer file/],
  [Buffer.alloc(4096), 'NOTAKERNEL', /binary/],
  ['', 'NOTAKERNEL', /empty/],
  ['\\begindata A = 1\n', 'NOTAKERNEL', /no \\begindata line of its own/],
  ['\\begindata\nA = ( 1 2\n3', 'DAMAGEDKERNEL', /line 2: the list of "A" is never closed/],
  ["\\begindata\nA = 'abc", 'BADVARASSIGN', /line 2: a string has no closing quote/],
  ['\\begindata\nA = ( 1 ) B = ( 2 )\n', 'BADVARASSIGN', /line 2: .*second assignment/],
  [`\\begindata\nA = '${'x'.repeat(81)}'\n`, 'BADVARASSIGN', /line 2: CSPICE would cut/],
  [
    "\\begindata\nA = 1\nNAIF_BODY_NAME = ( 'P' 'Q' )\nNAIF_BODY_CODE = 1\n",
    'BADDIMENSIONS',
    /NAIF_BODY_NAME/,
  ],
  [`\\begindata\n${'A=1\n'.repeat(100_001)}`, 'FILETOOLARGE', /100000 assignments/],
  ['\\begindata\nA = 1\n2 3\n', 'BADVARASSIGN', /line 3: expected NAME = VALUE/],
  ['\\begindata\nA = 1\nB = ( 2 x )\n', 'NUMBEREXPECTED', /line 3/],
  ['\r\n\\begindata\r\nA = 1\r\nB = ( 2 x )', 'NUMBEREXPECTED', /begins on line 4/],
])('bad contents %# are refused with the file and the cause', (contents, code, cause) => {
  const file = writeFile(folder, 'de440.bsp', contents);
  const error = thrownBy(() => furnsh(file));
  expect(error).toMatchObject({
    name: 'SpiceError',
    code: `SPICE(${code})`,
    routine: 'furnsh',
    message: expect.stringContaining(file),
  });
  expect(error.message).toMatch(cause);
  expect([ktotal('ALL'), gdpool('A')]).toEqual([0, undefined]);
});

test('a folder, a missing file and text past the size limit are refused', () => {
  expect(() => furnsh(folder)).toThrow(/it is a folder/);
  expect(thrownBy(() => furnsh(path.join(folder, 'none.bsp'))).code).toBe('SPICE(NOSUCHFILE)');
  const huge = writeFile(folder, 'huge.tpc', CLEAN.padEnd(2000));
  fs.truncateSync(huge, 2 ** 32);
  expect(() => furnsh(huge)).toThrow(/size limit of 32 MiB/);
});

const PIECES = [
  'A',
  'B',
  ' = ',
  ' += ',
  '=',
  '(',
  ')',
  ' ',
  ',',
  '\n',
  '1',
  '-2.5D3',
  "'",
  "'s'",
  "''",
  '@2001-JAN-1',
  '+',
  'x',
  '\n\\begintext\n',
  '\n\\begindata\n',
  '\nA = ( 1 ',
  '\nB = ',
];

test('fuzzing: whatever loads, clean or repaired, holds what plain C reads from the clean file', () => {
  const texts = fc
    .sample(fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }), { seed: 4, numRuns: 4000 })
    .map(
      (pieces, i) =>
        `\\begindata\n${['', 'A = ', 'A = ( '][i % 3]}${pieces.join('')}${i % 3 === 2 ? ' )' : ''}\n`,
    );
  const read = () => ['A', 'B'].flatMap((name) => [gdpool(name), gcpool(name)]);
  const loaded = texts.flatMap((text, i) => {
    const results = [text, text.replaceAll('\n', '\r\n')].map((contents, form) => {
      kclear();
      try {
        furnsh(writeFile(folder, `fuzz/${i}-${form}`, contents));
        return read();
      } catch (error) {
        expect(error).toBeInstanceOf(SpiceError);
        return undefined;
      }
    });
    expect(results[1], JSON.stringify(text)).toEqual(results[0]);
    return results[0] ? [{ text, file: path.join(folder, `fuzz/${i}-0`), values: results[0] }] : [];
  });
  expect(loaded.length).toBeGreaterThan(200);
  const inC = oracle(
    loaded.flatMap(({ file }) => [
      ['kclear'],
      ['furnsh', file],
      ...['A', 'B'].flatMap((name) => [
        ['gdpool', name, 0],
        ['gcpool', name, 0],
      ]),
    ]),
  );
  loaded.forEach(({ text, values }, i) =>
    expect(values, JSON.stringify(text)).toEqual(inC.slice(6 * i + 2, 6 * i + 6)),
  );
});

test('fuzzing: any bytes in a text or meta-kernel load or give a SpiceError', () => {
  const start = fc.constantFrom(
    '',
    '\\begindata\n',
    '\\begindata\nA = ( ',
    "\\begindata\nPATH_SYMBOLS='K'\nPATH_VALUES='.'\nKERNELS_TO_LOAD = '",
    '\xff\xfe',
  );
  const loadsOrRefuses = (text, bytes) => {
    try {
      furnsh(
        writeFile(
          folder,
          'bytes',
          Buffer.concat([Buffer.from(text, 'latin1'), Buffer.from(bytes)]),
        ),
      );
    } catch (error) {
      return error instanceof SpiceError;
    }
    return ktotal('ALL') > 0;
  };
  fc.assert(
    fc.property(
      start,
      fc.oneof(
        fc.uint8Array(),
        fc.string({ unit: fc.constantFrom(...PIECES, '$K', '\u00a0', 'é') }),
      ),
      loadsOrRefuses,
    ),
    { seed: 5, numRuns: 2000 },
  );
});
