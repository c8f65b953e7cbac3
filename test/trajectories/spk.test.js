// How spk chooses its segments and methods. Plain C reads each SPK, and a true orbit judges it.
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { readTrajectory, writeSpk } from 'node-cspice/trajectories';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Random } from '../../dist/validate/random.js';
import { temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';
import { integrated, kepler, mixedTimes, START, tabulate, timesOf } from '../support/orbits.js';
import { oracle } from '../support/plain-c.js';
import { oem, oemSegment } from './formats.js';

const folder = temporaryFolder();
const FILE = path.join(folder, 'orbit.bsp');
const [METRE, CENTIMETRE] = [1e-3, 1e-5];
const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
const warnings = () => warned.mock.calls.map(([message]) => message);
afterEach(() => warned.mockClear());
spice.loadLeapSeconds();

const write = (segment, options) => writeSpk(FILE, { segments: [segment] }, { id: -9, ...options });
const methodsOf = (written) => written.map(({ type, degree }) => ({ type, degree }));
const minuteOf = (et) => spice.et2utc(et, 'ISOC', 0).slice(0, 16);
const distance = (a, b, from) => Math.hypot(...[0, 1, 2].map((k) => a[from + k] - b[from + k]));

/** The worst errors in position and in velocity that plain C finds at these times. */
function errorsAt(ets, truth) {
  const states = oracle([['furnsh', FILE], ...ets.map((et) => ['spkgeo', -9, et, 'J2000', 399])]);
  const truths = ets.map(truth);
  return [0, 3].map((from) =>
    Math.max(...truths.map((each, i) => distance(states[i + 1], each, from))),
  );
}

const withinSteps = ([...epochs]) =>
  epochs
    .slice(1)
    .flatMap((et, i) => [0.23, 0.5, 0.81].map((share) => et - share * (et - epochs[i])));
const worstError = ({ epochs }, orbit) => errorsAt(withinSteps(epochs), orbit)[0];

function expectOwnStates({ epochs, states }) {
  const [position, velocity] = errorsAt([...epochs], (_, i) => states.subarray(6 * i));
  expect(position).toBeLessThan(1e-10);
  expect(velocity).toBeLessThan(1e-11);
}

const withExtraRow = (delay) => timesOf([60, 60], [1, delay], [1, 60 - delay], [59, 60]);

describe('uneven steps', () => {
  test.each([0.001, 0.1])('a burn of %s km/s, at 2 s steps among 240 s ones', (deltaV) => {
    const orbit = integrated(17_500, { from: 7200, to: 7800, deltaV });
    const segment = tabulate(orbit, timesOf([30, 240], [300, 2], [1, 0.201], [40, 240]));
    expect(write(segment).length).toBeLessThan(6);
    expect(worstError(segment, orbit)).toBeLessThan(CENTIMETRE);
    expectOwnStates(segment);
    expect(warnings()).toEqual([]);
  });

  test.each([1, 3, 30].flatMap((run) => [1, 2, 3].map((seed) => [run, seed])))(
    'steps from 1 ms to 10 minutes, in runs of up to %i (seed %i)',
    (run, seed) => {
      const segment = tabulate(kepler(), mixedTimes(300, run, new Random(seed)));
      const written = write(segment);
      const [position, velocity] = errorsAt(withinSteps(segment.epochs), kepler());
      expect(position).toBeLessThan(METRE);
      expect(velocity).toBeLessThan(1e-4);
      expectOwnStates(segment);
      expect(written.slice(1).map(({ start }) => start)).toEqual(
        written.slice(0, -1).map(({ stop }) => stop),
      );
    },
  );

  test('steps that double from a millisecond, as an integrator starts', () => {
    const doubling = Array.from({ length: 17 }, (_, i) => [1, 0.001 * 2 ** i]);
    const segment = tabulate(kepler(), timesOf(...doubling, [30, 120]));
    write(segment);
    expect(worstError(segment, kepler())).toBeLessThan(2 * CENTIMETRE);
  });

  test('an impulse between two rows a millisecond apart spoils neither side', () => {
    const at = START + 3600;
    const kicked = kepler()(at).map((value, k) => value + (k === 4 ? 0.05 : 0));
    const orbit = (et) => (et <= at ? kepler()(et) : spice.prop2b(398600.4418, kicked, et - at));
    const segment = tabulate(orbit, withExtraRow(0.001));
    write(segment);
    expect(worstError(segment, orbit)).toBeLessThan(2 * CENTIMETRE);
  });

  test('a useable span is covered exactly, and what lies outside it has no say', () => {
    const segment = tabulate(kepler(), withExtraRow(0.01));
    const span = { start: START + 130, stop: START + 2000.5 };
    expect(write({ ...segment, ...span, interpolation: { type: 13, degree: 7 } })).toMatchObject([
      span,
    ]);
    expect(warnings()).toEqual([]);
    const across = write({ ...segment, start: span.start, stop: START + 5000.5 });
    expect([across[0].start, across.at(-1).stop]).toEqual([span.start, START + 5000.5]);
    expect(() => write({ ...segment, start: START + 9000 })).toThrow(/start and stop of segment 1/);
  });
});

describe('even steps', () => {
  const FIXED = [
    ...[3, 7, 11, 15].map((degree) => ({ type: 13, degree })),
    ...[3, 5, 7, 9, 11].map((degree) => ({ type: 9, degree })),
  ];
  const ROUNDINGS = {
    'mm and µm/s': undefined,
    'mm and mm/s': (value) => +value.toFixed(6),
    'm and mm/s': (value, k) => +value.toFixed(k < 3 ? 3 : 6),
  };

  test.each(Object.keys(ROUNDINGS).flatMap((name) => [10, 60, 600].map((step) => [name, step])))(
    'rounded to %s, %i s apart, give one segment that is about as good as any method',
    (name, step) => {
      const orbit = kepler(6800, 0.1);
      const segment = tabulate(orbit, timesOf([40, step]), ROUNDINGS[name]);
      expect(write(segment)).toMatchObject([{ states: 41, leftOut: { points: 39 } }]);
      expect(warnings()).toEqual([]);
      const ours = worstError(segment, orbit);
      const others = FIXED.map((method) => (write(segment, method), worstError(segment, orbit)));
      expect(ours).toBeLessThan(3 * Math.min(...others));
    },
  );

  test('a burn between two rows spoils only its own step, and is named', () => {
    const orbit = integrated(12_100, { from: 7217, to: 7218, deltaV: 0.01 });
    const segment = tabulate(orbit, timesOf([200, 60]));
    const worst = write(segment).sort((a, b) => b.leftOut.maxPosition - a.leftOut.maxPosition)[0];
    const elsewhere = withinSteps(segment.epochs).filter((et) => Math.abs(et - START - 7230) > 30);
    expect(errorsAt(elsewhere, orbit)[0]).toBeLessThan(2 * CENTIMETRE);
    expect([START + 7200, START + 7260]).toContain(worst.leftOut.worstEpoch);
    expect(warnings()).toEqual([
      expect.stringMatching(
        `^At ${spice.et2utc(worst.leftOut.worstEpoch, 'ISOC', 3)} UTC.*manoeuvre`,
      ),
    ]);
  });
});

test.each([30, 100, 3500, 3570])(
  'a burn at %i s of an hour spoils only the steps near it',
  (at) => {
    const orbit = integrated(3700, { from: at, to: at + 1, deltaV: 0.01 });
    const segment = tabulate(orbit, timesOf([60, 60]));
    write(segment);
    const elsewhere = withinSteps(segment.epochs).filter((et) => Math.abs(et - START - at) > 180);
    expect(errorsAt(elsewhere, orbit)[0]).toBeLessThan(2 * CENTIMETRE);
    expect(warnings()).toEqual([expect.stringMatching(/far above the usual.*manoeuvre/)]);
  },
);

describe('an error far above the rest gets a warning with its time and cause', () => {
  const wrongRow = () => {
    const segment = tabulate(kepler(), timesOf([100, 60]));
    segment.states[6 * 50 + 1] += 0.5;
    return segment;
  };

  test.each([
    ['a wrong position', wrongRow, /position jumps/, 3000],
    [
      'a close approach',
      () => tabulate((et) => kepler(6800, 0.7)(et - 18_000), timesOf([60, 600])),
      /bends sharply/,
      18_000,
    ],
    [
      'long steps',
      () => tabulate(kepler(6800, 0.1), timesOf([100, 120], [4, 1500], [100, 120])),
      /1500 s apart there, against the usual 120 s/,
      15_000,
    ],
  ])('%s', (_, make, cause, seconds) => {
    write(make());
    expect(warnings()).toEqual([expect.stringMatching(cause)]);
    const time = spice.toEt(/^At (\S+) UTC/.exec(warnings()[0])[1]);
    const { epochs } = make();
    const step = Math.max(...epochs.map((et, i) => et - epochs[Math.max(i - 1, 0)]));
    expect(Math.abs(time - START - seconds)).toBeLessThan(2.01 * step);
  });

  test('too high a degree, which is no fault of the states', () => {
    write(tabulate(kepler(), timesOf([120, 60])), { degree: 27 });
    expect(warnings().at(-1)).toMatch(/far above the usual.*states are smooth there/);
  });

  test('but not a gap that is outside the useable span', () => {
    const segment = tabulate(kepler(), timesOf([60, 60], [1, 9000], [60, 60]));
    write({ ...segment, stop: START + 3600 });
    write({ ...segment, start: START + 12_600 });
    expect(warnings()).toEqual([]);
  });

  test('a gap, unless it is bridged well', () => {
    write(tabulate(kepler(), timesOf([600, 1], [1, 30], [600, 1])));
    expect(warnings()).toEqual([]);
    write(tabulate(kepler(), timesOf([60, 60], [1, 9000], [60, 60])));
    expect(warnings()).toEqual([expect.stringMatching(`no states from ${minuteOf(START + 3600)}`)]);
  });
});

describe('a recommended method', () => {
  const recommending = (times, type, degree) => ({
    ...tabulate(kepler(), times),
    interpolation: { type, degree },
  });

  test('is followed where it does well, though another would do better', () => {
    expect(methodsOf(write(recommending(timesOf([50, 60]), 9, 5)))).toEqual([
      { type: 9, degree: 5 },
    ]);
    expect(warnings()).toEqual([]);
  });

  test.each([0.1, 0.01])('gives way, with a warning, if a row is %s s after another', (delay) => {
    const segment = recommending(withExtraRow(delay), 13, 7);
    write(segment);
    expect(worstError(segment, kepler())).toBeLessThan(CENTIMETRE);
    expect(warnings()).toEqual([
      expect.stringMatching(/recommended.*Hermite.*degree 7.* km off at/),
    ]);
    expectOwnStates(segment);
  });

  test.each([
    ['first', timesOf([1, 0.001], [50, 60])],
    ['last', timesOf([50, 60], [1, 0.001])],
  ])('with an odd window gives way if the %s two rows are a millisecond apart', (_, times) => {
    for (const degree of [5, 9]) {
      const segment = recommending(times, 13, degree);
      write(segment);
      expect(worstError(segment, kepler())).toBeLessThan(CENTIMETRE);
    }
    expect(warnings()).toEqual(Array(2).fill(expect.stringMatching(/recommended.* km off at/)));
  });

  test('gives way if it is linear', () => {
    const segment = recommending(timesOf([50, 60]), 9, 1);
    write(segment);
    expect(worstError(segment, kepler())).toBeLessThan(CENTIMETRE);
    // The chord of a minute of this orbit sags by a·h²/8.
    expect(warnings()).toEqual([expect.stringMatching(/about 3.9 km off/)]);
  });

  test("is a cubic, if it is Hermite's of degree 1", async () => {
    const segment = recommending(timesOf([50, 60]), 13, 1);
    expect(methodsOf(write(segment))).toEqual([{ type: 13, degree: 3 }]);
    expect(worstError(segment, kepler())).toBeLessThan(METRE);
    const text = oem('2.0', oemSegment({ INTERPOLATION: 'HERMITE', INTERPOLATION_DEGREE: '1' }));
    const { segments } = await readTrajectory(writeFile(folder, 'one.oem', text));
    expect(segments[0].interpolation).toEqual({ type: 13, degree: 3 });
  });
});

describe('a type or a degree that is asked for', () => {
  const segment = tabulate(kepler(), withExtraRow(0.1));

  test.each([
    { type: 13, degree: 7 },
    { type: 13, degree: 1 },
    { type: 9, degree: 2 },
    { degree: 1 },
  ])('%o is obeyed, and the warning gives its real error', (method) => {
    expect(write(segment, method)).toMatchObject([{ ...method, states: 122 }]);
    const said = +/asked for is about (\S+) km off/.exec(warnings()[0])[1];
    const real = worstError(segment, kepler());
    expect(said / real).toBeGreaterThan(0.5);
    expect(said / real).toBeLessThan(1.1);
  });

  test.each([9, 13])('type %i alone is kept in every segment', (type) => {
    expect(new Set(write(segment, { type }).map((each) => each.type))).toEqual(new Set([type]));
    expect(worstError(segment, kepler())).toBeLessThan(2 * CENTIMETRE);
    expect(warnings()).toEqual([]);
  });
});

test('the comments describe only a few of very many segments', () => {
  const { length } = write(tabulate(kepler(), mixedTimes(300, 1, new Random(1))));
  const comments = spice.comments(FILE).join('\n');
  expect(comments).toContain(`There are ${length} segments.`);
  expect(comments.match(/The worst position is at 2024-\S+ UTC/g)).toHaveLength(5);
});

describe("an OEM's metadata", () => {
  const read = (...segments) =>
    readTrajectory(writeFile(folder, 'in.oem', oem('2.0', ...segments)));
  const at = (time) => `2020-06-01T12:${time}`;

  test('one name with two IDs gets a warning that names them', async () => {
    await read(oemSegment(), oemSegment());
    expect(warnings()).toEqual([]);
    await read(oemSegment(), oemSegment({ OBJECT_ID: '2020-001B' }));
    expect(warnings()).toEqual([
      expect.stringMatching(
        /line 22: the OBJECT_ID of "PROBE 1" changes from "2020-001A" to "2020-001B"/,
      ),
    ]);
  });

  test.each([
    [
      { USEABLE_START_TIME: at('05:00') },
      /line 13: USEABLE_START_TIME is not before the last state/,
    ],
    [
      { USEABLE_START_TIME: at('02:00') },
      /line 13: USEABLE_START_TIME is not before the last state/,
    ],
    [{ USEABLE_STOP_TIME: at('00:00') }, /line 13: USEABLE_STOP_TIME is not after the first state/],
    [
      { USEABLE_START_TIME: at('01:30'), USEABLE_STOP_TIME: at('00:30') },
      /line 14: USEABLE_STOP_TIME is not after USEABLE_START_TIME/,
    ],
  ])('a useable span with no states is refused, with its line (case %#)', (changes, message) =>
    expect(read(oemSegment(changes))).rejects.toThrow(message),
  );

  test('the states before a manoeuvre are dropped if the useable span begins after it', async () => {
    const changes = { USEABLE_START_TIME: at('02:30'), STOP_TIME: at('03:00') };
    const after = ['02:00', '03:00'].map((time) => `${at(time)} 7000 1 2 3 4 5`).join('\n');
    const { segments } = await read(oemSegment(changes), after);
    expect(segments).toMatchObject([{ start: spice.toEt(at('02:30')), epochs: { length: 2 } }]);
  });
});
