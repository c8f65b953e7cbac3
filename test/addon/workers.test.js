import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { furnsh, spkezr } from 'node-cspice/native';
import { expect, test } from 'vitest';
import { runScript, temporaryFolder } from '../support/helpers.js';
import { textKernel, writeFile, writeKernels } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';

const folder = temporaryFolder();
const kernels = writeKernels(folder);

function start(id, rounds) {
  const calls = [
    ['drdgeo', id, 0.5, 10, 6378, 0.003],
    ['spkezr', 'MARS', 1000 * id, 'IAU_MARS', 'LT', 'EARTH'],
    ['recgeo', Array(3).fill(7000 + id), 6378, 0.003],
  ];
  const answers = oracle([...kernels.map((file) => ['furnsh', file]), ...calls]).slice(
    kernels.length,
  );
  const expected = Object.fromEntries(calls.map(([routine], i) => [routine, answers[i]]));
  const kernel = writeFile(folder, `${id}.tk`, textKernel(`WORKER_${id} = ${id}`));
  return new Worker(new URL('worker.js', import.meta.url), {
    workerData: { id, rounds, expected, kernel },
  });
}

test('four threads get their own answers and errors, while others are terminated mid-call', async () => {
  kernels.forEach((file) => furnsh(file));
  const before = spkezr('MARS', 5, 'J2000', 'NONE', 'EARTH');
  const exits = Promise.all([1, 2, 3, 4].map((id) => once(start(id, 3000), 'exit')));
  for (let i = 0; i < 12; i++) {
    const doomed = start(5, Infinity);
    await once(doomed, 'message');
    await setTimeout(i);
    await doomed.terminate();
  }
  expect(await exits).toEqual([[0], [0], [0], [0]]);
  expect(spkezr('MARS', 5, 'J2000', 'NONE', 'EARTH')).toEqual(before);
});

test('the kernel pool outlives the thread that first loaded the addon', () => {
  const source = `import { once } from 'node:events'; import { Worker } from 'node:worker_threads';
    await once(new Worker("require('node-cspice/native').pdpool('SHARED', [5])", { eval: true, execArgv: [] }), 'exit');
    console.log((await import('node-cspice/native')).gdpool('SHARED'));`;
  expect(runScript(source)).toMatchObject({ stdout: '[ 5 ]\n', stderr: '' });
});

test('the process can exit while a thread is inside CSPICE', () => {
  const busy =
    "const s = require('node-cspice/native'); require('worker_threads').parentPort.postMessage(0); for (;;) s.loadLeapSeconds(), s.kclear();";
  const source = `import { Worker } from 'node:worker_threads';
    new Worker(${JSON.stringify(busy)}, { eval: true, execArgv: [] }).on('message', () => setTimeout(() => process.exit(3), 30));`;
  expect(runScript(source)).toMatchObject({ status: 3, stderr: '' });
});
