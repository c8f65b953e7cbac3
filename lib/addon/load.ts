import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { SLOTS } from '../core/engine.js';

export type Functions = Record<string, (...args: unknown[]) => unknown>;

export interface Addon {
  slots: Float64Array;
  functions: Functions;
}

function load(): Addon | Error {
  try {
    const loadFrom = createRequire(import.meta.url)('node-gyp-build') as (
      folder: string,
    ) => Addon & Functions;
    const exports = loadFrom(fileURLToPath(new URL('../..', import.meta.url)));
    if (!ArrayBuffer.isView(exports.slots)) throw new Error('It is not the addon of this package');
    return { slots: exports.slots, functions: exports };
  } catch (error) {
    return error as Error;
  }
}

const loaded = load();

/** The addon, unless it failed to load. */
export const addon: Addon | undefined = 'slots' in loaded ? loaded : undefined;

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

// Without the addon, using one of these throws and says why.
const own: Functions =
  addon?.functions ?? new Proxy({}, { get: (_, name) => requireAddon(String(name)) });

export const slots: Float64Array = addon?.slots ?? new Float64Array(SLOTS);

/** The CSPICE that calls go to: the module's own, but for the length of an instance's call. */
export let cspice = own;

/** Runs `call` with the functions of an instance, or by default with the module's own. */
export function within<Result>(call: () => Result, functions = own): Result {
  const outer = cspice;
  cspice = functions;
  try {
    return call();
  } finally {
    cspice = outer;
  }
}
