/// <reference lib="esnext.disposable" preserve="true" />
import { requireAddon, within, type Functions } from '../addon/load.js';
import * as api from '../api.js';
import { settings } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import type { KernelSource } from '../kernels/source.js';
import { closedError, mapFunctions } from './members.js';

export interface SpiceOptions {
  /** Loaded at the start, as by `furnsh`. */
  kernels?: KernelSource | readonly KernelSource[];
}

/** A CSPICE of its own, with every function of the module. */
export interface Spice extends Readonly<typeof api> {
  /** Frees its memory and closes its files. Any later call throws. Closing twice does no harm. */
  close(): void;
  [Symbol.dispose](): void;
}

const forgotten = /* @__PURE__ */ new FinalizationRegistry((id: unknown) =>
  requireAddon('close').functions.closeInstance(id),
);

function openCopy(addon: Functions): Functions {
  try {
    return addon.openInstance() as Functions;
  } catch (cause) {
    const message = `createSpice: another copy of CSPICE could not be loaded: ${(cause as Error).message}. Each instance takes a file descriptor, so close those that are done.`;
    throw new Error(message, { cause });
  }
}

/**
 * Makes a CSPICE of its own. Its kernels, variables, settings and faults reach no other instance,
 * nor the module's own functions. Close it when it is done, or declare it with `using`.
 * @throws SpiceError as `furnsh` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/req/kernel.html
 */
export function createSpice(options?: SpiceOptions): Spice {
  const { kernels = [] } = settings('createSpice', 'options', options, ['kernels']);
  const addon = requireAddon('createSpice').functions;
  const functions = openCopy(addon);
  forgotten.register(functions, functions.id, functions);
  let isOpen = true;

  function close(): void {
    if (!isOpen) return;
    if (!addon.closeInstance(functions.id)) {
      const message = 'An instance cannot be closed inside one of its own callbacks.';
      throw new SpiceError('SPICE(NOTALLOWEDINCALLBACK)', 'close', message);
    }
    isOpen = false;
    forgotten.unregister(functions);
    // Their code is gone, and a call under way, or a pending withKernels, still holds this object.
    for (const table of [functions.batch as unknown as Functions, functions]) {
      for (const name in table)
        if (name !== 'batch') table[name] = name === 'release' ? () => {} : refuse;
    }
  }

  const members = mapFunctions(api, (call, name) => (...args) => {
    if (!isOpen) throw closedError(name);
    return within(() => call(...args), functions);
  });
  const spice = Object.freeze({ ...members, close, [Symbol.dispose]: close }) as Spice;
  try {
    spice.furnsh(kernels as KernelSource);
  } catch (error) {
    close();
    throw error;
  }
  return spice;
}

function refuse(): never {
  throw closedError('close');
}
