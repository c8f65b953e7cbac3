import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createAsyncSpice, createSpice } from 'node-cspice/native';
import { fastest } from './timing.js';

const ets = Float64Array.from({ length: 1e6 }, (_, i) => 600 * i);
const ARGS = ['MARS', ets, 'J2000', 'LT+S', 'EARTH'];

async function millisecondsOf(run) {
  const start = performance.now();
  await run();
  return performance.now() - start;
}

/** How long a search takes to reject after an abort, and to give its thread back. */
async function timeAbort(spice) {
  const controller = new AbortController();
  const search = spice.gfdist('MARS', 'CN+S', 'EARTH', '>', 0, 0, 1, [0, 6e8], {
    signal: controller.signal,
  });
  await new Promise((resolve) => setTimeout(resolve, 200));
  return millisecondsOf(async () => {
    controller.abort();
    await search.catch(() => {});
    await spice.pdpool('FREE', [1]);
  });
}

export async function timeThreads(kernels) {
  const one = createSpice({ kernels });
  const two = await createAsyncSpice({ kernels, threads: 2 });
  const out = one.batch.spkezr(...ARGS);
  const best = { one: Infinity, two: Infinity, delay: Infinity };
  for (let round = 0; round < 5; round++) {
    best.one = Math.min(best.one, await millisecondsOf(() => one.batch.spkezr(...ARGS, { out })));
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    best.two = Math.min(best.two, await millisecondsOf(() => two.batch.spkezr(...ARGS, { out })));
    delays.disable();
    best.delay = Math.min(best.delay, delays.max / 1e6);
  }
  const abort = await timeAbort(two);
  one.close();
  await two.close();

  const before = process.memoryUsage.rss();
  const all = [];
  const opening = fastest(50, 1, () => all.push(createSpice())) / 1e6;
  const megabytes = (process.memoryUsage.rss() - before) / 1e6 / all.length;
  all.forEach((spice) => spice.close());
  return { ...best, abort, opening, megabytes };
}
