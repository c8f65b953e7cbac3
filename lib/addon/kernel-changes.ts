// Records what a call hands to the addon once it has read and checked its files. Another copy of
// CSPICE can then make the same change, whatever has happened to those files or the working directory.
import fs from 'node:fs';
import { callAs } from './call.js';
import { cspice, within } from './current-copy.js';

type Assignment = [line: number, text: string];

/** The fields of native/kernels/marshal_kernel.h that matter here. The others pass through. */
export interface RecordedKernel {
  name: string;
  path: string;
  type: string;
  assignments: Assignment[];
  bytes?: Uint8Array;
  /** Tells whether a binary file is still the same. Only those are read again. */
  stamp?: string;
}

export type KernelChange =
  /** Each of `loads` is a kernel, followed by its entries if it is a meta-kernel. */
  | { kind: 'load'; loads: RecordedKernel[][]; scope?: number }
  | { kind: 'release'; scope: number }
  | { kind: 'unload'; name: string; path: string }
  | { kind: 'assign'; assignments: Assignment[] };

const isText = ({ type }: RecordedKernel): boolean => type === 'TEXT' || type === 'META';

function textKernel(path: string, assignments: Assignment[]): object {
  return { name: '', path, version: '', type: 'TEXT', assignments };
}

function stampOf(path: string): string {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? [stats.ino, stats.size, stats.mtimeNs].join() : 'missing';
}

function stamped(kernel: RecordedKernel): RecordedKernel {
  const isInMemory = isText(kernel) || kernel.bytes?.length;
  return isInMemory ? kernel : { ...kernel, stamp: stampOf(kernel.path) };
}

function requireUnchanged(loads: RecordedKernel[][]): void {
  for (const { name, path, stamp } of loads.flat()) {
    if (stamp !== undefined && stamp !== stampOf(path))
      throw new Error(`Cannot read "${name}" as it was loaded: it has been changed or removed.`);
  }
}

/**
 * The addon refuses a new text kernel unless the pool's body names and codes pair up. They did when
 * it was first loaded, but what they paired with may have been replaced since. If so, the kernels
 * are loaded hidden behind empty ones of the same paths, which are then unloaded: a kernel that
 * comes out of hiding is not checked.
 */
function loadAgain(loads: RecordedKernel[][], isScoped: boolean): unknown {
  try {
    return callAs('furnsh', 'furnsh', loads, isScoped);
  } catch (error) {
    const texts = loads.flat().filter(isText);
    if (texts.length === 0) throw error;
    const validPair = textKernel('cover:', [
      [1, "NAIF_BODY_NAME = 'COVER'"],
      [2, 'NAIF_BODY_CODE = 0'],
    ]);
    const cover = [validPair, ...texts.map(({ path }) => textKernel(path, []))];
    const scope = callAs('furnsh', 'furnsh', [...loads, cover], isScoped);
    callAs('furnsh', 'unload', '', 'cover:');
    return scope;
  }
}

/** Records and repeats the changes of one copy of CSPICE. Use it `within` that copy. */
export class KernelChanges {
  /** The addon's own number for each open scope. It differs from copy to copy. */
  private readonly scopes = new Map<number, unknown>();

  /**
   * Runs `call`, and gives its result and its change to the kernels, if any. `approve` sees the
   * change before it is made, and may throw. A `withKernels` in `call` opens the scope `scope`.
   */
  record(
    call: () => unknown,
    approve: (change: KernelChange) => void,
    scope?: number,
  ): { value: unknown; change?: KernelChange } {
    const addon = cspice;
    let change: KernelChange | undefined;
    const note = (next: KernelChange): void => approve((change = next));
    const recorders = {
      furnsh: (loads: RecordedKernel[][], isScoped: boolean): unknown => {
        note({ kind: 'load', loads: loads.map((load) => load.map(stamped)), scope });
        return this.opened(scope, addon.furnsh(loads, isScoped));
      },
      unload(name: string, path: string): void {
        note({ kind: 'unload', name, path });
        addon.unload(name, path);
      },
      ldpool(kernel: RecordedKernel): void {
        note({ kind: 'assign', assignments: kernel.assignments });
        addon.ldpool(kernel);
      },
      lmpool(lines: string[]): void {
        const assignments = lines.map((text, i): Assignment => [i + 1, text]);
        note({ kind: 'assign', assignments: assignments.filter(([, text]) => text) });
        addon.lmpool(lines);
      },
    };
    const recording = new Proxy(addon, {
      get: (_, name): unknown =>
        Reflect.get(Object.hasOwn(recorders, name) ? recorders : addon, name),
    });
    const value = within(call, recording);
    return { value, change };
  }

  repeat(change: KernelChange): void {
    switch (change.kind) {
      case 'load': {
        const { loads, scope } = change;
        requireUnchanged(loads);
        this.opened(scope, loadAgain(loads, scope !== undefined));
        // A file could have been replaced just before it was opened.
        return requireUnchanged(loads);
      }
      case 'release': {
        const own = this.scopes.get(change.scope);
        if (this.scopes.delete(change.scope)) callAs('withKernels', 'release', own);
        return;
      }
      case 'unload':
        return callAs('unload', 'unload', change.name, change.path);
      case 'assign': {
        const { assignments } = change;
        return callAs('ldpool', 'ldpool', textKernel('', assignments));
      }
    }
  }

  /** Those of `paths` that are not loaded. */
  missing(paths: string[]): string[] {
    return paths.filter((path) => !callAs('kinfo', 'kinfo', '', path));
  }

  private opened(scope: number | undefined, own: unknown): unknown {
    if (scope !== undefined) this.scopes.set(scope, own);
    return own;
  }
}
