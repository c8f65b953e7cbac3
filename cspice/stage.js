// Puts CSPICE's headers and static library in cspice/toolkit, where CMake looks for them.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { BuildError, fingerprint, root, runNpm, whenStale } from '../scripts/support.js';

const pin = JSON.parse(fs.readFileSync(new URL('pin.json', import.meta.url), 'utf8'));
const library = path.join('lib', process.platform === 'win32' ? 'cspice.lib' : 'cspice.a');
const useOwnToolkit =
  `Download CSPICE ${pin.toolkit} for your platform from ` +
  'https://naif.jpl.nasa.gov/naif/toolkit_C.html, unpack it, and set CSPICE_ROOT to its ' +
  '"cspice" folder.';

export const staged = path.join(root, 'cspice', 'toolkit');

export function checkIntegrity(tarball) {
  const found = `sha512-${createHash('sha512').update(fs.readFileSync(tarball)).digest('base64')}`;
  if (found === pin.integrity) return;
  throw new BuildError(
    `${pin.package} does not match its pinned hash (got ${found}), so it was not used. ` +
      useOwnToolkit,
  );
}

export function folderInTarball(platform) {
  const folder = pin.folders[platform];
  if (folder) return folder;
  throw new BuildError(`There is no pinned CSPICE for ${platform}. ${useOwnToolkit}`);
}

function copyToolkit(from) {
  const temporary = `${staged}/incoming`;
  for (const part of ['include', library]) {
    fs.cpSync(path.join(from, part), path.join(temporary, part), {
      recursive: true,
      dereference: true,
    });
  }
  // Copied aside first, so that a CSPICE_ROOT that is the staged folder itself survives.
  for (const part of ['include', 'lib']) {
    fs.rmSync(path.join(staged, part), { recursive: true, force: true });
    fs.renameSync(path.join(temporary, part), path.join(staged, part));
  }
  fs.rmdirSync(temporary);
}

async function stageFromTarball() {
  const musl = process.platform === 'linux' && fs.existsSync('/etc/alpine-release');
  const folder = folderInTarball(`${process.platform}-${process.arch}${musl ? '-musl' : ''}`);
  const work = fs.mkdtempSync(path.join(os.tmpdir(), 'node-cspice-'));
  try {
    const args = ['pack', pin.package, '--ignore-scripts', '--prefer-offline', '--loglevel=error'];
    if (!runNpm(args, { cwd: work })) {
      throw new BuildError(
        `npm could not fetch ${pin.package}, which holds CSPICE. Check the network and try ` +
          `again, or use your own copy. ${useOwnToolkit}`,
      );
    }
    const tarball = fs.readdirSync(work).find((name) => name.endsWith('.tgz'));
    const file = path.join(work, tarball);
    checkIntegrity(file);
    const { extract } = await import('tar');
    await extract({ file, cwd: work }, [folder]);
    copyToolkit(path.join(work, folder));
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

export async function stageToolkit() {
  if (!process.env.CSPICE_ROOT) return whenStale([staged], pin.integrity, stageFromTarball);
  const own = path.resolve(process.env.CSPICE_ROOT);
  const parts = [path.join('include', 'SpiceUsr.h'), library];
  const missing = parts.find((part) => !fs.existsSync(path.join(own, part)));
  if (missing) {
    throw new BuildError(
      `CSPICE_ROOT is ${own}, which has no ${missing}. ${useOwnToolkit} ` +
        'Or unset CSPICE_ROOT to use the pinned copy.',
    );
  }
  const inputs = fingerprint(...parts.map((part) => path.join(own, part)));
  return whenStale([staged], inputs, () => copyToolkit(own));
}
