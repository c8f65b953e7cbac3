import { spawnSync } from 'node:child_process';
import { Rotation_EQJ_ECL } from 'astronomy-engine';
import * as spice from 'node-cspice/native';
import { describe, expect, test } from 'vitest';
import { root } from '../scripts/support.js';
import {
  findProgram,
  findPython,
  hasRealKernels,
  realKernel,
  runCli,
  runNode,
  temporaryFolder,
} from './support/helpers.js';
import { writeLikeDe440s } from './support/naif-mirror.js';
import { oracle } from './support/plain-c.js';

const planets = hasRealKernels && writeLikeDe440s(temporaryFolder());

test.skipIf(!hasRealKernels)('the stand-in for de440s.bsp has its bodies', () => {
  expect(spice.spkobj(planets)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 199, 299, 301, 399]);
});

const figuresIn = ({ stdout }) =>
  [...stdout.matchAll(/= +(\S+)$/gm)].map(([, figure]) => Number(figure));

// The figures that NAIF prints for the example of drdgeo.
const STATE = [-0.76096183e8, 0.3243638e9, 0.47470484e8, 0.22952075e5, 0.53760111e4, -0.20881149e2];
const SHAPE = [0.339619e4, 0.33762e4, 0.58860076e-2];
const GEODETIC = [
  0.1032029e3, 0.81089876e1, 0.33653182e9, -0.40539288e-2, -0.33189934e-5, -0.11211601e2,
];
const PRINTED = [...STATE, ...SHAPE, ...GEODETIC, ...STATE];

function expectPrinted(result, boundAt) {
  const figures = figuresIn(result);
  expect(figures).toHaveLength(PRINTED.length);
  figures.forEach((figure, i) =>
    expect(Math.abs(figure / PRINTED[i] - 1), `figure ${i}`).toBeLessThan(boundAt(i)),
  );
}

test("NAIF's Mars example holds from its printed state", () => {
  // The state has eight digits, and the rates of latitude and altitude are small differences.
  expectPrinted(runNode(['examples/mars.js']), (i) => (i === 13 || i === 14 ? 2e-5 : 2e-7));
});

test.skipIf(!hasRealKernels)("NAIF's Mars example holds from kernels", () => {
  // NAIF used DE421, which moves the eighth digit.
  expectPrinted(
    runNode(['examples/mars.js', planets, ...['pck00010.tpc', 'naif0009.tls'].map(realKernel)]),
    () => 2e-7,
  );
});

test('the covariance example gives the altitude uncertainty along the normal', () => {
  const { stdout } = runNode(['examples/covariance.js']);
  const [lon, lat] = ['longitude', 'latitude'].map(
    (name) => spice.rpd() * new RegExp(`^${name} +(\\S+) ±`, 'm').exec(stdout)[1],
  );
  const [x, y, z] = [
    0.031 * Math.cos(lat) * Math.cos(lon),
    0.048 * Math.cos(lat) * Math.sin(lon),
    0.057 * Math.sin(lat),
  ];
  const sigma = Math.sqrt(
    x * x + y * y + z * z + 2 * (-0.52 * x * y - 0.47 * x * z + 0.63 * y * z),
  );
  expect(stdout).toMatch(new RegExp(`^altitude +\\S+ ± ${sigma.toExponential(3)} km$`, 'm'));
});

test.skipIf(!hasRealKernels)(
  "Mars from DSS-14 agrees with plain C in the station's own frame",
  () => {
    const kernels = [
      'de405s_littleendian.bsp',
      'pck00010.tpc',
      'earth_031228_231229_predict.bpc',
      'earthstns_itrf93_050714.bsp',
    ].map(realKernel);
    const load = [...kernels, realKernel('earth_topo_050714.tf'), realKernel('naif0012.tls')].map(
      (file) => ['furnsh', file],
    );
    const [et] = oracle([...load, ['str2et', '2005-01-01T16:00:00']]).at(-1);
    const state = oracle([...load, ['spkezr', 'MARS', et, 'DSS-14_TOPO', 'CN+S', 'DSS-14']]).at(-1);
    const [[range, az, el], jacobian] = oracle([
      ['recazl', state.slice(0, 3), false, true],
      ['dazldr', ...state.slice(0, 3), false, true],
    ]);
    const [[rangeRate, azRate, elRate]] = oracle([['mxv', jacobian, state.slice(3, 6)]]);
    const expected = [
      az * spice.dpr(),
      el * spice.dpr(),
      range,
      azRate * spice.dpr(),
      elRate * spice.dpr(),
      rangeRate,
      state[6],
    ];
    // The station's frame has a fixed "up" on WGS 84, and azlcpo takes it from the PCK's radii.
    const figures = figuresIn(
      runNode([
        'examples/mars-from-dss14.js',
        '2005-01-01T08:00:00-08:00',
        planets,
        ...kernels.slice(1),
      ]),
    );
    expect(figures.map((figure, i) => figure / expected[i])).toEqual(
      expected.map(() => expect.closeTo(1, 6)),
    );
  },
);

test('geodesy and proj4 are right but for the interior and the poles', () => {
  const { stdout } = runNode(['examples/validate-packages.js']);
  expect(stdout.match(/^\w+ \w+: \w+|^ {2}[\w-]+(?=: \d)/gm).map((line) => line.trim())).toEqual(
    ['geodesy', 'proj4'].flatMap((name) => [
      `${name} georec: PASS`,
      `${name} recgeo: FAIL`,
      'interior',
      'north-pole',
      'south-pole',
    ]),
  );
  expect(
    runCli([
      'validate',
      'recgeo',
      '--module',
      'examples/geodesy.js',
      '--spheroid',
      'WGS84',
      '--regions',
      'surface,orbit',
    ]).status,
  ).toBe(0);
});

test.skipIf(!findProgram('CartConvert'))("GeographicLib's CartConvert passes through files", () => {
  const { status, stdout } = spawnSync('sh', ['examples/validate-cartconvert.sh', '--json'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ passed: true, cases: 1800 });
});

describe.skipIf(!hasRealKernels)("other people's ephemerides", () => {
  const kernel = ['--kernel', realKernel('de405s_littleendian.bsp')];
  const moon = (target, observer) => ['--target', target, '--observer', observer, ...kernel];
  const reportOf = (args, input) =>
    JSON.parse(runCli(['validate', ...args, '--json'], { input }).stdout);
  const python = findPython();

  test.skipIf(!python)('jplephem passes, unless it is given one Julian date', () => {
    const input = runCli(['vectors', 'spkezr', ...moon('301', '399')]).stdout;
    const report = (...flags) => {
      const answers = spawnSync(python, ['examples/jplephem_states.py', kernel[1], ...flags], {
        cwd: root,
        input,
      });
      return reportOf(['spkezr', '-', ...kernel], answers.stdout);
    };
    expect(report()).toMatchObject({ passed: true, cases: 220, notes: [] });
    expect(report('--one-double').diagnosis).toMatchObject([{ mistake: 'julian-date' }]);
  });

  test('astronomy-engine is within 15 km for the Moon, and has the obliquity of 2006', () => {
    const module = ['--module', 'examples/astronomy-engine.js'];
    expect(reportOf(['spkezr', ...module, ...moon('MOON', 'EARTH')])).toMatchObject({
      passed: false,
      diagnosis: [],
      where: expect.arrayContaining(['The error of the position is mostly radial.']),
    });
    expect(
      reportOf(['spkezr', ...module, ...moon('MOON', 'EARTH'), '--tolerance', '15km']).passed,
    ).toBe(true);
    // SPICE's obliquity is 84381.448″.
    const [, [, cos, minusSin]] = Rotation_EQJ_ECL().rot;
    const difference = 84_381.448 + (Math.atan2(minusSin, cos) * 648_000) / Math.PI;
    expect(
      reportOf(['pxform', ...module, '--from', 'J2000', '--to', 'ECLIPJ2000']).diagnosis,
    ).toMatchObject([{ mistake: 'rotation', size: expect.closeTo(difference, 8) }]);
  });
});
