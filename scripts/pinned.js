// Packages of npm that only carry files. They are not dependencies, and none of their scripts runs.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { BuildError, runNpm, Unobtainable } from './support.js';

export async function withTemporaryFolder(use) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'node-cspice-'));
  try {
    return await use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

export function checkIntegrity(tarball, pin) {
  const found = `sha512-${createHash('sha512').update(fs.readFileSync(tarball)).digest('base64')}`;
  if (found === pin.integrity) return;
  throw new BuildError(
    `${pin.package} does not match its pinned hash (got ${found}), so it was not used.`,
  );
}

/** Unpacks one folder of a package's tarball. */
export const unpackPinned = (pin, folder, into) =>
  withTemporaryFolder(async (work) => {
    const args = ['pack', pin.package, '--ignore-scripts', '--prefer-offline', '--loglevel=error'];
    if (!runNpm(args, { cwd: work, stdio: ['ignore', 'ignore', 2] }))
      throw new Unobtainable(`npm could not fetch ${pin.package}. Check the network.`);
    const tarball = fs.readdirSync(work).find((name) => name.endsWith('.tgz'));
    const file = path.join(work, tarball);
    checkIntegrity(file, pin);
    const { extract } = await import('tar');
    fs.rmSync(into, { recursive: true, force: true });
    fs.mkdirSync(into, { recursive: true });
    await extract({ file, cwd: into, strip: folder.split('/').length }, [folder]);
  });
