// What must not grow dearer with use: a window that is passed from call to call, and a pool whose
// variables come and go. `node bench/upkeep.js` prints both.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as spice from 'node-cspice/native';
import { textKernel, writeFile } from '../test/support/kernels.js';
import { fastest, sideBySide } from './timing.js';

export const INTERVALS = 10_000;
const NAMES = [0, 20_000, 200_000];

/** Microseconds for a call on a long window, and for a copy of it to a typed array and back. */
export function timeWindows() {
  const window = Array.from({ length: 2 * INTERVALS }, (_, i) => i + 0.5);
  const other = [100.25, 200.25];
  const calls = {
    wninsd: () => spice.wninsd(-2, -1, window),
    wnvald: () => spice.wnvald(window),
    wnexpd: () => spice.wnexpd(0.1, 0.1, window),
    wnunid: () => spice.wnunid(window, other),
    wndifd: () => spice.wndifd(window, other),
    wncomd: () => spice.wncomd(0, 1e9, window),
    wnelmd: () => spice.wnelmd(1e9, window),
  };
  function copy() {
    const typed = new Float64Array(window);
    const plain = new Array(typed.length);
    for (let i = 0; i < plain.length; i++) plain[i] = typed[i];
    return plain;
  }
  // The mean of many calls, so that collecting their garbage counts too.
  const timed = (run) => () => fastest(1, 50e3, () => Array.from({ length: 50 }, () => void run()));
  return sideBySide(
    7,
    Object.entries(calls).map(([name, run]) => ({
      name,
      contenders: { call: timed(run), copy: timed(copy) },
    })),
  );
}

/** Milliseconds to build a long window, in each of two ways. */
export function timeBuilding() {
  const pairs = Array.from({ length: INTERVALS }, (_, i) => [2 * i + 0.5, 2 * i + 1.5]);
  return {
    wninsd: fastest(2, 1e6, () =>
      pairs.reduce((window, pair) => spice.wninsd(...pair, window), []),
    ),
    wnvald: fastest(5, 1e6, () => spice.wnvald(pairs)),
  };
}

/**
 * After so many names were assigned and removed: the microseconds of a `withKernels`, which rebuilds
 * the pool, and how many megabytes the process has grown outside V8's heap. It clears all kernels.
 */
export function timeRemovals(folder) {
  const kernel = writeFile(folder, 'upkeep.tk', textKernel('A = 1'));
  const outsideHeap = ({ rss, heapTotal } = process.memoryUsage()) => rss - heapTotal;
  spice.kclear();
  spice.withKernels(kernel, () => {});
  const before = outsideHeap();
  let done = 0;
  return NAMES.map((names) => {
    for (; done < names; done++) {
      spice.pdpool(`NAME_${done}`, [done]);
      spice.dvpool(`NAME_${done}`);
    }
    const megabytes = Math.max(0, outsideHeap() - before) / 1e6;
    return {
      names,
      megabytes,
      withKernels: fastest(20, 1e3, () => spice.withKernels(kernel, () => {})),
    };
  });
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const rounded = (row) =>
    Object.fromEntries(
      Object.entries(row).map(([key, value]) => [
        key,
        typeof value === 'number' ? +value.toPrecision(3) : value,
      ]),
    );
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cspice-bench-'));
  console.log('After pdpool and dvpool on many names (withKernels in µs):');
  console.table(timeRemovals(folder).map(rounded));
  fs.rmSync(folder, { recursive: true });
  console.log(`A window of ${INTERVALS} intervals (µs):`);
  console.table(timeWindows().map((row) => rounded({ ...row, ratio: row.call / row.copy })));
  console.log('Building it (ms):', rounded(timeBuilding()));
}
