// Puts CSPICE's headers and static library where CMake looks for them.
import fs from 'node:fs';
import path from 'node:path';
import { unpackPinned, withTemporaryFolder } from '../scripts/pinned.js';
import { needProgram } from '../scripts/prerequisites.js';
import { BuildError, fingerprint, root, run, Unobtainable, whenStale } from '../scripts/support.js';
import { findToolkit } from './layouts.js';

const pin = JSON.parse(fs.readFileSync(new URL('pin.json', import.meta.url), 'utf8'));
const useOwnToolkit =
  `To use a CSPICE ${pin.toolkit} of your own, set CSPICE_ROOT to its folder: one from ` +
  'https://naif.jpl.nasa.gov/naif/toolkit_C.html, or the prefix of Homebrew or conda.';

export const host = `${process.platform}-${process.arch}`;
export const staged = path.join(root, 'cspice', 'toolkit');

function copyToolkit({ include, library }, into) {
  // That routine came with N0067.
  if (!fs.readFileSync(path.join(include, 'SpiceZpr.h')).includes('azlrec_c'))
    throw new BuildError(`The CSPICE in ${include} is older than ${pin.toolkit}.`);
  // Copied aside first, so that a CSPICE_ROOT that is the staged folder itself survives.
  const aside = path.join(into, 'incoming');
  const copy = (from, ...to) => {
    fs.mkdirSync(path.join(aside, to[0]), { recursive: true });
    fs.writeFileSync(path.join(aside, ...to), fs.readFileSync(from));
  };
  // A prefix holds the headers of other libraries too.
  for (const name of fs.readdirSync(include))
    if (/^Spice\w+\.h$/.test(name)) copy(path.join(include, name), 'include', name);
  copy(library, 'lib', `cspice${path.extname(library)}`);
  for (const part of ['include', 'lib']) {
    fs.rmSync(path.join(into, part), { recursive: true, force: true });
    fs.renameSync(path.join(aside, part), path.join(into, part));
  }
  fs.rmdirSync(aside);
}

async function unpackNaifArchive({ path: name, sha256 }, work) {
  needProgram('cmake');
  const { download } = await import('../dist/fetch/download.js');
  const { terminalProgress } = await import('../dist/fetch/progress.js');
  const url = new URL(name, (process.env.CSPICE_MIRROR || pin.naif).replace(/\/?$/, '/'));
  const file = path.join(work, path.basename(name));
  const { onProgress, clear } = terminalProgress();
  try {
    await download({ url, file, sha256, drafts: work, onProgress });
  } catch (error) {
    const Kind = error.code === 'ERR_SPICE_HASH' ? BuildError : Unobtainable;
    throw new Kind(error.message);
  } finally {
    clear();
  }
  // Neither Node nor npm's tar reads .Z.
  if (!run('cmake', ['-E', 'tar', 'xf', file], { cwd: work }))
    throw new BuildError(`CMake could not unpack ${url.href}.`);
}

/** What tells one source from another, and how to unpack it in a folder. */
function sourceFor(platform) {
  const wanted = process.env.CSPICE_SOURCE || undefined;
  if (wanted && !['npm', 'naif'].includes(wanted))
    throw new BuildError(`CSPICE_SOURCE must be npm or naif, but it is "${wanted}".`);
  const [folder, archive] = [pin.folders[platform], pin.archives[platform]];
  if (folder && wanted !== 'naif')
    return [`${pin.integrity} ${folder}`, (work) => unpackPinned(pin, folder, work)];
  if (archive && wanted !== 'npm')
    return [archive.sha256, (work) => unpackNaifArchive(archive, work)];
  throw new Unobtainable(
    `${archive ? 'The copy on npm has no' : 'Neither NAIF nor npm has a'} CSPICE for ${platform}.`,
  );
}

async function stage(platform, into) {
  if (process.env.CSPICE_ROOT && platform === host) {
    const own = findToolkit(path.resolve(process.env.CSPICE_ROOT), platform);
    const inputs = fingerprint(path.join(own.include, 'SpiceUsr.h'), own.library);
    return whenStale([into], inputs, () => copyToolkit(own, into));
  }
  const [identity, unpack] = sourceFor(platform);
  return whenStale([into], identity, () =>
    withTemporaryFolder(async (work) => {
      await unpack(work);
      copyToolkit(findToolkit(work, platform), into);
    }),
  );
}

export async function stageToolkit(platform = host, into = staged) {
  try {
    await stage(platform, into);
  } catch (error) {
    // What an earlier CSPICE_ROOT gave is better than nothing.
    const isStaged = fs.existsSync(path.join(into, 'include', 'SpiceUsr.h'));
    if (error instanceof Unobtainable && isStaged && !process.env.CSPICE_SOURCE) return;
    if (error instanceof BuildError) error.message += ` ${useOwnToolkit}`;
    throw error;
  }
}
