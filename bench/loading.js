// Loading and unloading many SPKs, beside plain C.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { furnsh, unload, withKernels } from 'node-cspice/native';
import { textKernel, writeFile, writeSpk } from '../test/support/kernels.js';
import { compile, outcome } from '../test/support/plain-c.js';
import { fastest } from './timing.js';

const ROUNDS = 3;
export const LOADING_STEPS = ['Load', '`withKernels` on the first', 'A refused load', 'Unload'];

/** Milliseconds for each step, here and in C. Nothing else may be loaded. */
export function timeLoading(folder) {
  const program = compile('bench/loading.c');
  const files = Array.from({ length: 5001 }, (_, i) =>
    writeSpk(path.join(folder, `${i}.bsp`), [{ body: 1000 + i, count: 2 }]),
  );
  // Only CSPICE finds the fault in these: one file too many, or a date that is none.
  const badDate = writeFile(folder, 'bad.tk', textKernel('A = @never'));

  return [100, 1000, 5000].map((count) => {
    const entries = files.slice(0, count).map((file) => `KERNELS_TO_LOAD += '${file}'`);
    const meta = writeFile(folder, 'all.tm', textKernel(...entries));
    const refused = count === 5000 ? files[5000] : badDate;
    const steps = [
      () => furnsh(meta),
      () => withKernels(files[0], () => {}),
      () => {
        if (!outcome(() => furnsh(refused))?.code) throw new Error('It should have been refused');
      },
      () => unload(meta),
    ];
    const rounds = Array.from({ length: ROUNDS }, () => ({
      c: execFileSync(program, [meta, files[0], refused]).toString().trim().split(' ').map(Number),
      native: steps.map((step) => fastest(1, 1e6, step)),
    }));
    const best = (who) => steps.map((_, i) => Math.min(...rounds.map((round) => round[who][i])));
    fs.rmSync(meta);
    return { count, c: best('c'), native: best('native') };
  });
}
