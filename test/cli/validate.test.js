import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/support.js';
import { browserPath, withPage } from '../support/browser.js';
import { runCli, temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';

const folder = temporaryFolder();
const vectors = (...args) => runCli(['vectors', ...args]).stdout;
const check = (routine, input, ...args) => runCli(['validate', routine, '-', ...args], { input });
const report = (...args) => JSON.parse(check(...args, '--json').stdout);
const PURE = pathToFileURL(path.join(root, 'dist/pure.js')).href;

const csv = vectors('drdgeo', '--count', '10');
const [declaration, header, ...rows] = csv.trimEnd().split('\n');
const edited = (edit) =>
  [declaration, header, ...rows.map((row, i) => edit(row.split(','), i).join())].join('\n');
const transposed = edited((cells) => [
  ...cells.slice(0, 6),
  ...[0, 3, 6, 1, 4, 7, 2, 5, 8].map((k) => cells[6 + k]),
  cells[15],
]);

test('help, version and bad use', () => {
  for (const args of [
    ['--help'],
    ['convert', '--help'],
    ['validate', '-h'],
    ['help', 'vectors'],
    ...['fetch', 'brief', 'states', 'spk'].map((name) => [name, '-h']),
  ]) {
    expect(runCli(args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Usage: [^]*Examples:\n {2}node-cspice /),
    });
  }
  expect(runCli(['--version']).stdout).toMatch(/^node-cspice \d+\.\d+\.\d+ \(CSPICE_N0067\)\n$/);
  const badUses = [
    [[], /give a command/],
    [['check'], /"check" is not a command/],
    [['vectors', 'subpnt'], /"subpnt" cannot be validated/],
    [['vectors', 'recgeo', '--count', 'many'], /--count must be a number/],
    [['vectors', 'recgeo', '--count', '-1'], /--count to be an integer/],
    [['vectors', 'recgeo', '--re', '1'], /--re and --f go together/],
    [['vectors', 'recgeo', '--degrees'], /--degrees does not apply/],
    [['vectors', 'recgeo', '--nope'], /Unknown option '--nope'/],
    [['vectors', 'recgeo', '--body', 'MARS'], /--body does not apply/],
    [['validate', 'recgeo'], /one results file/],
    [['validate', 'recgeo', 'none.csv'], /cannot read none.csv: there is no such file/],
    [['validate', 'recgeo', '--module', 'none.js'], /cannot load none.js/],
  ];
  for (const [args, message] of badUses)
    expect(runCli(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
});

describe('vectors', () => {
  test('CSV reads back as the bits and errors of plain C', () => {
    expect(declaration).toBe(
      '# node-cspice-vectors version=1 routine=drdgeo toolkit=CSPICE_N0067 seed=1 cases=130',
    );
    expect(header).toMatch(
      /^region,lon,lat,alt,re,f,out_dx_dlon,out_dx_dlat,.*,out_dz_dalt,error$/,
    );
    const cells = rows.map((row) => row.split(','));
    const written = cells.map((row) =>
      row[15] ? { code: row[15] } : row.slice(6, 15).map(Number),
    );
    expect(written).toEqual(oracle(cells.map((row) => ['drdgeo', ...row.slice(1, 6)])));
    expect(written).toHaveLength(130);
  });

  test('JSON Lines holds the same, and the seed decides the cases', () => {
    const [about, ...objects] = vectors('drdgeo', '--count', '10', '--format', 'jsonl')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(about).toMatchObject({ format: 'node-cspice-vectors', version: 1, routine: 'drdgeo' });
    expect(objects.map((object) => Object.values(object))).toEqual(
      rows.map((row) =>
        row.split(',').map((cell) => (cell === '' ? null : Number.isNaN(+cell) ? cell : +cell)),
      ),
    );
    expect(vectors('drdgeo', '--count', '10', '--seed', '2').split('\n')[2]).not.toBe(rows[0]);
  });

  test.each([
    ['drdpgr', 'vectors-v1.csv', 3],
    ['recazl', 'vectors-v1.jsonl', 4],
  ])('a stored version 1 file for %s opens whole', (routine, name, cases) => {
    expect(report(routine, fs.readFileSync(path.join(root, 'test/fixtures', name)))).toMatchObject({
      passed: true,
      cases,
    });
  });

  test.each(['cyllat', 'reccyl', 'dazldr', 'recpgr'])(
    '%s comes back through both formats',
    (routine) => {
      for (const format of ['csv', 'jsonl'])
        expect(check(routine, vectors(routine, '--count', '5', '--format', format)).status).toBe(0);
    },
  );
});

describe('a results file', () => {
  test('fails with exit code 1, the cause and the line', () => {
    const { status, stdout } = check('drdgeo', transposed);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^FAIL drdgeo: 120 of 130 cases[^]*transposed[^]*north-pole +10 +10[^]*line \d+[^]*drdgeo\(/,
    );
  });

  test('may refuse with nan, but may not answer where CSPICE refuses', () => {
    const filling = (text, error) =>
      edited((cells) => (cells[15] ? cells.fill(text, 6, 15).with(15, error ?? cells[15]) : cells));
    expect(report('drdgeo', filling('-nan', '')).passed).toBe(true);
    expect(report('drdgeo', filling('0'))).toMatchObject({ passed: false, failed: 10 });
  });

  test('from a program that stopped early is not a pass', () => {
    expect(report('drdgeo', [declaration, header, ...rows.slice(0, 50)].join('\n'))).toMatchObject({
      passed: false,
      failed: 0,
      notes: expect.arrayContaining([expect.stringContaining('lacks 80')]),
    });
    expect(check('drdgeo', [declaration, header, ...rows.slice(0, 50)].join('\n')).stdout).toMatch(
      /^FAIL drdgeo: 80 rows are missing\. The other 50 cases agree/,
    );
    expect(report('drdgeo', csv, '--regions', 'orbit,axes')).toMatchObject({
      passed: true,
      cases: 20,
    });
    expect(report('drdgeo', csv).notes[0]).toContain("CSPICE's own bits");
  });

  test('cannot pass through --regions with rows or a region missing', () => {
    const cut = [declaration, header, ...rows.slice(0, 15)].join('\n');
    expect(report('drdgeo', cut, '--regions', 'surface,orbit').passed).toBe(false);
    expect(check('drdgeo', csv, '--regions', 'surface,orbt')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no row of the region "orbt"'),
    });
  });

  test('whose inputs a spreadsheet rounded is told so', () => {
    const rounded = edited((cells) =>
      cells.map((cell) => (/^-?\d/.test(cell) ? Number(cell).toPrecision(15) : cell)),
    );
    expect(report('drdgeo', rounded).diagnosis).toEqual([
      {
        mistake: 'few-digits',
        explanation: expect.stringMatching(/inputs.*15 significant digits/),
      },
    ]);
  });

  test.each(['sat', 'position', 'J2000'])('may have a column of its own named %s', (name) => {
    const input = [`${header},${name}`, ...rows.map((row) => `${row},a`)].join('\n');
    expect(report('drdgeo', input)).toMatchObject({ passed: true, cases: rows.length });
  });

  test('may have its own names and units, and no regions', () => {
    const input =
      'Height (m);Latitude [deg];Longitude [deg];X;Y;Z\n0;0;90;0;6378137;0\n100,5;90;0;0;0;6356852,814245179\n';
    const { passed, regions } = report(
      'georec',
      input,
      '--spheroid',
      'wgs84',
      '--metres',
      '--degrees',
    );
    expect([passed, regions.map(({ region }) => region)]).toEqual([
      true,
      ['surface', 'north-pole'],
    ]);
  });

  test.each([
    [
      'an empty cell',
      edited((cells, i) => (i === 3 ? cells.with(7, '') : cells)),
      /line 6, column 8 \("out_dx_dlat"\): the cell is empty/,
    ],
    [
      'two columns for one result',
      `${header},dx/dlon\n${rows[0]},0`,
      /could both be your program's dx\/dlon/,
    ],
    ['no rows', header, /no rows/],
    ['a later version', csv.replace('version=1', 'version=2'), /format version "2"/],
    ['another routine', csv.replace('routine=drdgeo', 'routine=drdpgr'), /is for "drdpgr"/],
    ['a missing result', csv.replace('out_dz_dalt', 'other'), /no column out_dz_dalt/],
    ['no spheroid', csv.replace(',re,', ',a,'), /no column re.*--spheroid/],
    ['broken JSON', '{"lon":1}\n{"lon":', /line 2: this is not one JSON object/],
  ])('with %s is bad input, not a verdict', (_, input, message) => {
    expect(check('drdgeo', input)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('--module', () => {
  const run = (name, source, ...args) =>
    runCli([
      'validate',
      'reclat',
      '--module',
      writeFile(folder, name, source),
      '--count',
      '5',
      ...args,
    ]);

  test('takes a named, default, chosen or CommonJS export', () => {
    expect(run('named.mjs', `export { reclat } from '${PURE}'`).status).toBe(0);
    expect(run('default.mjs', `export { recsph as default } from '${PURE}'`).status).toBe(1);
    expect(
      run('chosen.mjs', `export { reclat as mine } from '${PURE}'`, '--export', 'mine').status,
    ).toBe(0);
    expect(
      run(
        'common.cjs',
        `module.exports = { ['rec' + 'lat']: async (p) => (await import('${PURE}')).reclat(p) }`,
      ).status,
    ).toBe(0);
    expect(run('none.mjs', 'export const other = 1')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('exports no function reclat'),
    });
  });

  test('keeps what the module logs out of the report, and ends despite its timers', () => {
    const { stdout } = run(
      'noisy.mjs',
      `console.log('hello'); setInterval(() => {}, 100); export { reclat } from '${PURE}'`,
      '--json',
    );
    expect(JSON.parse(stdout).passed).toBe(true);
  });

  test.each(['process.exit(0)', 'new Promise(() => {})'])(
    'a module that does %s has not passed',
    (body) => {
      expect(run('quits.mjs', `export default () => ${body}`)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('before the check was done'),
      });
    },
  );
});

test.skipIf(!browserPath)(
  'in Chromium, the page shows the verdict, the cause and the plots, and text stays text',
  async () => {
    const hostile = '<img src=x onerror=alert(1)></text><script>x</script>';
    const results = writeFile(folder, '<b>results.csv', transposed.replaceAll('orbit', hostile));
    const file = path.join(folder, 'report.html');
    expect(runCli(['validate', 'drdgeo', results, '--html', '--output', file]).status).toBe(1);
    await withPage(async (page) => {
      const requests = [];
      page.on('request', (request) => requests.push(request.url()));
      await page.goto(pathToFileURL(file).href);
      expect(await page.locator('h1').innerText()).toBe('FAIL: drdgeo');
      expect(await page.locator('header small').innerText()).toBe(results);
      expect(await page.locator('#diagnosis').innerText()).toContain('transposed');
      expect(await page.locator('td:first-child').allInnerTexts()).toContain(hostile);
      expect(await page.locator('img, script, header b').count()).toBe(0);
      for (const name of ['Error by region', 'Error over latitude', 'Error over altitude']) {
        const dots = await page
          .getByRole('img', { name, exact: true })
          .locator('.dots')
          .last()
          .evaluate((path) => ({ width: path.getBBox().width, height: path.getBBox().height }));
        expect(dots.width * dots.height, name).toBeGreaterThan(1000);
      }
      expect(requests).toHaveLength(1);
    });
  },
);

test.each([
  ['every place is in the west', [], 'west-longitude'],
  ['one place is in the east, and right', ['3,4,0,5,0.9272952180016122,0'], 'absolute-value'],
])('positive longitudes are diagnosed where %s', (_, others, mistake) => {
  const west = [1, 2, 3, 4, 5].map((x) => [x, -2, 0, Math.hypot(x, 2), Math.atan2(2, x), 0]);
  const input = ['x,y,z,radius,lon,lat', ...west, ...others].join('\n');
  const { diagnosis } = JSON.parse(runCli(['validate', 'reclat', '-', '--json'], { input }).stdout);
  expect(diagnosis).toMatchObject([{ mistake }]);
});
