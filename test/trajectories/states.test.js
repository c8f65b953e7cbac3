// The times of stateTable's rows, and the segments of its OEMs.
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { readTrajectory, stateTable, writeSpk } from 'node-cspice/trajectories';
import { describe, expect, test } from 'vitest';
import { runCli, temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';
import { kepler, START, tabulate, timesOf } from '../support/orbits.js';
import { oracle } from '../support/plain-c.js';
import { writeSystem } from '../support/system.js';

const folder = temporaryFolder();
const [system] = writeSystem(folder);
const leapSeconds = spice.loadLeapSeconds();
const inC = (files, calls) =>
  oracle([...[leapSeconds, ...files].map((file) => ['furnsh', file]), ...calls]).slice(
    files.length + 1,
  );
const str2et = (...texts) =>
  inC(
    [],
    texts.map((text) => ['str2et', text]),
  ).flat();
const tableOf = (kernel, options) =>
  spice.withKernels(kernel, () => [...stateTable(options)].join(''));
const MOON = { target: 'MOON', observer: 'EARTH' };

function rowsOf(options) {
  const [header, ...rows] = tableOf(system, { ...MOON, ...options })
    .trimEnd()
    .split('\n');
  const cells = rows.map((row) => row.split(','));
  return { header, ets: cells.map(([et]) => +et), labels: cells.map((each) => each[8]) };
}

describe('timeScale', () => {
  test('UTC steps on round times, across a leap second too', () => {
    const times = ['2005-12-31T23:00', '2006-01-01T00:00', '2006-01-01T01:00'];
    expect(rowsOf({ start: times[0], stop: times[2], step: '1h', timeScale: 'UTC' })).toEqual({
      header: 'et,x,y,z,vx,vy,vz,lt,utc',
      labels: times.map((time) => `${time}:00.000000`),
      ets: str2et(...times),
    });
  });

  // In 2006, UTC is 33 s behind TAI, 14 s behind GPS and 65.184 s behind TT.
  test.each([
    ['TDB', '2006-01-02 12:00:00 TDB'],
    ['TT', '2006-01-02 11:58:54.816'],
    ['TAI', '2006-01-02 11:59:27'],
    ['GPS', '2006-01-02 11:59:46'],
  ])('%s is the scale of the labels, and of a start that names none', (timeScale, noon) => {
    const span = { start: '2006-01-02', stop: '2006-01-02T12:00:00' };
    const { header, ets, labels } = rowsOf({ ...span, step: '6h', timeScale });
    expect(header.split(',').at(-1)).toBe(timeScale.toLowerCase());
    expect(labels).toEqual(['00', '06', '12'].map((hour) => `2006-01-02T${hour}:00:00.000000`));
    expect(ets[2]).toBeCloseTo(str2et(noon)[0], 6);
  });

  test.each([
    '2006-01-02T00:00:00Z',
    '2006-01-02T02:00+02:00',
    '2006 JAN 2 UTC',
    '2006 JAN 1 19:00 EST',
    new Date('2006-01-02'),
  ])('a start with a scale of its own keeps it (%s)', (start) => {
    const { labels } = rowsOf({ start, stop: '2006-01-03', step: '1d', timeScale: 'TAI' });
    expect(labels).toEqual(['2006-01-02T00:00:33.000000']);
  });

  test('no row is outside the span, even one that ends within a leap second', () => {
    const [leap] = str2et('2005-12-31T23:59:60.5');
    const labelsOf = (start, stop) => rowsOf({ start, stop, step: 1, timeScale: 'UTC' }).labels;
    expect(labelsOf(leap, leap + 1)).toEqual(['2006-01-01T00:00:00.000000']);
    expect(labelsOf(leap - 1.5, leap)).toEqual(['2005-12-31T23:59:59.000000']);
    const start = leap + 100.123_456_3;
    const { ets, labels } = rowsOf({ start, stop: start + 1, step: 0.25, timeScale: 'UTC' });
    expect([labels[0], ets[0] >= start, ets.length]).toEqual([
      '2006-01-01T00:01:39.623457',
      true,
      4,
    ]);
  });

  test.each(['csv', 'oem'])('the SPK made from its %s covers --stop', (format) => {
    const cli = (words) => runCli(words.split(' '), { cwd: folder });
    const span = '--start 2006-01-01 --stop 2006-01-05 --step 1h --time-scale utc --frame EME2000';
    cli(`states --kernel system.bsp --target MOON --observer EARTH ${span} -o moon.${format}`);
    const { stdout } = cli(`spk moon.${format} --id -9 --center EARTH --json -o moon.bsp`);
    const [start, stop] = str2et('2006-01-01', '2006-01-05');
    expect(JSON.parse(stdout)).toMatchObject([{ start, stop, states: 97, frame: 'J2000' }]);
  });

  test.each([
    [{ timeScale: 'UT1' }, /UTC, TDB, TT, TAI or GPS/],
    [{ timeScale: 'UTC', step: 1e-6 }, /for the times to differ/],
    [{ timeScale: 'UTC', start: '1960-01-01', format: 'oem' }, /before 1972/],
  ])('%o is refused', (options, message) => {
    const span = { start: '2006-01-02', stop: '2006-01-03', step: 60 };
    expect(() => rowsOf({ ...span, ...options })).toThrow(message);
  });
});

describe('an OEM', () => {
  const GM = 398600.4418;
  const exactly = (value) => value;
  const query = {
    target: '-9',
    observer: 'EARTH',
    format: 'oem',
    start: START,
    stop: START + 7200,
  };

  /** An SPK of two segments, and the true orbit. The second begins `gap` seconds after the first. */
  function twoSegments(seconds, kick, gap = 0) {
    const at = START + seconds;
    const kicked = kepler()(at).map((value, k) => value + (k === 4 ? kick : 0));
    const after = (et) => spice.prop2b(GM, kicked, et - at);
    const steps = timesOf([250, 30]).map((et) => et - START);
    const segments = [
      tabulate(kepler(), steps.map((step) => at - step).reverse(), exactly),
      tabulate(
        after,
        steps.map((step) => at + gap + step),
        exactly,
      ),
    ];
    const file = path.join(folder, `burn-${seconds}-${kick}-${gap}.bsp`);
    writeSpk(file, { segments }, { id: -9, type: 13, degree: 11 });
    return { file, at, orbit: (et) => (et < at ? kepler()(et) : after(et)) };
  }

  const segmentsOf = async (kernel, options) =>
    (await readTrajectory(writeFile(folder, 'out.oem', tableOf(kernel, { ...query, ...options }))))
      .segments;
  const near = (state) => state.map((value) => expect.closeTo(value, 5));

  test.each([
    ['between rows', 3625.5, {}],
    ['on a row', 3600, {}],
    ['in TDB', 3625.5, { timeScale: 'TDB' }],
    ['in UTC', 3600, { timeScale: 'UTC' }],
  ])('begins a segment at a burn %s, with both its states', async (_, seconds, options) => {
    const { file, at, orbit } = twoSegments(seconds, 0.05);
    const segments = await segmentsOf(file, { step: 60, ...options });
    expect(segments.map(({ epochs }, i) => epochs.at(i - 1))).toEqual([at, at]);
    expect([...segments[0].states.slice(-6)]).toEqual(near(kepler()(at)));
    expect([...segments[1].states.slice(0, 6)]).toEqual(near(orbit(at)));

    const again = path.join(folder, 'again.bsp');
    writeSpk(again, { segments }, { id: -9 });
    const ets = Array.from({ length: 60 }, (_, i) => at - 300 + 10.1 * i);
    const positions = inC(
      [again],
      ets.map((et) => ['spkgps', -9, et, 'J2000', 399]),
    );
    positions.forEach((position, i) =>
      expect(spice.vdist(position.slice(0, 3), orbit(ets[i]).slice(0, 3))).toBeLessThan(2e-5),
    );
  });

  test.each([3600, 3625.5])(
    'passes validation with a burn at %s s, unless a state is wrong',
    (seconds) => {
      const { file } = twoSegments(seconds, 0.05);
      const text = tableOf(file, { ...query, step: 60 });
      const failures = (input) =>
        JSON.parse(
          runCli(['validate', 'spkezr', '-', '--kernel', file, '--json'], { input }).stdout,
        ).failed;
      expect([
        failures(text),
        failures(text.replace(/\S+(?=\n\nMETA_START\n)(?<=e.\d)/, '1.0')),
      ]).toEqual([0, 1]);
    },
  );

  test("sees the observer's burn too", async () => {
    const { file } = twoSegments(3625.5, 0.05);
    expect(await segmentsOf(file, { step: 60, target: 'EARTH', observer: '-9' })).toHaveLength(2);
  });

  test('stays one segment where the SPK goes on smoothly', async () => {
    expect(await segmentsOf(twoSegments(3625.5, 0).file, { step: 60 })).toHaveLength(1);
  });

  test('ends with the state before a burn at its last time', async () => {
    const { file, at } = twoSegments(7200, 0.05);
    const segments = await segmentsOf(file, { step: 60 });
    expect(segments.map(({ epochs }) => epochs.length)).toEqual([121]);
    expect([...segments[0].states.slice(-6)]).toEqual(near(kepler()(at)));
  });

  test('leaves a gap that falls between two rows', async () => {
    const { file, at } = twoSegments(3610, 0, 20);
    const segments = await segmentsOf(file, { step: 60 });
    expect(segments.map(({ epochs }, i) => epochs.at(i - 1))).toEqual([at, at + 20]);
  });
});
