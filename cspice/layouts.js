// Finds the headers and the static library in a toolkit, however it was installed.
import fs from 'node:fs';
import path from 'node:path';
import { BuildError } from '../scripts/support.js';

// The toolkit itself, the folder that it was unpacked in, and a conda environment on Windows.
const PREFIXES = ['', 'cspice', 'Library'];
// NAIF and Homebrew have the first, and conda the second.
const HEADERS = ['include', 'include/cspice'];

const namesIn = (folder) => (fs.existsSync(folder) ? fs.readdirSync(folder).sort() : []);

/** An import library, which has the same suffix, is a hundredth of the size. */
const isStatic = (file) => fs.statSync(file, { throwIfNoEntry: false })?.size > 2e6;

export function findToolkit(root, platform) {
  const include = PREFIXES.flatMap((prefix) => HEADERS.map((each) => [prefix, each])).find(
    (parts) => fs.existsSync(path.join(root, ...parts, 'SpiceUsr.h')),
  );
  if (!include) throw new BuildError(`${root} has no include/SpiceUsr.h.`);
  const lib = path.join(root, include[0], 'lib');
  const suffix = platform.startsWith('win32') ? 'lib' : 'a';
  const candidates = namesIn(lib).filter((name) => /^(lib)?cspice\./.test(name));
  const library = candidates
    .filter((name) => name.endsWith(`.${suffix}`))
    .map((name) => path.join(lib, name))
    .find(isStatic);
  if (library) return { include: path.join(root, ...include), library };
  throw new BuildError(
    `${lib} has no static cspice.${suffix}` +
      (candidates.length > 0 ? `, only ${candidates.join(' and ')}` : '') +
      '. A shared library will not do, since the addon replaces the routines that end the ' +
      'process. docs/install.md says which builds of conda have one.',
  );
}
