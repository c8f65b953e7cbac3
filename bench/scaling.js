import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { outputWidth } from '../dist/core/routines.js';
import { around, points } from './cases.js';
import { fastest } from './timing.js';

const SIZES = [1e6, 1e7];
const MOST = SIZES[1];

/**
 * Time a point at each size, and how far the process's peak memory rose. All cases share one pair
 * of arrays, which are the largest that the process has had, so that any rise shows in the peak.
 */
export function timeScaling(cases) {
  const input = new Float64Array(3 * MOST).fill(1);
  const out = new Float64Array(9 * MOST).fill(1);
  const samples = cases.map(([, name]) => points(name, 20_000));
  const before = process.memoryUsage.rss();
  return cases.map(([engine, name], i) => {
    for (let at = 0; at < input.length; at += samples[i].length) input.set(samples[i], at);
    const times = SIZES.map((size) => {
      const args = [
        ...around(name, input.subarray(0, 3 * size)),
        { out: out.subarray(0, outputWidth(name) * size) },
      ];
      return fastest(3, size, () => ({ native, pure })[engine].batch[name](...args));
    });
    const megabytes = Math.max(0, process.resourceUsage().maxRSS * 1024 - before) / 1e6;
    return { label: `${engine} \`${name}\``, times, megabytes };
  });
}
