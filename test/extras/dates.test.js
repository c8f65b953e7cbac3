import fc from 'fast-check';
import { gdpool, loadLeapSeconds, str2et, toDate, toEt } from 'node-cspice/native';
import { beforeAll, expect, test } from 'vitest';
import { hasRealKernels, realKernel, runScript } from '../support/helpers.js';
import { oracle } from '../support/plain-c.js';

beforeAll(() => void loadLeapSeconds());

test.each([
  new Date(Date.UTC(2005, 0, 1)),
  '2005-01-01T02:00:00+02:00',
  '2004-12-31T18:30:00.000-0530',
  '2005-01-01T09:00+09',
  '2005-01-01 00:00:00Z',
  '2005-01-01t00:00:00,0z',
  '2005-01-01T00:00:00',
  '2005-001T02+02:00',
  '20050101T020000+0200',
  '2005 JAN 1',
  '20050101T000000',
  '20050101',
  '2005-01-01T00:00:00 UTC',
  'Sat, 01 Jan 2005 00:00:00 GMT',
])('toEt reads %s as midnight UTC', (time) =>
  expect(toEt(time)).toBe(str2et('2005-01-01T00:00:00')),
);

test.each([
  ['2020-03-04T12:34:56.789 TDB', '2020 MAR 4 12:34:56.789 TDB'],
  ['20200304T123456 TT', '2020 MAR 4 12:34:56 TDT'],
  ['2020-064 12:34 tdb', '2020 MAR 4 12:34 TDB'],
  ['20161231T235960.5 UTC', '2016 DEC 31 23:59:60.5'],
])('toEt reads %s as plain C reads %s', (time, calendar) => {
  const [, [et]] = oracle([
    ['furnsh', loadLeapSeconds()],
    ['str2et', calendar],
  ]);
  expect(toEt(time)).toBe(et);
});

test("any Date's toUTCString is that Date's second", () => {
  const seconds = fc.integer({ min: -3e11, max: 3e11 }).map((each) => new Date(1000 * each));
  fc.assert(
    fc.property(seconds, (date) => toEt(date.toUTCString()) === toEt(date)),
    { seed: 3, numRuns: 500, examples: [[new Date('0050-03-01')], [new Date('-000001-03-01')]] },
  );
});

test('J2000 is 64.184 s before noon UTC, to within the periodic term', () => {
  expect(Math.abs(toEt('2000-01-01T11:58:55.816Z'))).toBeLessThan(1e-4);
});

test('an early ISO year is that year, with or without a zone', () => {
  for (const time of ['0050-03-01', '0050-03-01T00:00:00', '0050-060T00:00Z'])
    expect(toEt(time)).toBe(str2et('50 A.D. MAR 1'));
});

test('an offset keeps a leap second and every decimal', () => {
  expect(toEt('2016-12-31T18:59:60.123456-05:00')).toBe(str2et('2016-12-31T23:59:60.123456'));
});

test('the local time zone has no effect', () => {
  const source = `import * as s from 'node-cspice/native'; s.loadLeapSeconds();
    console.log(s.toEt('2005-07-01T12:00:00'), s.toEt('2005-07-01T14:00+02:00'), s.toDate(1e8).toISOString())`;
  const et = str2et('2005-07-01T12:00:00');
  expect(runScript(source, { env: { ...process.env, TZ: 'Asia/Kathmandu' } }).stdout).toBe(
    `${et} ${et} ${toDate(1e8).toISOString()}\n`,
  );
});

test('a leap second becomes the last millisecond of its day', () => {
  const start = str2et('2016-12-31T23:59:60');
  const dates = [-0.5, 0, 0.5, 0.999, 1, 1.25].map((offset) =>
    toDate(start + offset)
      .toISOString()
      .slice(8),
  );
  expect(dates).toEqual([
    '31T23:59:59.500Z',
    '31T23:59:59.999Z',
    '31T23:59:59.999Z',
    '31T23:59:59.999Z',
    '01T00:00:00.000Z',
    '01T00:00:00.250Z',
  ]);
});

test('dates come back to the millisecond, in early years too', () => {
  const date = fc.date({
    min: new Date('-009000-01-01'),
    max: new Date('+012000-01-01'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(date, (each) => toDate(toEt(each)).getTime() === each.getTime()),
    { seed: 1, numRuns: 1000, examples: [[new Date('0050-03-01')], [new Date('0000-02-29')]] },
  );
});

test('what is no time is refused', () => {
  for (const time of [
    '2005-02-30T00:00:00Z',
    '2005-01-01T24:30:00Z',
    '2005-01-01T00:60:00Z',
    '2005-01-01T00:00:00+25:00',
    '2005-01-01T00:00:60Z',
    '20050230',
    '2459001',
    '2005-01-01T00:00:00Z TDB',
    'Sat, 01 Jnu 2005 00:00:00 GMT',
  ]) {
    expect(() => toEt(time), time).toThrow(
      expect.objectContaining({ name: 'SpiceError', routine: 'toEt' }),
    );
  }
  expect(() => toEt(new Date(NaN))).toThrow(RangeError);
  expect(() => toEt(1e9)).toThrow(TypeError);
  expect(() => toDate(1e13)).toThrow(RangeError);
  expect(() => str2et('2005-01-01T02:00:00+02:00')).toThrow(/unrecognizable/);
});

test('fuzzing: any text gives a time or a SpiceError', () => {
  const text = fc.stringMatching(
    /^\d{4}-[01]\d-[0-3]\d[T ][0-2]\d:[0-6]\d(:[0-6]\d([.,]\d{1,20})?)? ?(Z|[+-][0-2]\d(:?\d\d)?)?$/,
  );
  const property = fc.property(text, (time) => {
    let et;
    try {
      et = toEt(time);
    } catch (error) {
      return error.name === 'SpiceError';
    }
    // Where JavaScript reads the text too, it must be the same instant.
    const parsed = /^[1-9].*T.*\d(Z|[+-]\d\d:\d\d)$/.test(time) ? Date.parse(time) : NaN;
    return !(Math.abs(toDate(et).getTime() - parsed) > 1);
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

test.skipIf(!hasRealKernels)('the shipped kernel holds the same bits as naif0012.tls', () => {
  const names = ['DELTA_T_A', 'K', 'EB', 'M', 'DELTA_AT'].map((name) => `DELTET/${name}`);
  const [, variables, ...values] = oracle([
    ['furnsh', realKernel('naif0012.tls')],
    ['gnpool', '*', 0],
    ...names.map((name) => ['gdpool', name, 0]),
  ]);
  expect(variables.toSorted()).toEqual(names.toSorted());
  expect(names.map((name) => gdpool(name))).toEqual(values);
});
