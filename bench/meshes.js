import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../scripts/support.js';

const SOURCE = `import fs from 'node:fs';
  import * as spice from 'node-cspice/native';
  import { ellipsoidMesh, writeMesh } from './test/support/meshes.js';
  const [file, rings] = process.argv.slice(1);
  const mesh = ellipsoidMesh([13, 11, 9], Number(rings), 2 * rings);
  const start = performance.now();
  const handle = spice.dskopn(file, 'bench', 0);
  writeMesh(spice, handle, mesh, 1);
  spice.dskcls(handle, true);
  // A new process inherits its parent's maxRSS, so Linux's own figure is better.
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  const peak = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ plates: mesh.plates.length / 3, seconds, megabytes: peak / 1000 }));`;

/** The best of three writes of each size of mesh. */
export function timeMeshes(folder) {
  const file = path.join(folder, 'mesh.bds');
  function write(rings) {
    const output = execFileSync(
      process.execPath,
      ['--input-type=module', '-e', SOURCE, file, rings],
      { cwd: root },
    );
    fs.rmSync(file);
    return JSON.parse(output);
  }
  return [158, 274, 500].map(
    (rings) => [0, 1, 2].map(() => write(rings)).sort((a, b) => a.seconds - b.seconds)[0],
  );
}
