// Whether an async instance grows larger or slower with age. `node bench/soak.js [changes]` makes
// 100,000 mixed changes, and prints the memory and the CPU time of a call after each tenth.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import v8 from 'node:v8';
import vm from 'node:vm';
import { createAsyncSpice } from 'node-cspice/native';
import { textKernel, writeFile, writeSpk } from '../test/support/kernels.js';

const STAGES = 10;
const CALLS = 1000;
const CHANGES_A_ROUND = 10;

v8.setFlagsFromString('--expose-gc');
const collectGarbage = vm.runInNewContext('gc');

/** Ten changes that leave the state as large as it was. A scope's start and end are two. */
function round(spice, i, { bytes, file }) {
  return Promise.all([
    spice.furnsh({ bytes, name: `orbit ${i}` }),
    spice.unload(`orbit ${i - 1}`),
    spice.boddef(`PROBE ${i % 20}`, -1 - (i % 7)),
    spice.pdpool(`V${i}`, [i]),
    spice.dvpool(`V${i - 1}`),
    spice.lmpool([`LAST = ${i}`]),
    i % 2 ? spice.tsetyr(1900 + (i % 100)) : spice.timdef('SET', 'ZONE', `UTC+${i % 12}`),
    spice.furnsh(file),
    spice.withKernels(file, () => {}),
  ]);
}

/** Of all threads together. */
async function cpuMicroseconds(run) {
  const before = process.cpuUsage();
  await run();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

export async function soak(changes = 100_000) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'soak-'));
  const kernels = {
    bytes: fs.readFileSync(writeSpk(path.join(folder, 'orbit.bsp'))),
    file: writeFile(folder, 'scoped.tk', textKernel('SCOPED = 1')),
  };
  const spice = await createAsyncSpice({ threads: 2 });
  const rounds = Math.ceil(changes / STAGES / CHANGES_A_ROUND);
  const stages = [];
  try {
    for (let stage = 0; stage < STAGES; stage++) {
      const changing = await cpuMicroseconds(async () => {
        for (let i = 0; i < rounds; i++) await round(spice, stage * rounds + i, kernels);
      });
      const calling = await cpuMicroseconds(async () => {
        for (let i = 0; i < CALLS; i++) await spice.spkgps(499, i, 'J2000', 399);
      });
      // Buffers are freed in the background, which a second collection waits for.
      collectGarbage();
      collectGarbage();
      const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
      stages.push({
        changes: (stage + 1) * rounds * CHANGES_A_ROUND,
        'process MB': rss / 1e6,
        'retained MB': (heapUsed + arrayBuffers) / 1e6,
        'µs a change': changing / (rounds * CHANGES_A_ROUND),
        'µs a call': calling / CALLS,
      });
    }
  } finally {
    await spice.close();
    fs.rmSync(folder, { recursive: true });
  }
  return stages;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const stages = await soak(Number(process.argv[2] ?? 100_000));
  const mapped = (row, make) => Object.fromEntries(Object.keys(row).map((key) => [key, make(key)]));
  console.table(stages.map((row) => mapped(row, (key) => Number(row[key].toFixed(1)))));
  // The first stage is left out, since it includes warming up.
  const [early, last] = [stages[1], stages.at(-1)];
  console.log('The last stage divided by the second:');
  console.table([mapped(last, (key) => Number((last[key] / early[key]).toFixed(2)))]);
}
