// The reports of STK and GMAT. The figures are invented.
import { loadLeapSeconds } from 'node-cspice/native';
import { readTrajectory } from 'node-cspice/trajectories';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { runCli, temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';
import { STATES } from './formats.js';

const folder = temporaryFolder();
const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
afterEach(() => warnings.mockClear());

const EARTH = { center: 'EARTH', frame: 'J2000' };
const [, [NOON]] = oracle([
  ['furnsh', loadLeapSeconds()],
  ['str2et', '2020-06-01 12:00:00'],
]);

async function read(contents, options) {
  const [segment] = (await readTrajectory(writeFile(folder, 'input', contents), options)).segments;
  return { ...segment, epochs: [...segment.epochs], states: [...segment.states] };
}

const TIMES = [0, 1, 2].map((minute) => `1 Jun 2020 12:0${minute}:00.000`);
const rowsOf = (header, times) => [header, ...times.map((time, i) => [time, ...STATES[i]].flat())];
const joined = (rows, delimiter = ',') => rows.map((row) => row.join(delimiter)).join('\n');
const padded = (rows, pad) => rows.map((row) => row.map((cell) => String(cell)[pad](26)));
const WHOLE = {
  ...EARTH,
  states: STATES.flat(),
  epochs: [0, 60, 120].map((seconds) => expect.closeTo(NOON + seconds, 6)),
};

describe('STK', () => {
  const STATE = ['x (km)', 'y (km)', 'z (km)', 'vx (km/sec)', 'vy (km/sec)', 'vz (km/sec)'];
  const csv = (format, times) =>
    joined(rowsOf([`Time (${format})`, ...STATE].map(JSON.stringify), times));
  function report(frame, width = 7) {
    const rows = rowsOf(['Time (UTCG)', ...STATE], TIMES).toSpliced(1, 0, Array(7).fill('-----'));
    const cut = rows.map((row) => row.slice(0, width));
    return `${'3 Jun 2020 08:15:42'.padStart(100)}\nSatellite-Probe:  ${frame} Position & Velocity\n\n\n${joined(padded(cut, 'padStart'), '')}\n`;
  }

  // In 2020, UTC is 37 s behind TAI, 18 s behind GPS and 69.184 s behind TT.
  test.each([
    ['UTCG', '1 Jun 2020 12:00:00.000', NOON],
    ['TAIG', '1 Jun 2020 12:00:37.000', NOON],
    ['GPSG', '1 Jun 2020 12:00:18.000', NOON],
    ['TDTG', '1 Jun 2020 12:01:09.184', NOON],
    ['TDBG', '1 Jan 2000 12:01:00.500', 60.5],
    ['ISO-YMD', '2020-06-01T12:00:00.000', NOON],
    ['ISO-YD', '2020-153T12:00:00.000', NOON],
    ['DD/MM/YYYY', '01/06/2020 12:00:00.000', NOON],
    ['JDate', '2459002.00000000', NOON],
    ['ModJDate', '59001.50000000', NOON],
    ['JED', '2459002.000800740740741', NOON],
    ['JDTDB', '2451545.25', 21_600],
  ])('%s is read in its own scale', async (format, time, et) => {
    expect((await read(csv(format, [time]), EARTH)).epochs).toEqual([expect.closeTo(et, 6)]);
    expect(warnings).not.toHaveBeenCalled();
  });

  test('an aligned report has its frame in its title', async () => {
    for (const frame of ['J2000', 'ICRF'])
      expect(await read(report(frame), { center: 'EARTH' })).toEqual(WHOLE);
    expect(warnings).not.toHaveBeenCalled();
    expect(await read(report('Fixed'), { ...EARTH, frame: 'ITRF93' })).toEqual({
      ...WHOLE,
      frame: 'ITRF93',
    });
  });

  test('convert reads positions alone, and warns of an inertial frame', () => {
    const convert = (frame, to) =>
      runCli(['convert', '--from', 'rectangular', '--to', to], { input: report(frame, 4) });
    expect(convert('J2000', 'rectangular').stdout.split('\n')[1]).toBe(
      `${TIMES[0]},${STATES[0].slice(0, 3)}`,
    );
    expect(convert('J2000', 'WGS84').stderr).toMatch(/does not turn with the body/);
    expect(convert('Fixed', 'WGS84')).toMatchObject({ status: 0, stderr: '' });
  });

  test.each([
    [csv('EpSec', [0, 60]), EARTH, /"Time \(EpSec\)"\) counts from an epoch/],
    [csv('LCLG', TIMES), EARTH, /"Time \(LCLG\)"\) is in the local time/],
    [csv('UTCJ', ['153/20 12:00:00.000']), EARTH, /"Time \(UTCJ\)"\) is in a date format/],
    [csv('GPS', ['2108:129618.000']), EARTH, /cannot be read as a time/],
    [csv('TAIG', [0, 60]), EARTH, /"0" is not the calendar text/],
    [csv('TAIG', TIMES), { ...EARTH, timeScale: 'UTC' }, /its time scale is TAI/],
    [report('Fixed'), EARTH, /frame "Fixed" has no SPICE equivalent/],
    [report('TEME of Date'), EARTH, /frame "TEME of Date" has no SPICE equivalent/],
  ])('what cannot be placed is refused by name (case %#)', (contents, options, message) =>
    expect(read(contents, options)).rejects.toThrow(message),
  );
});

describe('GMAT', () => {
  const stateOf = (owner) => ['X', 'Y', 'Z', 'VX', 'VY', 'VZ'].map((name) => `${owner}.${name}`);
  const rows = (time = 'UTCGregorian', times = TIMES, owner = 'Sat.EarthMJ2000Eq') =>
    rowsOf([...[time].flat().map((name) => `Sat.${name}`), ...stateOf(owner)], times);
  const inSystem = (system) => joined(rows(undefined, undefined, `Sat.${system}`));

  test.each([
    ['of fixed width', joined(padded(rows(), 'padEnd'), '')],
    ['with single spaces', joined(rows(), ' ')],
    ['with commas', joined(rows())],
    ['with its header repeated', joined(rows().toSpliced(2, 0, rows()[0]), '   ')],
  ])('a report %s needs no options', async (_, contents) => {
    expect(await read(contents)).toEqual(WHOLE);
    expect(warnings).not.toHaveBeenCalled();
  });

  // GMAT's manual gives its default epoch, 21545 in TAI, as 21545.00000039794 in A.1.
  const [, [DEFAULT_EPOCH]] = oracle([
    ['furnsh', loadLeapSeconds()],
    ['str2et', '2000-01-01 11:59:28'],
  ]);
  test.each([
    ['TAIModJulian', '21545', DEFAULT_EPOCH],
    ['A1ModJulian', '21545.00000039794', DEFAULT_EPOCH],
    ['TTModJulian', '21545.0003725', DEFAULT_EPOCH],
    ['UTCModJulian', '29002', NOON],
    ['TDBModJulian', '21545.25', 21_600],
    ['TAIGregorian', '01 Jun 2020 12:00:37.000', NOON],
    ['A1Gregorian', '01 Jun 2020 12:00:37.034', NOON - 0.0003817],
    ['TTGregorian', '01 Jun 2020 12:01:09.184', NOON],
    ['TDBGregorian', '01 Jan 2000 12:01:00.500', 60.5],
  ])('%s is read in its own scale', async (name, time, et) => {
    const contents = joined(rows(name, [time]), '   ');
    for (const columns of [undefined, ['time', 'x', 'y', 'z', 'vx', 'vy', 'vz']])
      expect((await read(contents, { ...EARTH, columns })).epochs).toEqual([expect.closeTo(et, 6)]);
  });

  test('elapsed seconds are read if the user calls them et', async () => {
    const options = { ...EARTH, columns: ['et', 'x', 'y', 'z', 'vx', 'vy', 'vz'] };
    expect((await read(joined(rows('ElapsedSecs', [0, 60])), options)).epochs).toEqual([0, 60]);
  });

  test('of several times, the one with most digits is read', async () => {
    const times = [['01 Jun 2020 12:00:00.000', 0, '29002.000000004']];
    const contents = joined(rows(['UTCGregorian', 'ElapsedSecs', 'UTCModJulian'], times), '   ');
    expect((await read(contents)).epochs).toEqual([expect.closeTo(NOON + 0.0003456, 6)]);
  });

  test.each([
    ['EarthMJ2000Ec', {}, 'EARTH', 'ECLIPJ2000'],
    ['EarthICRF', {}, 'EARTH', 'J2000'],
    ['LunaMJ2000Eq', {}, 'MOON', 'J2000'],
    ['Sun_MJ2000Ec', {}, 'SUN', 'ECLIPJ2000'],
    ['MarsFixed', { frame: 'IAU_MARS' }, 'MARS', 'IAU_MARS'],
  ])('%s gives the centre and the frame', async (system, options, center, frame) =>
    expect(await read(inSystem(system), options)).toEqual({ ...WHOLE, center, frame }),
  );

  test.each([
    [inSystem('EarthFixed'), {}, /frame "EarthFixed" has no SPICE equivalent/],
    [inSystem('MarsInertial'), { frame: 'J2000', center: 'MARS' }, /frame "MarsInertial"/],
    [inSystem('EML2MJ2000Eq'), {}, /centre "EML2"/],
    [inSystem('LunaMJ2000Eq'), EARTH, /its centre is MOON, but options.center gives EARTH/],
    [joined(rows(undefined, undefined, 'Sat')), {}, /Give options.center/],
    [joined(rows('ElapsedDays', [0, 1])), {}, /"Sat.ElapsedDays"\) counts from an epoch/],
    [joined(rows()).replace('Eq.VY', 'Ec.VY'), {}, /Ec.VY"\) are not of one object in one/],
    [joined(rows()).replace('Sat.EarthMJ2000Eq.Z', 'Two.EarthMJ2000Eq.Z'), {}, /not of one object/],
  ])('what cannot be placed is refused by name (case %#)', (contents, options, message) =>
    expect(read(contents, options)).rejects.toThrow(message),
  );

  test("other programs' dotted names keep their meaning", async () => {
    const header = ['time', ...['Pos', 'Vel'].flatMap((name) => stateOf(name).slice(0, 3))];
    expect(await read(joined(rowsOf(header, TIMES)), EARTH)).toEqual(WHOLE);
  });
});
