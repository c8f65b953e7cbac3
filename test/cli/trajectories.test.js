// The commands brief, states and spk, and validate on tables of states, rotations and times.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as spice from 'node-cspice/native';
import { brief, stateTable, writeSpk as writeTrajectory } from 'node-cspice/trajectories';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { root } from '../../scripts/support.js';
import { browserPath, withPage } from '../support/browser.js';
import {
  CLI,
  findProgram,
  hasRealKernels,
  realKernel,
  runAside,
  runCli,
  temporaryFolder,
} from '../support/helpers.js';
import {
  circleState,
  everySegmentType,
  textKernel,
  writeFile,
  writeSpk,
} from '../support/kernels.js';
import { FILES, removeMission } from '../support/mission.js';
import { oracle } from '../support/plain-c.js';
import { SPAN, writeSystem } from '../support/system.js';
import { horizons, oem, oemSegment, STATES } from '../trajectories/formats.js';

afterAll(removeMission);
const folder = temporaryFolder();
const [system, constants] = writeSystem(folder);
const inFolder = (name) => path.join(folder, name);
const cli = (words, input) => runCli(words.split(' '), { input, cwd: folder });
const inC = (files, calls) =>
  oracle([...[FILES.leapSeconds, ...files].map((file) => ['furnsh', file]), ...calls]).slice(
    files.length + 1,
  );
const rowsOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
const refusal = (message) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
const MOON = '--kernel system.bsp --target MOON --observer EARTH';
const DAYS = '--start 2005-12-30 --stop 2006-01-03';

describe('states', () => {
  test('has the bits of plain C, in each format', () => {
    const words = `states ${MOON} --start 2005-12-31T23:59:00 --stop 2006-01-01T00:01:00 --step 30s --frame ECLIPJ2000`;
    const [header, ...rows] = rowsOf(cli(`${words} --abcorr LT+S`));
    const [[start]] = inC([], [['str2et', '2005-12-31T23:59:00']]);
    const ets = [0, 1, 2, 3, 4].map((i) => start + 30 * i);
    const expected = (abcorr) =>
      inC(
        [system],
        ets.map((et) => ['spkezr', 'MOON', et, 'ECLIPJ2000', abcorr, 'EARTH']),
      );
    expect(header.join()).toBe('et,x,y,z,vx,vy,vz,lt,utc');
    expect(rows.map((row) => row.slice(0, 8).map(Number))).toEqual(
      expected('LT+S').map((numbers, i) => [ets[i], ...numbers]),
    );
    expect(rows.slice(2, 4).map((row) => row[8])).toEqual([
      '2005-12-31T23:59:60.000000',
      '2006-01-01T00:00:29.000000',
    ]);
    const objects = cli(`${words} --abcorr LT+S --format jsonl`)
      .stdout.trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(objects.map((object) => Object.values(object).map(String))).toEqual(rows);
    const message = cli(`${words} --format oem`).stdout;
    expect(message).toMatch(
      /^CCSDS_OEM_VERS = 2.0\n[^]*CENTER_NAME = EARTH\nREF_FRAME = ECLIPJ2000\nTIME_SYSTEM = UTC\n/,
    );
    expect(message.trimEnd().split('\n').at(-1).split(' ').slice(1).map(Number)).toEqual(
      expected('NONE')[4]
        .slice(0, 6)
        .map((value) => +value.toPrecision(16)),
    );
  });

  test('a day of UTC ends on its last step, in any season', () => {
    spice.furnsh(writeSpk(inFolder('year.bsp'), [{ body: 7, last: 4e7 }]));
    for (const month of ['01', '07']) {
      const query = {
        target: '7',
        observer: '0',
        start: `2000-${month}-05`,
        stop: new Date(`2000-${month}-06`),
        step: '1h',
      };
      expect([...stateTable(query)].join('').trimEnd().split('\n')).toHaveLength(26);
    }
  });

  test.skipIf(process.platform !== 'linux' || !findProgram('script'))(
    'a terminal shows progress',
    async () => {
      const command = `"$NODE" "$CLI" states ${MOON} ${DAYS} --step 1s -o long.csv`;
      const options = { cwd: folder, env: { ...process.env, NODE: process.execPath, CLI } };
      expect((await runAside(['-qec', command, '/dev/null'], options, 'script')).stdout).toMatch(
        /\r[\d,]+ rows, \d+%/,
      );
    },
  );

  test('streams through a heap far smaller than the table, and stops quietly at a closed pipe', async () => {
    const args = `--max-old-space-size=32 ${CLI} states ${MOON} ${DAYS} --step 0.1s`.split(' ');
    const child = spawn(process.execPath, args, { cwd: folder });
    let [bytes, stderr] = [0, ''];
    child.stderr.on('data', (text) => (stderr += text));
    child.stdout.on('data', ({ length }) => (bytes += length) > 6e7 && child.stdout.destroy());
    expect([await once(child, 'close'), stderr, bytes > 6e7]).toEqual([[0, null], '', true]);
  });

  test.each([
    [`${MOON} --step 1h`, /needs --start and --stop/],
    [`${MOON} ${DAYS} --step 1parsec`, /--step to be a positive duration/],
    [`${MOON} ${DAYS} --step 1e-9`, /for the times to differ/],
    [`${MOON} --start 2006-01-02 --stop 2006-01-01 --step 1h`, /--stop to be no earlier/],
    [`${MOON} --start 2006-01-01 --stop 2007-01-01 --step 1h`, /SPKINSUFFDATA/],
    [`${MOON} ${DAYS} --step 1h --format oem --abcorr LT`, /geometric/],
  ])('%s is refused before any output', (words, message) =>
    expect(cli(`states ${words}`)).toMatchObject(refusal(message)),
  );
});

describe('spk', () => {
  test.for([
    ['an invented Moon', system, 'oem'],
    ['an invented Moon', system, 'csv'],
    ['the Moon', realKernel('de405s_littleendian.bsp'), 'oem'],
  ])(
    '%s comes back within 1 cm across the leap second (%s, %s)',
    ([name, kernel, format], { skip }) => {
      skip(name === 'the Moon' && !hasRealKernels);
      cli(
        `states --kernel ${kernel} --target MOON --observer EARTH ${DAYS} --step 1h -o moon.${format}`,
      );
      const { status, stdout } = cli(
        `spk moon.${format} --id -301 --center EARTH --frame J2000 --json -o moon.bsp`,
      );
      const [{ start, stop, leftOut }] = JSON.parse(stdout);
      const ets = Array.from({ length: 500 }, (_, i) => start + ((stop - start) * i) / 499);
      const [ours, theirs] = ['-301', '301'].map((body) =>
        inC(
          [kernel, inFolder('moon.bsp')],
          ets.map((et) => ['spkpos', body, et, 'J2000', 'NONE', '399']),
        ),
      );
      const worst = Math.max(
        ...ours.map((position, i) =>
          Math.hypot(...[0, 1, 2].map((k) => position[k] - theirs[i][k])),
        ),
      );
      expect([status, leftOut.points]).toEqual([0, 95]);
      expect(worst).toBeLessThan(1e-5);
    },
  );

  test('keeps segments apart, and records its source', () => {
    const later = ['02:00', '03:00', '04:00'].map((time) => `2020-06-01T12:${time}`);
    writeFile(
      folder,
      'two.oem',
      oem('2.0', oemSegment(), oemSegment({ USEABLE_STOP_TIME: '2020-06-01T12:03:30' }, later)),
    );
    expect(cli('spk two.oem --id -5 -o two.bsp')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/Interpolation error at 1 left out/),
    });
    const [first, join, last] = inC(
      [],
      ['00:00', '02:00', '03:30'].map((time) => ['str2et', `2020-06-01T12:${time}`]),
    ).flat();
    expect(spice.segments(inFolder('two.bsp'))).toMatchObject([
      { body: -5, center: 399, start: first, stop: join },
      { start: join, stop: last },
    ]);
    const [before, after] = inC(
      [inFolder('two.bsp')],
      [join - 1e-6, join].map((et) => ['spkgps', -5, et, 'J2000', 399]),
    );
    expect([before[1], after[1]]).toEqual([expect.closeTo(STATES[2][1], 4), STATES[0][1]]);
    expect(spice.comments(inFolder('two.bsp')).join('\n')).toMatch(
      /Source: two.oem \(OEM\)[^]*ORIGINATOR = Z\\u\{fc\}rich/,
    );
  });

  test('the error that it reports is that of a file without the point', () => {
    // A cubic does badly at these steps, and says so.
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const epochs = [0, 100, 200, 300, 400];
    const segment = (some) => ({
      center: 'EARTH',
      frame: 'J2000',
      epochs: some,
      states: some.flatMap((et) => circleState(7000, et)),
    });
    const method = { id: -5, type: 13, degree: 3 };
    const misses = [100, 200, 300].map((et) => {
      writeTrajectory(
        inFolder('less.bsp'),
        { segments: [segment(epochs.filter((each) => each !== et))] },
        method,
      );
      const [position] = inC([inFolder('less.bsp')], [['spkgps', -5, et, 'J2000', 399]]);
      return Math.hypot(...[0, 1, 2].map((k) => position[k] - circleState(7000, et)[k]));
    });
    const [{ leftOut }] = writeTrajectory(
      inFolder('all.bsp'),
      { segments: [segment(epochs)] },
      method,
    );
    warnings.mockRestore();
    expect(leftOut.maxPosition).toBeCloseTo(Math.max(...misses), 8);
  });

  test('warns of velocities that contradict the positions', () => {
    const rows = (sign) =>
      [0, 60, 120]
        .map((et) => [
          et,
          ...circleState(7000, et).map((value, k) => (k < 3 ? value : sign * value)),
        ])
        .join('\n');
    const said = (sign) =>
      cli('spk - --id -5 --center EARTH --frame J2000 -o signs.bsp', rows(sign)).stderr;
    expect([said(1), said(-1)]).toEqual([
      '',
      expect.stringContaining('not the rates of the positions'),
    ]);
  });

  test('takes its ID from Horizons, and warns of a gap', () => {
    expect(cli('spk - -o probe.bsp', horizons('csv')).status).toBe(0);
    expect(spice.spkobj(inFolder('probe.bsp'))).toEqual([-77]);
    const gapped = [0, 60, 120, 9000, 9060]
      .map((et) => [et, ...circleState(1e6, et)].join(' '))
      .join('\n');
    expect(cli('spk - --id -5 --center SUN --frame J2000 -o gap.bsp', gapped).stderr).toMatch(
      /no states from .* yet a segment spans/,
    );
  });

  test.each([
    ['', oem('2.0', oemSegment()), /no ID for "PROBE 1". Give one with --id/],
    [' --id -5', oem('2.0', oemSegment(), oemSegment({ OBJECT_NAME: 'B' })), /names one body/],
    [' --id 399', oem('2.0', oemSegment()), /BODYANDCENTERSAME/],
    [' --id -5 --type 13 --degree 4', oem('2.0', oemSegment()), /--degree to be odd/],
    [' --id -5', oem('2.0', oemSegment({}, ['2020-06-01T12:00:00'])), /fewer than two states/],
  ])('a failure loses nothing (case %#)', (flags, input, message) => {
    const output = writeFile(fs.mkdtempSync(inFolder('failed-')), 'out.bsp', 'precious');
    expect(cli(`spk -${flags} -o ${output}`, input)).toMatchObject(refusal(message));
    expect([fs.readdirSync(path.dirname(output)), fs.readFileSync(output, 'utf8')]).toEqual([
      ['out.bsp'],
      'precious',
    ]);
  });
});

describe('brief', () => {
  const hostile = '<img src=x>';
  writeSpk(
    inFolder('gaps.bsp'),
    [
      [0, 1e4],
      [5e3, 2e4],
      [3e4, 4e4],
    ].map(([first, last]) => ({ body: -9, center: 499, first, last })),
  );
  const entries = [
    'gaps.bsp',
    'system.bsp',
    ...['attitude', 'clock', 'definitions', 'shape'].map((name) => FILES[name]),
    everySegmentType(folder, 20)[3],
  ];
  const meta = writeFile(
    folder,
    'all.tm',
    textKernel(
      `NAIF_BODY_NAME += '${hostile}'`,
      'NAIF_BODY_CODE += -9',
      ...entries.map((entry) => `KERNELS_TO_LOAD += '${entry}'`),
    ),
  );
  const named = writeFile(
    folder,
    'names.tf',
    textKernel(`NAIF_BODY_NAME += '${hostile}'`, 'NAIF_BODY_CODE += -9'),
  );

  test("gives names, coverage and gaps as plain C does, and leaves the module's kernels alone", () => {
    const count = spice.ktotal('ALL');
    const all = brief([meta, named]);
    const [, gaps, , pointing, clock, definitions, shape, events] = all;
    const ends = (spans) => spans.flatMap(({ startEt, stopEt }) => [startEt, stopEt]);
    expect(all.map(({ type }) => type).join()).toBe('META,SPK,SPK,CK,TEXT,TEXT,DSK,EK,TEXT');
    expect(gaps).toMatchObject({
      source: meta,
      coverage: [
        {
          id: -9,
          name: hostile,
          center: { name: 'MARS' },
          segments: 3,
          frames: [{ name: 'J2000' }],
        },
      ],
    });
    expect([ends(gaps.coverage[0].intervals), ends(gaps.coverage[0].gaps)]).toEqual([
      [0, 2e4, 3e4, 4e4],
      [2e4, 3e4],
    ]);
    expect(gaps.coverage[0].intervals[0].start).toBe('2000-01-01T11:58:55.817');
    expect(pointing.coverage[0].name).toBe('PROBE_BUS');
    expect(ends(pointing.coverage[0].intervals)).toEqual(
      // An end moves inwards by a double if plain C's own converts back to a tick outside the CK.
      inC([FILES.clock], [['ckcov', FILES.attitude, -77000, false, 'INTERVAL', 0, 'TDB']])[0].map(
        (et) => expect.closeTo(et, 8),
      ),
    );
    expect(clock.defines.clocks).toEqual([{ id: -77, name: 'PROBE' }]);
    expect(definitions.defines).toMatchObject({
      instruments: [{ name: 'CAMERA' }],
      frames: [{ name: 'PROBE_BUS' }, { name: 'PROBE_CAMERA' }],
    });
    expect(shape.coverage[0]).toMatchObject({ name: 'PHOBOS', surface: { name: 'ROUGH' } });
    expect(events.tables[0].rows).toBeGreaterThan(0);
    expect(spice.ktotal('ALL')).toBe(count);
  });

  test('as text and JSON, with comments, and says what a CK needs', () => {
    expect(cli('brief gaps.bsp').stdout).toMatch(
      /-9 +MARS \(499\) +J2000 +9 +2000-01-01T11:58:55.817 +\S+ +then a gap of 2.78 h\n/,
    );
    expect(JSON.parse(cli('brief all.tm --json').stdout).slice(1, 3)).toEqual(
      brief(meta)
        .slice(1, 3)
        .map((each) => ({ ...each, source: 'all.tm' })),
    );
    expect(cli(`brief ${FILES.attitude}`).stdout).toMatch(
      /Start \(ticks\)[^]*add the kernel of the clock -77/,
    );
    expect(cli('brief names.tf --comments').stdout).toMatch(/\nA comment.\n/);
    expect(cli('brief gaps.bsp none.bsp')).toMatchObject(refusal(/none.bsp/));
  });

  test.skipIf(!browserPath)('in Chromium, the timeline shows, and text stays text', async () => {
    cli('brief all.tm names.tf --comments -o brief.html');
    await withPage(async (page) => {
      await page.goto(pathToFileURL(inFolder('brief.html')).href);
      expect(await page.locator('td:first-child').allInnerTexts()).toContain(`${hostile} (-9)`);
      expect(await page.locator('img, script').count()).toBe(0);
      const bars = page
        .getByRole('img', { name: 'The shorter ones' })
        .first()
        .locator('.dots')
        .first();
      expect(await bars.evaluate((bar) => bar.getBBox().width)).toBeGreaterThan(300);
    });
  });
});

describe('validate', () => {
  const ets = Array.from({ length: 30 }, (_, i) => SPAN[0] + 1000 + 91_234.567 * i);
  const moonAt = (shift) =>
    inC(
      [system],
      ets.map((et) => ['spkezr', 'MOON', et + shift, 'J2000', 'NONE', 'EARTH']),
    ).map((row) => row.slice(0, 6));
  const table = (header, times, rows = moonAt(0)) =>
    [header, ...rows.map((row, i) => [times[i], ...row])].join('\n');
  const texts = inC(
    [],
    ets.map((et) => ['et2utc', et, 'ISOC', 7]),
  ).flat();
  const check = (words, input) => cli(`validate ${words} --json`, input);
  const reportOf = (...args) => JSON.parse(check(...args).stdout);

  test.each([
    ['et', ets],
    ['jd', ets.map((et) => 2451545 + et / 86_400)],
    ['time', texts],
  ])('a right table with %s passes, and one that is a millisecond off fails', (name, times) => {
    const input = (shift) => table(`${name},x,y,z,vx,vy,vz`, times, moonAt(shift));
    for (const routine of ['spkezr', 'spkpos'])
      expect(check(`${routine} - ${MOON}`, input(0))).toMatchObject({ status: 0, stderr: '' });
    expect(reportOf(`spkezr - ${MOON}`, input(0.001))).toMatchObject({ passed: false, failed: 30 });
    expect(check(`spkezr - ${MOON} --tolerance 2m`, input(0.001)).status).toBe(0);
  });

  test('the text has the cause, the parts of the error and the line', () => {
    const { status, stdout } = cli(
      `validate spkezr - ${MOON}`,
      table('et,x,y,z,vx,vy,vz', ets, moonAt(2)),
    );
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(
        /^FAIL spkezr: 30 of 30[^]*2 s late[^]*position \(km\)[^]*radial[^]*along-track[^]*cross-track[^]*velocity \(km\/s\)[^]*line \d+/,
      ),
    ]);
  });

  test('an OEM brings its own context', () => {
    const message = cli(`states ${MOON} ${DAYS} --step 5h --frame ECLIPJ2000 --format oem`).stdout;
    expect(reportOf('spkezr - --kernel system.bsp', message)).toMatchObject({
      passed: true,
      cases: 20,
    });
    expect(
      reportOf(
        'spkezr - --kernel system.bsp',
        message.replace('= UTC', '= TDB').replace(/.*:60\..*\n/, ''),
      ).diagnosis,
    ).toMatchObject([{ mistake: 'utc-for-tdb' }]);
    expect(check('spkezr - --kernel system.bsp --frame J2000', message)).toMatchObject(
      refusal(/its frame is ECLIPJ2000, but --frame gives J2000/),
    );
  });

  test('matrices may count from 0 or 1, or have no header, and times are text', () => {
    const matrices = inC(
      [constants],
      ets.map((et) => ['pxform', 'J2000', 'IAU_EARTH', et]),
    );
    const names = (letter, first) =>
      matrices[0].map((_, k) => `${letter}${Math.floor(k / 3) + first}${(k % 3) + first}`);
    for (const header of [`et,${names('r', 0)}`, `et,${names('m', 1)}`, ''])
      expect(
        check(
          'pxform - --kernel system.tpc --from J2000 --to IAU_EARTH',
          table(header, ets, matrices),
        ).status,
      ).toBe(0);
    const times = (shift) =>
      table(
        'utc,et',
        texts,
        ets.map((et) => [et + shift]),
      );
    expect([0, 1].map((shift) => reportOf('str2et -', times(shift)).failed)).toEqual([0, 30]);
  });

  test.each([
    ['spkezr', MOON, (cells) => cells.slice(1, 6)],
    ['spkpos', `${MOON} --abcorr CN+S`, (cells) => cells.slice(1, 6)],
    ['pxform', '--kernel system.tpc --from IAU_MARS --to J2000', (cells) => cells.slice(1, 4)],
    ['sxform', '--kernel system.tpc --from IAU_MARS --to J2000', (cells) => cells.slice(1, 4)],
    ['str2et', '--seed 2', (cells) => cells.slice(1, 2)],
  ])(
    'the vectors of %s are those of plain C, and come back in both formats',
    (routine, flags, argumentsIn) => {
      const made = cli(`vectors ${routine} ${flags} --count 6`);
      const [[declaration], header, ...rows] = rowsOf(made);
      const first = header.findIndex((name) => name.startsWith('out_'));
      expect(declaration).toMatch(`version=2 routine=${routine} toolkit=CSPICE_N0067`);
      expect(rows.map((cells) => cells.slice(first, -1).map(Number))).toEqual(
        inC(
          [system, constants],
          rows.map((cells) => [routine, ...argumentsIn(cells)]),
        ).map((numbers) => numbers.slice(0, header.length - 1 - first)),
      );
      const words = `${routine} - --kernel system.bsp --kernel system.tpc`;
      for (const { stdout } of [made, cli(`vectors ${routine} ${flags} --count 6 --format jsonl`)])
        expect(reportOf(words, stdout)).toMatchObject({ passed: true, cases: rows.length });
      expect(cli(`validate ${words}`, made.stdout.replace(/.*\n$/, '')).stdout).toMatch(
        /^FAIL \w+: 1 row is missing/,
      );
    },
  );

  test('a stored version 2 file opens whole', () => {
    expect(reportOf(`str2et ${path.join(root, 'test/fixtures/vectors-v2.csv')}`)).toMatchObject({
      passed: true,
      cases: 4,
    });
  });

  test('a module is asked at seeded times', () => {
    writeFile(
      folder,
      'mine.mjs',
      'export const str2et = (text) => Date.parse(`${text}Z`) / 1000 - 946728000;',
    );
    expect(reportOf('str2et --module mine.mjs --regions ordinary').diagnosis).toMatchObject([
      { mistake: 'utc-for-tdb' },
    ]);
  });

  test.each([
    ['--kernel system.bsp --target MOON', ets, /no column observer.*give --observer/],
    [MOON, ets.with(3, 0), /line 5: CSPICE has no answer to compare with. SPICE\(SPKINSUFFDATA\)/],
    [`${MOON} --degrees`, ets, /--degrees does not apply/],
    [`${MOON} --frame TEME`, ets, /frame "TEME" has no SPICE equivalent/],
  ])('%s is bad use, not a verdict (case %#)', (flags, times, message) =>
    expect(check(`spkezr - ${flags}`, table('et,x,y,z,vx,vy,vz', times))).toMatchObject(
      refusal(message),
    ),
  );

  test.skipIf(!browserPath)('in Chromium, the page plots the errors over time', async () => {
    cli(`validate spkezr - ${MOON} -o report.html`, table('et,x,y,z,vx,vy,vz', ets, moonAt(2)));
    await withPage(async (page) => {
      await page.goto(pathToFileURL(inFolder('report.html')).href);
      expect(await page.locator('#diagnosis').innerText()).toContain('constant time offset');
      const dots = page.getByRole('img', { name: 'Signed error of the position' }).locator('.dots');
      expect([
        await dots.count(),
        await dots.first().evaluate((each) => each.getBBox().width > 700),
      ]).toEqual([3, true]);
    });
  });
});
