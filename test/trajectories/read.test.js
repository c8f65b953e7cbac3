import fc from 'fast-check';
import { loadLeapSeconds } from 'node-cspice/native';
import { readTrajectory } from 'node-cspice/trajectories';
import { afterEach, expect, test, vi } from 'vitest';
import { runCli, temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';
import { horizons, oem, oemSegment, STATES } from './formats.js';

const folder = temporaryFolder();
const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
afterEach(() => warnings.mockClear());

const AU = 149_597_870.7;
const EARTH = { center: 'EARTH', frame: 'J2000' };
const inC = (...calls) =>
  oracle([['furnsh', loadLeapSeconds()], ...calls])
    .slice(1)
    .flat();
const str2et = (...texts) => inC(...texts.map((text) => ['str2et', text]));
const close = (numbers, digits) => numbers.map((value) => expect.closeTo(value, digits));

async function read(contents, options) {
  const { segments } = await readTrajectory(writeFile(folder, 'input', contents), options);
  return segments.map((each) => ({ ...each, epochs: [...each.epochs], states: [...each.states] }));
}

const table = (heading, times) =>
  [`${heading},x,y,z,vx,vy,vz`, ...times.map((time, i) => [time, ...STATES[i]])].join('\n');

test.each(['1.0', '2.0', '3.0'])(
  'an OEM of version %s gives each segment with its own context',
  async (version) => {
    const leap = ['2016-366T23:59:59Z', '2016-366T23:59:60.5Z', '2017-001T00:00:01Z'];
    const covariance =
      'COVARIANCE_START\nEPOCH = 2020-06-01T12:00:00\n1.0\n0.1 2.0\nCOVARIANCE_STOP\n';
    const second = {
      CENTER_NAME: 'MARS BARYCENTER',
      REF_FRAME: 'ITRF-93',
      USEABLE_STOP_TIME: '2017-01-01T00:00:00',
      INTERPOLATION: 'Hermite',
      INTERPOLATION_DEGREE: '4',
    };
    expect(await read(oem(version, oemSegment(), covariance, oemSegment(second, leap)))).toEqual([
      {
        ...EARTH,
        target: 'PROBE 1',
        states: STATES.flat(),
        epochs: str2et(...[0, 1, 2].map((minute) => `2020-06-01T12:0${minute}:00`)),
      },
      {
        ...{ target: 'PROBE 1', center: 'MARS BARYCENTER', frame: 'ITRF93', states: STATES.flat() },
        epochs: str2et('2016-12-31T23:59:59', '2016-12-31T23:59:60.5', '2017-01-01T00:00:01'),
        stop: str2et('2017-01-01')[0],
        interpolation: { type: 13, degree: 5 },
      },
    ]);
    expect(warnings).not.toHaveBeenCalled();
  },
);

// In 2020, UTC is 37 s behind TAI, 18 s behind GPS and 69.184 s behind TT.
test.each([
  ['TDB', '2020-06-01 12:00:00 TDB'],
  ['TT', '2020-06-01 11:58:50.816'],
  ['TAI', '2020-06-01 11:59:23'],
  ['GPS', '2020-06-01 11:59:42'],
])('noon in %s is %s', async (TIME_SYSTEM, same) => {
  const [{ epochs }] = await read(oem('2.0', oemSegment({ TIME_SYSTEM })));
  expect(epochs[0]).toBeCloseTo(str2et(same)[0], 6);
});

test.each([
  ['csv', {}, [1, 1], EARTH],
  [
    'labels',
    { 'Output units    ': 'AU-D', 'Reference frame ': 'Ecliptic of J2000.0' },
    [1 / AU, 86_400 / AU],
    { frame: 'ECLIPJ2000' },
  ],
  [
    'bare',
    {
      'Output units    ': 'KM-D',
      'Reference frame ': 'ICRF/J2000.0',
      'Coordinate systm': 'Ecliptic and Mean Equinox of Reference Epoch',
    },
    [1, 86_400],
    { frame: 'ECLIPJ2000' },
  ],
  [
    'csv',
    { 'Target body name': '52 Europa (A858 CA)', 'Center body name': 'Sun (10)' },
    [1, 1],
    { target: '2000052', center: 'SUN' },
  ],
])(
  'a Horizons table in the layout %s is read with its context (case %#)',
  async (layout, changes, factors, context) => {
    expect(await read(horizons(layout, changes, factors))).toEqual([
      {
        target: '-77',
        ...EARTH,
        ...context,
        states: close(STATES.flat(), 10),
        epochs: str2et(...[13, 14, 15].map((hour) => `2020-06-01 ${hour}:00 TDB`)),
      },
    ]);
  },
);

test.each([
  ['et', [644284800, 644284860.5], {}, ['2020-06-01 12:00 TDB', '2020-06-01 12:01:00.5 TDB']],
  [
    'JD',
    ['2459002.0', '2459002.00000000000500'],
    {},
    ['2020-06-01 12:00 TDB', '2020-06-01 12:00:00.000000432 TDB'],
  ],
  ['jd_utc', [2459002, 2459002.25], {}, ['2020-06-01 12:00', '2020-06-01 18:00']],
  [
    'MJD',
    [59001.5, 59001.75],
    { timeScale: 'TT' },
    ['2020-06-01 12:00 TDT', '2020-06-01 18:00 TDT'],
  ],
  [
    'time',
    ['2020-06-01T14:00:00+02:00', '2020 JUN 1 13:00 TDB'],
    {},
    ['2020-06-01 12:00', '2020-06-01 13:00 TDB'],
  ],
  [
    'Epoch (TDB)',
    ['2020-06-01T12:00:00', '1 Jun 2020 13:00'],
    {},
    ['2020-06-01 12:00 TDB', '2020-06-01 13:00 TDB'],
  ],
  [
    'gps_time',
    ['2020-06-01T12:00:18', '2020-06-01T13:00:18'],
    {},
    ['2020-06-01 12:00', '2020-06-01 13:00'],
  ],
  [
    'time (ET)',
    ['2020-06-01T12:00:00', '2020-06-01T13:00:00'],
    {},
    ['2020-06-01 12:00 TDB', '2020-06-01 13:00 TDB'],
  ],
  [
    'date,time',
    ['2020-06-01,12:00:00', '2020-06-02,11:00:00'],
    {},
    ['2020-06-01 12:00', '2020-06-02 11:00'],
  ],
])('a column %s gives the times of plain C', async (heading, times, options, same) => {
  const [{ epochs }] = await read(table(heading, times), { ...EARTH, ...options });
  expect(epochs).toEqual(close(str2et(...same), 6.5));
  expect(warnings).not.toHaveBeenCalled();
});

test('a table may have no header, or be in metres', async () => {
  const [{ epochs, states }] = await read(
    '2020-06-01 12:00:00  1 2 3 4 5 6\n2020-06-01 12:01:00  1000 2 3 4 5 6',
    { ...EARTH, metres: true },
  );
  expect([epochs[1], states[6]]).toEqual([str2et('2020-06-01 12:01')[0], 1]);
});

test('a repeated time or a column "segment" begins a segment, and a repeated row does not', async () => {
  const rows = ['1,0,7', '1,10,7', '1,10,7', '1,20,7', '1,20,8', '1,30,8', '2,40,8', '2,50,8'];
  const segments = await read(
    ['segment,et,vx,x,y,z,vy,vz', ...rows.map((row) => `${row},1,2,3,4,5`)].join('\n'),
    EARTH,
  );
  expect(segments.map(({ epochs }) => epochs)).toEqual([
    [0, 10, 20],
    [20, 30],
    [40, 50],
  ]);
});

test.each([
  [table('t', [2459002, 2459003]), EARTH, /taken as Julian dates in TDB/],
  [table('utc', ['01/02/2005', '02/02/2005']), EARTH, /month\/day\/year/],
  [table('jd', [53522.5, 53523.5]), EARTH, /read as JD, but looks like MJD/],
  [table('t', [0, 60]), EARTH, /taken as seconds past J2000/],
  [table('et', [0, 60]), { center: 'EARTH' }, /names no frame/],
  [table('et', [0, 60]).replaceAll(',7.5,', ',7500,'), EARTH, /look like metres/],
  [
    oem('2.0', oemSegment({ STOP_TIME: '2020-06-02T00:00:00' })),
    {},
    /states only until 2020-06-01T12:02/,
  ],
  [
    oem('2.0', oemSegment({ REF_FRAME: 'ITRF2014' })),
    { frame: 'ITRF93' },
    /"ITRF2014" is taken as ITRF93/,
  ],
])('what is assumed gets a warning (case %#)', async (contents, options, warning) => {
  await read(contents, options);
  expect(warnings.mock.calls.map(([message]) => message)).toEqual([expect.stringMatching(warning)]);
});

const GOOD = oem('2.0', oemSegment());

test.each([
  [oem('2.0', oemSegment({ REF_FRAME: 'TEME' })), {}, /frame "TEME" has no SPICE equivalent/],
  [oem('2.0', oemSegment({ REF_FRAME: 'TOD' })), EARTH, /frame "TOD" has no SPICE equivalent/],
  [
    oem('2.0', oemSegment(), oemSegment({ TIME_SYSTEM: 'UT1' })),
    {},
    /line 31: the time scale "UT1" has no SPICE/,
  ],
  [oem('2.0', oemSegment({ CENTER_NAME: 'L2' })), {}, /centre "L2"/],
  [oem('2.0', oemSegment({ CENTER_NAME: '' })), {}, /has no CENTER_NAME/],
  [GOOD, { center: 'MOON' }, /its centre is EARTH, but options.center gives MOON/],
  [GOOD, { timeScale: 'TDB' }, /its time scale is UTC, but options.timeScale gives TDB/],
  [oem('4.0', oemSegment()), {}, /version "4.0"/],
  [GOOD.replace('OEM', 'OPM'), {}, /CCSDS OPM/],
  ['<?xml version="1.0"?>\n<oem id="CCSDS_OEM_VERS" version="2.0">', {}, /in XML/],
  [GOOD.replace(' 0.03125\n', '\n'), {}, /line 16: a state has 6 or 9 numbers/],
  [GOOD.replace('7001.5', '7OO1.5'), {}, /line 17, column 2 .*not a number/],
  [GOOD.replace('12:01:00 ', '25:01:00 '), {}, /line 17.*cannot be read as a time/],
  [`${GOOD}COVARIANCE_START`, {}, /covariance that begins here is never closed/],
  [horizons('csv', { 'Reference frame ': 'FK4/B1950.0' }), {}, /frame "FK4\/B1950.0"/],
  [
    horizons('labels', { 'Coordinate systm': 'Body Mean Equator and Node of Date' }),
    {},
    /Body Mean Equator/,
  ],
  [horizons('labels', { 'Center-site name': 'Goldstone' }), {}, /centre "a site on Earth \(399\)"/],
  [horizons('csv', { scale: 'TCB' }), {}, /time scale "TCB"/],
  [
    horizons('csv', { 'Output type     ': 'APPARENT cartesian states' }),
    {},
    /corrected for light time \(CN\+S\)/,
  ],
  [
    horizons('csv', { 'Output type     ': 'GEOMETRIC osculating elements' }),
    {},
    /does not hold vectors/,
  ],
  [horizons('csv').split('$$EOE')[0], {}, /no \$\$EOE, so it is cut off/],
  [horizons('labels').replace(/ VX=.*\n/, ''), {}, /this record has 3 values, not 6/],
  [table('et', [0, 60]), {}, /Give options.center/],
  [table('et', [60, 0]), EARTH, /line 3: its time is before/],
  [table('time (TCB)', ['2020-01-01']), EARTH, /time scale "TCB"/],
  [table('time (EST)', ['2020-01-01']), EARTH, /time scale "EST"/],
  [table('time (UTC+2)', ['2020-01-01']), EARTH, /time scale "UTC 2"/],
  [table('et', [0, 60]).replace('x,y,z', 'x_ecef,y_ecef,z_ecef'), EARTH, /frame "ECEF"/],
  [table('time (days)', [0, 1]), EARTH, /not a time that can be placed/],
  [table('utc', [1.7e9]), EARTH, /seconds in UTC is ambiguous/],
  [table('tdb', ['2020-01-01T00:00:00 UTC']), EARTH, /not in TDB/],
  [table('when', [0, 1]), EARTH, /no column et, jd or time/],
  ['et,x,y,z\n0,1,2,3', EARTH, /no column vx/],
])('what cannot be placed is refused by name (case %#)', (contents, options, message) =>
  expect(read(contents, options)).rejects.toThrow(message),
);

test('fuzzing: a damaged file gives finite states or a plain message', async () => {
  const files = [oem('3.0', oemSegment(), oemSegment()), horizons('csv'), horizons('labels')];
  const edit = fc.tuple(fc.nat(), fc.nat(40), fc.constantFrom('', '\n', ' ', '=', ',', '9', 'x'));
  const property = fc.asyncProperty(
    fc.constantFrom(...files),
    edit,
    async (text, [place, length, insert]) => {
      const at = place % text.length;
      const result = await read(text.slice(0, at) + insert + text.slice(at + length)).catch(
        (error) => error,
      );
      if (!Array.isArray(result))
        return result.constructor === Error && result.message.includes('input');
      return result.every(({ epochs, states }) => [...epochs, ...states].every(Number.isFinite));
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 1500 });
});

test('convert reads both formats, and keeps their context', () => {
  const convert = (input, to = 'rectangular') =>
    runCli(['convert', '--from', 'rectangular', '--to', to], { input });
  expect(convert(GOOD).stdout.split('\n', 2)).toEqual([
    'epoch,x,y,z,vx,vy,vz,target,center,frame,time_system',
    `2020-06-01T12:00:00,${STATES[0]},PROBE 1,Earth,EME2000,UTC`,
  ]);
  expect(convert(horizons('labels')).stdout).toContain(
    `\n2020-06-01T13:00:00.0000,${STATES[0]},-77,399,ICRF,TDB,NONE\n`,
  );
  expect(convert(GOOD, 'WGS84').stderr).toMatch(/does not turn with the body/);
  expect(convert(GOOD.replace('EME2000', 'ITRF2014'), 'WGS84')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(convert(GOOD.replace('EME2000', 'TEME'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"TEME"'),
  });
});
