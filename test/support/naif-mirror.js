// Stands in for NAIF's server, with real kernels under the names that the docs give.
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll } from 'vitest';
import { hasRealKernels, realKernel } from './helpers.js';
import { writeFile } from './kernels.js';

const GENERIC = {
  'lsk/naif0012.tls': 'naif0012.tls',
  'pck/pck00011.tpc': 'pck00011.tpc',
  'pck/earth_latest_high_prec.bpc': 'earth_031228_231229_predict.bpc',
  'spk/stations/a_old_versions/earthstns_itrf93_050714.bsp': 'earthstns_itrf93_050714.bsp',
  'fk/stations/a_old_versions/earth_topo_050714.tf': 'earth_topo_050714.tf',
};
const CASSINI_FOLDERS = {
  bsp: 'spk',
  bc: 'ck',
  tsc: 'sclk',
  ti: 'ik/release.11',
  tf: 'fk/release.11',
  tpc: 'pck',
};

/** DE405 with the bodies of de440s.bsp, which lacks Mars itself (499). */
export function writeLikeDe440s(folder) {
  const bytes = fs.readFileSync(realKernel('de405s_littleendian.bsp'));
  const list = 1024 * (bytes.readInt32LE(76) - 1);
  const count = bytes.readDoubleLE(list + 16);
  const summaries = Array.from({ length: count }, (_, i) =>
    bytes.subarray(list + 24 + 40 * i, list + 64 + 40 * i),
  ).filter((summary) => summary.readInt32LE(16) !== 499);
  Buffer.concat(summaries).copy(bytes, list + 24);
  bytes.writeDoubleLE(summaries.length, list + 16);
  return writeFile(folder, 'de440s.bsp', bytes);
}

/** A mirror holds only generic kernels, so a mission's are put in the cache beforehand. */
function cacheCassini(cache) {
  for (const name of fs.readdirSync(realKernel('cassini'))) {
    const place = `naif.jpl.nasa.gov/pub/naif/CASSINI/kernels/${CASSINI_FOLDERS[name.split('.')[1]]}`;
    writeFile(cache, `${place}/${name}`, fs.readFileSync(realKernel(`cassini/${name}`)));
  }
}

/** The environment in which a child process fetches from the mirror, and from nowhere else. */
export async function mirrorEnvironment(folder) {
  const cache = path.join(folder, 'cache');
  const files = {};
  if (hasRealKernels) {
    for (const [place, name] of Object.entries(GENERIC)) files[place] = realKernel(name);
    files['spk/planets/de440s.bsp'] = writeLikeDe440s(path.join(folder, 'mirror'));
    cacheCassini(cache);
  }
  // Another thread serves them, since this one waits for each child.
  const mirror = new Worker(new URL('./mirror.js', import.meta.url), { workerData: files });
  afterAll(() => mirror.terminate());
  const [url] = await once(mirror, 'message');
  // As a proxy it refuses everything, so a URL that is not cached stays on this machine.
  const proxy = { https_proxy: url, no_proxy: '127.0.0.1', NO_PROXY: '127.0.0.1' };
  return { ...process.env, ...proxy, NODE_CSPICE_MIRROR: url, NODE_CSPICE_CACHE: cache };
}
