// Why the addon did not load, and what to do about that cause.
import fs from 'node:fs';
import path from 'node:path';
import packageFiles from './package-files.cjs';

const BUILD_HERE =
  'run "npm ci" in a clone of node-cspice on this machine (it needs CMake and a C++ compiler) ' +
  'and install the tarball from "npm pack"';

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The package's folder, unless a bundler has taken the code out of it. */
function ownFolder(): string | undefined {
  const { root } = packageFiles.paths();
  const text = fs.readFileSync(path.join(root, 'package.json'), 'utf8');
  return (JSON.parse(text) as { name?: string }).name === 'node-cspice' ? root : undefined;
}

function strayVariable(): string | undefined {
  const real = { npm_config_arch: process.arch, npm_config_platform: process.platform };
  for (const [name, value] of Object.entries(real)) {
    const given = process.env[name];
    if (given && given !== value)
      return `The environment variable ${name} is "${given}", so the loader looked for another machine's addon. Unset it.`;
  }
  return undefined;
}

function noPrebuild(prebuilds: string, reason: string): string {
  const skipped = orNothing(() => fs.readFileSync(path.join(prebuilds, 'not-built.txt'), 'utf8'));
  if (skipped) return `The package was built without CSPICE. ${skipped} Then install it again.`;
  const others = (orNothing(() => fs.readdirSync(prebuilds)) ?? []).flatMap((platform) =>
    (orNothing(() => fs.readdirSync(path.join(prebuilds, platform))) ?? []).map(
      (file) => platform + (/\.(glibc|musl)\./.exec(file)?.[0].slice(0, -1) ?? ''),
    ),
  );
  const only = others.length > 0 ? `, only for ${others.join(', ').replaceAll('.', '-')}` : '';
  return `${reason}. The package has no prebuild for this platform${only}. To make one, ${BUILD_HERE}.`;
}

export function remedy(error: Error): string {
  const root = orNothing(ownFolder);
  if (!root) {
    return (
      'A bundler has taken the code away from the addon. Keep the package external: ' +
      '--external:node-cspice for esbuild, externals for webpack, serverExternalPackages for Next.js.'
    );
  }
  const reason = error.message.trim().replace(/\s+/g, ' ');
  const needed = /version .((?:GLIBC|GLIBCXX|CXXABI)_[\d.]+). not found/.exec(reason)?.[1];
  const stray = strayVariable();
  if (stray) return stray;
  if (needed) {
    return (
      `This system's C library is too old for it: it needs ${needed}. Use a tarball from ` +
      `"npm run prebuilds", which needs only glibc 2.28, or ${BUILD_HERE}.`
    );
  }
  if (reason.startsWith('No native build')) return noPrebuild(path.join(root, 'prebuilds'), reason);
  // These are the words of musl's loader, and node-gyp-build knows of musl only on Alpine.
  if (/^Error (relocating|loading shared library).*\.glibc\.node/.test(reason))
    return `${reason}. This system has musl: set the environment variable LIBC to musl.`;
  return `${reason}. Install the package again, or ${BUILD_HERE}.`;
}
