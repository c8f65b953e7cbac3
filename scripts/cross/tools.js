// The programs that build and run addons for other platforms. They are kept in build/cross/.
import fs from 'node:fs';
import path from 'node:path';
import { unpackPinned } from '../pinned.js';
import { answers } from '../prerequisites.js';
import { BuildError, root, run } from '../support.js';

const pins = JSON.parse(fs.readFileSync(new URL('tools.json', import.meta.url), 'utf8'));

export function workFolder(name) {
  const folder = path.join(root, 'build', 'cross', name);
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** The path of a pinned program, which is fetched on first use. */
export async function pinnedTool(name) {
  const pin = pins[name];
  const folder = workFolder(name);
  const [program, stamp] = [pin.program, 'integrity'].map((file) => path.join(folder, file));
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === pin.integrity) return program;
  await unpackPinned(pin, 'package', folder);
  fs.chmodSync(program, 0o755);
  fs.writeFileSync(stamp, pin.integrity);
  return program;
}

/** `found` tells whether a program is there. */
export function needFromDebian(programs, packages, found = answers) {
  const missing = programs.find((program) => !found(program));
  if (!missing) return;
  throw new BuildError(`${missing} is missing. On Debian: sudo apt-get install ${packages}`);
}

export function mustRun(program, args, options) {
  if (!run(program, args, options))
    throw new BuildError(`${path.basename(program)} failed; the cause is printed above.`);
}
