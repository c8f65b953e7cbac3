import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export type AddonFunction = (...args: unknown[]) => unknown;

export interface Addon {
  frame: Float64Array;
  functions: Record<string, AddonFunction>;
  batch: Record<string, AddonFunction>;
}

function load(): Addon | Error {
  try {
    const loadFrom = createRequire(import.meta.url)('node-gyp-build') as (
      folder: string,
    ) => Addon & Addon['functions'];
    const exports = loadFrom(fileURLToPath(new URL('../..', import.meta.url)));
    if (!ArrayBuffer.isView(exports.frame)) throw new Error('It is not the addon of this package');
    return { frame: exports.frame, functions: exports, batch: exports.batch };
  } catch (error) {
    return error as Error;
  }
}

const loaded = load();

/** The addon, unless it failed to load. */
export const addon: Addon | undefined = 'frame' in loaded ? loaded : undefined;

/** Why there is no addon, and what to do. */
export function whyNoAddon(): string {
  const reason = (loaded as Error).message.trim().replace(/\s+/g, ' ');
  return (
    `The CSPICE addon did not load on ${process.platform}-${process.arch}: ${reason}. ` +
    'Install the package again, or build it on this machine: run "npm ci" in a clone of ' +
    'node-cspice (it needs CMake and a C++ compiler) and install the tarball from "npm pack".'
  );
}

/** The addon, for something that cannot do without it. */
export function requireAddon(user: string): Addon {
  if (addon) return addon;
  throw new Error(`${user} needs the native CSPICE toolkit. ${whyNoAddon()}`, { cause: loaded });
}
