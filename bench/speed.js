// npm run bench [-- --write]. docs/performance.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { furnsh, kclear } from 'node-cspice/native';
import { COLOURS, logAxis, nameAxis } from '../dist/cli/chart.js';
import { writeKernels } from '../test/support/kernels.js';
import { timeBatches, timeStates } from './batches.js';
import { LOADING_STEPS, timeLoading } from './loading.js';
import { machine, publish, table } from './publish.js';
import { timeScaling } from './scaling.js';
import { timeSingles } from './singles.js';

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'node-cspice-bench-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
const kernels = writeKernels(folder);
for (const file of kernels) furnsh(file);

console.error('Timing batches, single calls and large batches. This takes about three minutes.');
const batches = timeBatches(folder, kernels);
const states = timeStates();
const singles = await timeSingles(kernels);
const scaling = timeScaling([
  ['pure', 'recgeo'],
  ['pure', 'dlatdr'],
  ['pure', 'drdgeo'],
  ['native', 'georec'],
  ['native', 'drdgeo'],
]);
kclear();
const loading = timeLoading(folder);

const ns = (time) => (time === undefined ? '' : time.toFixed(time < 100 ? 1 : 0));
const times = (ratio) => (Number.isNaN(ratio) ? '' : `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`);
const named = (list, name) => list.find((row) => row.name === name);
const atLeast = (what, ratio, target) => [
  what,
  `≥ ${target}×`,
  times(ratio),
  ratio >= target ? 'met' : '**missed**',
];
const slowest = batches.reduce((a, b) => (a.c / a.native < b.c / b.native ? a : b));
const drift = Math.max(...scaling.map(({ times: [small, large] }) => Math.abs(large / small - 1)));
const growth = Math.max(...scaling.map(({ megabytes }) => megabytes));

const targets = [
  atLeast(
    `Native batch against the C loop, at its worst (\`${slowest.name}\`)`,
    slowest.c / slowest.native,
    0.9,
  ),
  ...['georec', 'reclat'].map((name) =>
    atLeast(
      `Native single \`${name}\` against tspice`,
      named(singles, name).tspice / named(singles, name).native,
      5,
    ),
  ),
  ...Object.entries({ dlatdr: 12, recgeo: 18, dgeodr: 20, drdgeo: 1 }).map(([name, target]) =>
    atLeast(
      `Pure batch \`${name}\` against the C loop`,
      named(batches, name).c / named(batches, name).pure,
      target,
    ),
  ),
  [
    'Change in time a point from 1e6 to 1e7 points',
    '≤ 20%',
    `${(100 * drift).toFixed(0)}%`,
    drift <= 0.2 ? 'met' : '**missed**',
  ],
  [
    "Memory beyond the caller's arrays",
    '< 10 MB',
    `${growth.toFixed(1)} MB`,
    growth < 10 ? 'met' : '**missed**',
  ],
];

const figures = `Measured on ${machine()}. Times are in nanoseconds.

### Targets

${table(['Case', 'Target', 'Measured', ''], targets)}

### Batches, a row

${table(
  ['Routine', 'C loop', 'Stock C', 'Native', 'Pure', 'Native speed', 'Pure speed'],
  [...batches, ...states].map(({ name, c, traced, native, pure }) => [
    `\`${name}\``,
    ...[c, traced, native, pure].map(ns),
    times(c / native),
    times(c / pure),
  ]),
)}

### Single calls

${table(
  ['Routine', 'Native', 'Pure', 'tspice', 'Native speed'],
  singles.map(({ name, native, pure, tspice }) => [
    `\`${name}\``,
    ...[native, pure, tspice].map(ns),
    times(tspice / native),
  ]),
)}

### Many files, in milliseconds: here (plain C)

${table(
  ['SPKs', ...LOADING_STEPS],
  loading.map(({ count, c, native }) => [
    count,
    ...native.map((time, i) => `${ns(time)} (${ns(c[i])})`),
  ]),
)}

### Large batches with \`out\`

${table(
  ['Batch', '1e6 points', '1e7 points', 'Extra MB'],
  scaling.map(({ label, times: each, megabytes }) => [
    label,
    ...each.map(ns),
    megabytes.toFixed(1),
  ]),
)}
`;

const ratios = (key) => batches.flatMap((row, i) => (row[key] ? [[row.c / row[key], i]] : []));
await publish(
  'performance',
  figures,
  {
    title: 'Batch speed, relative to a plain C loop over CSPICE',
    x: logAxis(
      'times as fast as the C loop',
      ['traced', 'pure'].flatMap(ratios).map(([ratio]) => ratio),
    ),
    y: nameAxis(batches.map(({ name }) => name)),
    series: [
      { label: 'stock C, tracing on', colour: COLOURS.grey, points: ratios('traced'), radius: 3 },
      { label: 'native', colour: COLOURS.red, points: ratios('native'), radius: 4 },
      { label: 'pure', colour: COLOURS.blue, points: ratios('pure'), radius: 4 },
    ],
    rule: { axis: 'x', value: 1, label: 'the C loop, tracing off' },
    height: 720,
  },
  values.write,
);
