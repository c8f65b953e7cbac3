// Hemispheres, minutes and seconds, units and the names of columns.
import { describe, expect, test } from 'vitest';
import { runCli, temporaryFolder } from '../support/helpers.js';
import { CONSTANTS, writeFile } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';

const folder = temporaryFolder();
const [RE, F, DEGREE, AU] = [6378.137, 1 / 298.257223563, Math.PI / 180, 149_597_870.7];
const TO_XYZ = '--from WGS84 --to rectangular --degrees';
const FROM_XYZ = '--from rectangular --to WGS84 --degrees';
const convert = (input, args) => runCli(['convert', ...args.split(' ')], { input });
const closeTo = (numbers, digits = 9) => numbers.map((value) => expect.closeTo(value, digits));
const georec = (lat, lon, alt) => oracle([['georec', lon * DEGREE, lat * DEGREE, alt, RE, F]])[0];

/** The first row's numbers in the named columns, and whatever was said. */
function result(input, args, names = 'x,y,z') {
  const { stdout, stderr } = convert(input, args);
  const [header, row = []] = stdout.split('\n').map((line) => line.split(','));
  return [names.split(',').map((name) => Number(row[header.indexOf(name)])), stderr];
}

const STATION = georec(35.4259, -116.8895, 1.002);

test.each([
  'lat,lon,alt\n35.4259N,116.8895W,1.002',
  'lat,lon,alt\nN 35.4259,W116.8895,1.002',
  'lat,lon,alt\n35.4259° north,116.8895° w,1.002',
  'lat,NS,lon,EW,alt\n35.4259,N,116.8895,W,1.002',
  'lat,lon,alt,lat_hem,lon_hem\n35.4259,116.8895,1.002,North,West',
  'Lat,Dir,Lon,Dir,Alt\n35.4259,N,116.8895,W,1.002',
  'lat,N/S,lon,E/W,alt\n35.4259,N,-116.8895,W,1.002',
  'Latitude (N),Longitude (W),Ellipsoidal Height (m)\n35.4259,116.8895,1002',
  'lat (°S),lon_deg_w,alt\n-35.4259,116.8895,1.002',
  'lat (degrees_north),lon (degrees_east),Elevation [ft]\n35.4259,-116.8895,3287.401574803',
  'lat,lon,alt\n35°25\'33.24"N,116°53\'22.2"W,1.002',
  'lat,lon,alt\n35° 25′ 33.24″,−116° 53′ 22.2″,1.002',
  'lat,lon,alt\n"35°25\'33.24""",-116d53m22.2s,1.002',
  'lat,lon,alt\n35:25:33.24,-116:53:22.2,1.002',
  'lat,lon,alt\n35 25 33.24 N,116-53-22.2W,1.002',
  "lat;lon;alt\n35°25,554';116°53,37'W;1,002",
  'lat           lon            alt\n35 25 33.24   -116 53 22.2   1.002',
  'lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,alt\n35,25,33.24,-116,53,22.2,1.002',
  'LatD,LatM,LatS,NS,LonD,LonM,LonS,EW,alt\n35,25,33.24,N,116,53,22.2,W,1.002',
  'lat,min,sec,lon,min,sec,alt\n35,25,33.24,-116,53,22.2,1.002',
  'lat,,,lon,,,alt\ndeg,min,sec,deg,min,sec,m\n35,25,33.24,-116,53,22.2,1002',
  'name,lat,lon,alt\n,deg,deg,m\nA,35.4259,-116.8895,1002',
  'lat,lon,alt\n# [deg],[deg],[m]\n35.4259,-116.8895,1002',
  'name  lat      lon        alt\n      (deg)    (deg)      (m)\n----  -------  ---------  ----\nA     35.4259  -116.8895  1002',
  `lat (rad),lon,alt_m\n${35.4259 * DEGREE},-116.8895,1002`,
  'lat,lon,alt,name\n35.4259,-116.8895,1.002,"A b" ',
  '116.8895W 35.4259N 1.002',
  'lat lon alt\n35.4259 N 116.8895 W 1.002',
  'North Latitude,West Longitude,alt\n35.4259,116.8895,1.002',
  'latd,latm,lats,lond,lonm,lons,alt\n35,25,33.24,-116,53,22.2,1.002',
])('%j is the station', (input) => expect(result(input, TO_XYZ)).toEqual([closeTo(STATION), '']));

test.each([
  'lat,lon,alt\n-0 30,-0:15:00,0',
  'lat,lon,alt\n0d30m00S,0°15′W,0',
  'lat,lat_min,lon,lon_min,alt\n-0,30,0,-15,0',
  'lat (arcmin),lon (arcsec),alt\n-30,-900,0',
  'lat (deg),lon,alt\n-0.5,-0.25,0',
  'lat,lon,alt,lat_rate (deg/s),lon_rate,alt_rate\n-0.5,-0.25,0,1,2,3',
])('%j is just south and west of zero, with no flag', (input) =>
  expect(result(input, '--from WGS84 --to rectangular')).toEqual([
    closeTo(georec(-0.5, -0.25, 0)),
    '',
  ]),
);

test('W means west, whichever way planetographic longitude grows', () => {
  const args = `--from planetographic --to rectangular --body MARS --kernel ${writeFile(folder, 'a.tpc', CONSTANTS)}`;
  const [expected] = oracle([
    ['georec', -70 * DEGREE, 10 * DEGREE, 0, 3396.19, 1 - 3376.2 / 3396.19],
  ]);
  for (const lon of ['70W', '290E', '70'])
    expect(result(`lat,lon,alt\n10N,${lon},0`, args)).toEqual([closeTo(expected), '']);
});

test('columns that were part of an angle go, and the units of others stay', () => {
  const input = 'id,lat,lat_min,lon,lon_min,EW,alt,t\n,,,,,,m,K\nA,1,2,3,4,W,5,6';
  expect(convert(input, TO_XYZ).stdout).toMatch(/^id,x,y,z,t \(K\)\nA(,[-\d.]+){3},6\n$/);
});

describe('a state', () => {
  const STATE = [5000.5, -3100.25, 4200, 1.5, 6.25, -2.75];
  const table = (header, ...factors) =>
    `${header}\n${STATE.map((value, k) => value * (factors[k] ?? factors[k < 3 ? 0 : 3] ?? 1))}`;
  const [expected] = oracle([['xfmsta', STATE, 'rectangular', 'latitudinal', 'EARTH']]);
  const NAMES = 'radius,lon,lat,radius_rate,lon_rate,lat_rate';
  const all = (position, velocity) => [position, position, position, velocity, velocity, velocity];

  test.each([
    table('pos_x,pos_y,pos_z,vel_x,vel_y,vel_z'),
    table('x_km,y_km,z_km,vx_kms,vy_kms,vz_kms'),
    table('rx,ry,rz,X Velocity,Y Velocity,Z Velocity'),
    table('x (Mm),y (Mm),z (Mm),Ẋ (km/s),Ẏ,Ż', ...all(0.001, 1)),
    table('ECEF X,ECEF Y,ECEF Z,xDot,yDot,zDot'),
    table('x (km),y (km),z (km),vx (m/s),vy (m s-1),vz_mps', ...all(1, 1000)),
    table(
      'x (m),y (ft),z (au),vx (km/h),vy (ft/s),vz (km/min)',
      1000,
      1000 / 0.3048,
      1 / AU,
      3600,
      1000 / 0.3048,
      60,
    ),
  ])('%j is read in km and seconds', (input) =>
    expect(result(input, '--from rectangular --to latitudinal', NAMES)).toEqual([
      closeTo(expected, 10),
      '',
    ]),
  );

  test('rates per day come out per second, with a word', () => {
    const input = table(
      'x (AU),y (AU),z (AU),vx (AU/d),vy (au/day),vz_au_per_day',
      ...all(1 / AU, 86_400 / AU),
    );
    expect(result(input, '--from rectangular --to latitudinal', NAMES)).toEqual([
      closeTo(expected, 10),
      expect.stringContaining('written per second'),
    ]);
  });

  test('a table all in metres, or all per hour, stays so', () => {
    const input = table('x (m),y (m),z (m),vx (m/h),vy (m/h),vz (m/h)');
    expect(result(input, '--from rectangular --to latitudinal', NAMES)).toEqual([expected, '']);
  });
});

test.each([
  [
    'lat,lon,alt,height,elevation,alt_ft,lat_err\n1,2,3,4,5,6,7',
    'x,y,z,height,elevation,alt_ft,lat_err',
    [1, 2, 3],
  ],
  ['lat,lon,alt,lat_min,lat_max\n1.5,2,3,1,2', 'x,y,z,lat_min,lat_max', [1.5, 2, 3]],
  ['lat,lon,alt,lat_min,lon_min\n1,2,3,30,20', 'x,y,z,lat_min,lon_min', [1, 2, 3]],
  ['sat,lat_deg,lat_min,lon_deg,lon_min,alt\nA,1,30,2,15,3', 'sat,x,y,z', [1.5, 2.25, 3]],
  ['alt,lat,lon,min,sec\n3,1,2.5,4,5', 'x,y,z,min,sec', [1, 2.5, 3]],
  ['lat,lon,alt,hemisphere\n-1,2,3,S', 'x,y,z,hemisphere', [-1, 2, 3]],
])('in %j, the other columns still pass through', (input, header, place) => {
  expect(result(input, TO_XYZ)[0]).toEqual(closeTo(georec(...place)));
  expect(convert(input, TO_XYZ).stdout.split('\n')[0]).toBe(header);
});

test.each([
  ['x,y,z,v1,v2,v3\n7000,1,2,3,4,5', FROM_XYZ, /"v1".*"v3"\) look like part of a coordinate/],
  ['x,y,z,x_spd,y_spd,z_spd\n7000,1,2,3,4,5', FROM_XYZ, /"x_spd"/],
  ['lat,card,lon,alt\n1,S,2,3', TO_XYZ, /"card"\) looks like part/],
  ['lat,lat_frac,lon,alt\n1,5,2,3', TO_XYZ, /"lat_frac"/],
  ['35 25 33.24 116 53 22.2', TO_XYZ, /look like degrees, minutes and seconds/],
  ['X,Y,Z\n-2353621.42,-4641341.472,3677052.318', FROM_XYZ, /look like metres.*--metres/],
  ['x,y,z,vx,vy,vz\n7000,0,0,0,7500,0', FROM_XYZ, /look like metres/],
  ['lat,lon,Elevation\n35,-116,1002', TO_XYZ, /look like metres/],
  ['lat,lon,Altitude\n35,-116,1002', TO_XYZ, /look like metres/],
  ['# alt in feet\nlat,lon,alt\n35,-116,100', TO_XYZ, /look like metres/],
  ['deg,deg,m\nlat,lon,alt\n35,-116,100', TO_XYZ, /look like metres/],
  ['lat,lon,alt,unit\n35,-116,100,ft', TO_XYZ, /"unit"\) looks like/],
  ['x,y,z,u,v,w\n7000,1,2,3,4,5', FROM_XYZ, /"u".*"v".*"w"/],
  [
    'x,y,z,vx_ms,vy_ms,vz_ms\n7000,0,0,0,7500,0',
    '--from rectangular --to spherical',
    /positions are taken as metres too/,
  ],
  ['lat,lon,alt\n35,-116,420', TO_XYZ, /^$/],
  ['x,y,z\n7000,1,2', `${FROM_XYZ} --metres`, /look like km/],
  [
    'lat,lon,alt (m)\n1,2,3',
    '--from geodetic --to rectangular --degrees --re 6378 --f 0',
    /--re 6378 is taken as metres/,
  ],
  ['id,name,time,note,sigma_x,mass,x,y,z\n1,E,2,3,4,5,384400,1,2', FROM_XYZ, /^$/],
])('%j is converted, and the warning is right', (input, args, warning) =>
  expect(convert(input, args)).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) }),
);

test.each([
  ['name,lat,lon\nA,1,2', /line 1: there is no column alt\./],
  ['lat,lon,alt\n116W,35N,0', /"35N" names a hemisphere of another coordinate/],
  ['lat,lon,alt\n-35S,2,0', /both a minus sign and the hemisphere S/],
  ['lat,NS,lon,alt\n-35,N,2,0', /both a minus sign and the hemisphere N/],
  ['lat,NS,lon,alt\n35,S,2,0\n35,,2,0', /line 3, column 2 \("NS"\): "" is not N or S/],
  ['lat,lon,alt\n35 61 0,2,0', /past 60/],
  ['lat,lat_min,lon,alt\n35.5,10,2,0', /a fraction before its minutes/],
  ['lat,lat_min,lon,alt\n35,-10,2,0', /is positive, but its minutes/],
  ['lat,lon,alt\n1,2024-01-15,0', /is not a number/],
  ['lat (E),lon,alt\n1,2,0', /says "e", which is not understood for lat/],
  ['lat,lon,alt (furlongs)\n1,2,0', /says "furlongs".*Give it in km, m/],
  ['lat,lon,alt (m)\ndeg,deg,km\n1,2,0', /says "km"/],
  ['lat,lon,alt (m MSL)\n1,2,0', /says "msl"/],
])('%j is refused', (input, message) => {
  const { status, stderr } = convert(input, TO_XYZ);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/leave (the unit )?out|drop|remove/i);
});

test.each([
  ['x (km),y (m),z\n1,2,3', /"z"\) states no unit/],
  ['x (au),y (au),z (au),vx,vy,vz\n1,2,3,4,5,6', /"vx"\) states no unit/],
  ['pos_x,pos_y,pos_z,vel_x,vel_y\n1,2,3,4,5', /no column vz/],
])('%j is refused too', (input, message) =>
  expect(convert(input, FROM_XYZ)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  }),
);

test('validate reads the same forms', () => {
  const input = `lat,lon,Height (ft),x (m),y (m),z (m)\n35°25'33.24"N,116°53'22.2"W,${1002 / 0.3048},${STATION.map((km) => 1000 * km)}`;
  const check = (text) =>
    runCli(['validate', 'georec', '-', '--spheroid', 'WGS84'], { input: text });
  expect([check(input).status, check(input.replace('W,', 'E,')).status]).toEqual([0, 1]);
});

describe("exiftool's table", () => {
  const TAGS = ['Latitude', 'Longitude', 'Altitude'].flatMap((name) => [
    `GPS${name}`,
    `GPS${name}Ref`,
  ]);
  const ARGS = '--from WGS84 --to rectangular';
  const SEA_LEVEL = expect.stringMatching(/^[^\n]*taken as above the ellipsoid[^\n]*\n$/);
  const [LAT, LON] = [`"35 deg 25' 33.24""`, `"116 deg 53' 22.20""`];

  test.each([
    [TAGS, `${LAT} S",South,${LON} W",West,28.5 m Below Sea Level,Below Sea Level`],
    [TAGS, `${LAT}",South,${LON}",West,28.5 m,Below Sea Level`],
    [TAGS, '-35.4259,S,-116.8895,W,-28.5,1'],
    [TAGS, '35.4259,S,116.8895,W,28.5,1.0'],
    [TAGS.map((tag) => `EXIF:${tag}`), '35.4259,S,116.8895,W,28.5,1'],
    [TAGS.filter((_, i) => i % 2 === 0), `${LAT} S",${LON} W",28.5 m Below Sea Level`],
    [TAGS.filter((_, i) => i % 2 === 0), '-35.4259,-116.8895,-28.5'],
  ])('is read with its signs (case %#)', (header, row) =>
    expect(result(`SourceFile,${header}\na.jpg,${row}`, ARGS)).toEqual([
      closeTo(georec(-35.4259, -116.8895, -0.0285)),
      SEA_LEVEL,
    ]),
  );

  test('has the sign of each row, and loses the columns that gave it', () => {
    const input = `${TAGS}\n35.4259,N,116.8895,W,1002,0\n1,S,2,E,3,1`;
    expect(result(input, ARGS)[0]).toEqual(closeTo(STATION));
    expect(convert(input, ARGS).stdout).toMatch(/^x,y,z\n/);
  });

  test.each(['EXIF', 'GPS'])('gets a warning for each %s tag that lacks its Ref', (group) => {
    const warningsOf = (tags, row) =>
      convert(`${tags.map((tag) => `${group}:${tag}`)}\n${row}`, ARGS).stderr.match(
        /no column \w+, so it is taken as \w+/g,
      );
    const values = TAGS.filter((_, i) => i % 2 === 0);
    expect(warningsOf(values, '35.4259,116.8895,28.5')).toEqual([
      'no column GPSLongitudeRef, so it is taken as east',
      'no column GPSLatitudeRef, so it is taken as north',
      'no column GPSAltitudeRef, so it is taken as above',
    ]);
    expect(warningsOf(TAGS.toSpliced(3, 1), `${LAT}",North,${LON}",28.5,0`)).toEqual([
      'no column GPSLongitudeRef, so it is taken as east',
    ]);
    expect(warningsOf(values, `${LAT} N",-116.8895,28.5 m Above Sea Level`)).toBeNull();
  });

  test('gives no signs to other columns', () => {
    const input = `lat,lon,alt,${TAGS}\n35.4259,-116.8895,1.002,1,S,2,E,3,1`;
    expect(result(input, TO_XYZ)[0]).toEqual(closeTo(STATION));
  });

  test.each([
    ['1,N,2,E,-3,0', /"-3" is both above and below/],
    ['1,N,2,E,3 m Above Sea Level,1', /both above and below/],
    ['1,N,2,E,3,Unknown', /column 6 .*is not above or below/],
    ['1,N,2,E,,0', /column 5 .*empty/],
  ])('is refused with the row %s', (row, message) =>
    expect(convert(`${TAGS}\n${row}`, ARGS)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    }),
  );
});

describe('rows that sum up the others', () => {
  const places = (...rows) => ['name,lat,lon,alt', 'A,50,20,1', 'B,45,21,2', ...rows].join('\n');

  test.each([
    'Total',
    'TOTAL:',
    'Grand total',
    'Sum',
    'Mean position',
    'Average (2 sites)',
    '合計',
  ])('a last row labelled %s gets a warning', (label) =>
    expect(convert(places(`${label},47.5,20.5,1.5`), TO_XYZ)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`line 4: the row labelled "${label}" may sum up`),
    }),
  );

  test('several are named, however long the table', () => {
    const input = places(...Array(10_000).fill('C,1,2,3'), 'Min,1,2,1', 'Std Dev,1,1,1\n');
    expect(convert(input, TO_XYZ).stderr).toMatch(/line 10004: the rows labelled "Min", "Std Dev"/);
  });

  test('the warning comes before the error that a sum causes', () =>
    expect(convert(places('Total,95,41,3\n'), TO_XYZ).stderr).toMatch(
      /"Total"[^]*beyond the pole/,
    ));

  test.each([
    places('Sumatra,1,2,3'),
    places('Mean Creek,1,2,3'),
    'kind,lat,lon,alt\nmean,1,2,3\ntrue,1,2,3\nmean,1,2,3',
  ])('a place or a kind gets none (case %#)', (input) =>
    expect(convert(input, TO_XYZ)).toMatchObject({ status: 0, stderr: '' }),
  );
});
