import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { CLI, findProgram, runCli, runNode, temporaryFolder } from '../support/helpers.js';
import { CONSTANTS, writeFile } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';

const folder = temporaryFolder();
const convert = (input, args) => runCli(['convert', ...args.split(' ')], { input });
const numbersIn = ({ stdout }) => stdout.split('\n')[1].split(',').map(Number);
const [RE, F] = [6378.137, 1 / 298.257223563];

test('positions get the bits of plain C, in radians or degrees, in km or metres', () => {
  const [xyz, geodetic] = oracle([
    ['georec', 0.3, -0.7, 12.5, RE, F],
    ['recgeo', [4e6, -1e6, 5e6], 1000 * RE, F],
  ]);
  expect(
    numbersIn(
      convert('lon,lat,alt\n0.3,-0.7,12.5', '--from geodetic --to rectangular --spheroid WGS84 -'),
    ),
  ).toEqual(xyz);
  const inDegrees = geodetic.map((value, k) => (k < 2 ? value * (180 / Math.PI) : value));
  expect(
    numbersIn(convert('4e6 -1e6 5e6', '--from rectangular --to wgs84 --metres --degrees')),
  ).toEqual(inDegrees);
  expect(
    numbersIn(
      convert('0.3 -0.7 12.5', `--from geodetic --to rectangular --re ${RE} --f 1/298.257223563`),
    ),
  ).toEqual(xyz);
});

test('states on a body from a kernel agree with xfmsta', () => {
  const kernel = writeFile(folder, 'constants.tpc', CONSTANTS);
  const state = [3000.5, -1200.25, 2100, 1.5, 2.25, -0.75];
  const [, expected] = oracle([
    ['furnsh', kernel],
    ['xfmsta', state, 'rectangular', 'planetographic', 'MARS'],
  ]);
  const result = convert(
    `x,y,z,vx,vy,vz\n${state}`,
    `--from rectangular --to planetographic --body mars --kernel ${kernel}`,
  );
  expect(result.stdout).toMatch(/^lon,lat,alt,lon_rate,lat_rate,alt_rate\n/);
  expect(numbersIn(result)).toEqual(expected);
  const inDegrees = convert(
    `${state}`,
    '--from rectangular --to planetographic --body mars --re 3396.19 --f -0.1 --degrees',
  );
  const back = convert(
    inDegrees.stdout,
    '--from planetographic --to rectangular --body mars --re 3396.19 --f -0.1 --degrees',
  );
  expect(numbersIn(back)).toEqual(state.map((value) => expect.closeTo(value, 9)));
});

test('the unit of a header that --columns replaces still holds', () => {
  const args = '--from wgs84 --to wgs84 --columns lat,lon,alt';
  expect(numbersIn(convert('a,b,c (m)\n1,0.5,250', args))).toEqual([0.5, 1, 0.25]);
});

test('on the negative z-axis, the rate of altitude has its true sign', () => {
  expect(numbersIn(convert('0,0,-7000,0,0,-1', '--from rectangular --to wgs84'))[5]).toBe(1);
});

test('other columns pass through unchanged', () => {
  const input = 'id,z,note,y,x,when\n007,5,"say ""hi"",\nthen go",4,3, 1.50 \n"#2",1,,0,1,é\n';
  expect(convert(input, '--from rectangular --to cylindrical --degrees').stdout).toBe(
    'id,r,note,lon,z,when\n007,5,"say ""hi"",\nthen go",53.13010235415598,5, 1.50 \n"#2",1,,0,1,é\n',
  );
});

test('text like a formula passes with a warning, or is marked as text on request', () => {
  const input = 'x,y,z,a,b\n1,0,0,=1+1,-5\n';
  expect(convert(input, '--from rectangular --to rectangular')).toMatchObject({
    stdout: input,
    stderr: expect.stringContaining('--spreadsheet'),
  });
  expect(convert(input, '--from rectangular --to rectangular --spreadsheet')).toMatchObject({
    stdout: input.replace('=', "'="),
    stderr: '',
  });
});

test.each([
  [
    'lon,lat,alt\n10,45,0',
    '--from wgs84 --to rectangular',
    /line 2, column 2 \("lat"\): "45" is beyond the pole.*--degrees/,
  ],
  ['x,y,z,vx,vy\n1,1,1,1,1', '--from rectangular --to spherical', /no column vz/],
  ['x,y,z,lon\n1,1,1,1', '--from rectangular --to spherical', /has the name of a result/],
  [
    '1,1,1,1,1,1\n0,0,1,1,0,0',
    '--from rectangular --to spherical',
    /line 2: SPICE\(INVALIDSTATE\)/,
  ],
  ['lon,lat,alt\n0,90.05,0', '--from wgs84 --to rectangular --degrees', /beyond the pole/],
  ['1,1,1', '--from rectangular --to wgs84 --re 3000 --f 0', /--re does not apply/],
  ['1,1,1', '--from rectangular --to geodetic', /needs a spheroid/],
  ['1,1,1', '--from rectangular --to azel', /needs --azccw/],
  ['1,1,1', '--from rectangular --to geodetic --re 6378 --f 298.257', /write --f 1\/298.257/],
])('%j with %s is refused', (input, args, message) => {
  expect(convert(input, args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

describe('large input', () => {
  const rows = (count) => `x,y,z\n${'7000.125,-1200.5,300.25\n'.repeat(count)}`;
  const ARGS = ['convert', '--from', 'rectangular', '--to', 'latitudinal'];

  test('streams through a heap far smaller than the table', () => {
    const output = path.join(folder, 'large.csv');
    expect(
      runNode(['--max-old-space-size=32', CLI, ...ARGS, '-o', output], { input: rows(1e6) }),
    ).toMatchObject({ status: 0, stderr: '' });
    expect(fs.readFileSync(output, 'latin1').split('\n')).toHaveLength(1e6 + 2);
  });

  test('a failed run leaves the output file as it was, and nothing beside it', () => {
    const output = writeFile(folder, 'failed/out.csv', 'precious');
    expect(
      runCli([...ARGS, '--output', output], { input: `${rows(50_000)}1,2,\n` }).stderr,
    ).toMatch(/line 50002, column 3/);
    expect([fs.readdirSync(path.dirname(output)), fs.readFileSync(output, 'utf8')]).toEqual([
      ['out.csv'],
      'precious',
    ]);
  });

  test('so does an interrupted one', async () => {
    const place = fs.mkdtempSync(path.join(folder, 'stopped-'));
    const child = spawn(process.execPath, [CLI, ...ARGS, '-o', path.join(place, 'out.csv')]);
    child.stdin.on('error', () => {}).write(rows(5000));
    await vi.waitFor(() => expect(fs.readdirSync(place)).toHaveLength(1), 60_000);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(fs.readdirSync(place)).toEqual([]);
  });

  test('a closed pipe ends quietly', async () => {
    const child = spawn(process.execPath, [
      CLI,
      ...ARGS,
      writeFile(folder, 'long.csv', rows(200_000)),
    ]);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await once(child, 'close'), stderr]).toEqual([[0, null], '']);
  });

  test('an endless line is refused without reading to its end', async () => {
    const child = spawn(process.execPath, [CLI, ...ARGS]);
    child.stdin.on('error', () => {}).write(`x,y,z\n${'1'.repeat(300_000)}`);
    const [[message], [status]] = await Promise.all([
      once(child.stderr, 'data'),
      once(child, 'exit'),
    ]);
    expect([String(message), status]).toEqual([
      expect.stringMatching(/line 2: .*limit of 100000 characters/),
      2,
    ]);
  });

  test.skipIf(process.platform !== 'linux' || !findProgram('script'))(
    'a terminal shows progress',
    async () => {
      const env = {
        ...process.env,
        NODE: process.execPath,
        CLI,
        INPUT: writeFile(folder, 'slow.csv', rows(600_000)),
      };
      const child = spawn(
        'script',
        ['-qec', `"$NODE" "$CLI" ${ARGS.join(' ')} "$INPUT" -o "$INPUT"`, '/dev/null'],
        { env },
      );
      let shown = '';
      child.stdout.on('data', (text) => (shown += text));
      await once(child, 'close');
      expect(shown).toMatch(/\r[\d,]+ rows, \d+%/);
    },
  );
});
