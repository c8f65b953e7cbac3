// The time that writeSpk takes a row, at two sizes. `node bench/spk.js` runs it alone.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeSpk } from 'node-cspice/trajectories';
import { Random } from '../dist/validate/random.js';
import { kepler, mixedTimes, tabulate, timesOf } from '../test/support/orbits.js';
import { table } from './publish.js';

const SIZES = [100_000, 1_000_000];
const STEPS = {
  'Even, 60 s': (rows) => timesOf([rows - 1, 60]),
  'Changing every 500 rows': (rows) => mixedTimes(rows, 1000, new Random(1)),
  'Changing at every row': (rows) => mixedTimes(rows, 1, new Random(1)),
};

export function timeSpk(folder) {
  const file = path.join(folder, 'timed.bsp');
  return Object.entries(STEPS).map(([steps, timesFor]) => {
    const runs = SIZES.map((rows) => {
      const trajectory = { segments: [tabulate(kepler(), timesFor(rows))] };
      const times = [];
      let segments;
      // The fastest of up to three runs is the least disturbed.
      while (times.length < 3 && !(times[0] > 20)) {
        const start = performance.now();
        segments = writeSpk(file, trajectory, { id: -999 }).length;
        times.push((performance.now() - start) / 1000);
      }
      return { seconds: Math.min(...times), segments };
    });
    fs.rmSync(file);
    return { steps, runs, growth: runs[1].seconds / runs[0].seconds / 10 };
  });
}

export const spkTable = (results) =>
  table(
    ['Steps', '100,000 rows', '1,000,000 rows', 'Growth in the time a row'],
    results.map(({ steps, runs, growth }) => [
      steps,
      ...runs.map(({ seconds, segments }) => `${seconds.toFixed(2)} s (${segments})`),
      `${growth.toFixed(2)}×`,
    ]),
  );

if (process.argv[1] === import.meta.filename) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cspice-bench-'));
  console.log(spkTable(timeSpk(folder)));
  fs.rmSync(folder, { recursive: true });
}
