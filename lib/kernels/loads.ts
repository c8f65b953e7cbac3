// Checks everything that one furnsh would load.
import { SpiceError } from '../core/errors.js';
import { Refusal } from '../formats/refusal.js';
import { checkKernel, type CheckedKernel } from './check.js';
import type { Host } from './host.js';
import { namingFile } from './kernel-file.js';
import { listedFiles, locate, type PoolStrings } from './meta-kernel.js';
import type { NamedSource } from './source.js';

const MOST_NAMED = 20;

/** An entry of a meta-kernel that cannot be loaded. */
export interface BadEntry {
  entry: string;
  error: SpiceError;
}

export const isMissing = ({ error }: BadEntry): boolean => error.code === 'SPICE(NOSUCHFILE)';

/** What to do about a meta-kernel's bad entries. If it returns, the check goes on without them. */
export type OnBadEntries = (bad: BadEntry[], meta: CheckedKernel) => void;

/** Throws the first one's error. It names the missing ones too, so that all can be found at once. */
function refuse([{ error }, ...others]: BadEntry[]): never {
  const names = others.filter(isMissing).map(({ entry }) => `"${entry}"`);
  if (names.length === 0) throw error;
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const also = `Other entries that are missing: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`;
  throw new SpiceError(error.code, error.routine, `${error.message} ${also}`);
}

export interface CheckedLoads {
  /** Each kernel, followed by its entries if it is a meta-kernel. */
  loads: CheckedKernel[][];
  warnings: string[];
}

function checkEntry(host: Host, entry: string, folders: string[]): CheckedKernel {
  // One file of comments alone must not cost the user all the others.
  const kernel = checkKernel(
    host,
    { name: locate(host.files, entry, folders) },
    { mayBeEmpty: true },
  );
  if (kernel.type !== 'META') return { ...kernel, name: entry };
  throw new Refusal(
    'SPICE(RECURSIVELOADING)',
    'it is a meta-kernel too, and those cannot be nested.',
  );
}

function checkLoad(
  host: Host,
  routine: string,
  given: NamedSource,
  pool: PoolStrings,
  onBadEntries: OnBadEntries,
): CheckedKernel[] {
  const label = `"${given.name}"`;
  const kernel = namingFile(host, routine, label, () => checkKernel(host, given));
  if (kernel.type !== 'META') return [kernel];
  const listed = namingFile(host, routine, label, () => listedFiles(kernel.directions, pool));
  const folders = given.bytes
    ? []
    : [given.name, kernel.path].map((path) => host.files.folderOf(path));
  // Only the last mention of a file has any effect.
  const entries = [...new Set(listed.toReversed())].reverse();
  const bad: BadEntry[] = [];
  const checked = entries.flatMap((entry) => {
    try {
      return namingFile(host, routine, `"${entry}", listed in the meta-kernel ${label}`, () =>
        checkEntry(host, entry, folders),
      );
    } catch (error) {
      if (!(error instanceof SpiceError)) throw error;
      bad.push({ entry, error });
      return [];
    }
  });
  if (bad.length > 0) onBadEntries(bad, kernel);
  return [kernel, ...checked];
}

export function checkLoads(
  host: Host,
  routine: string,
  kernels: NamedSource[],
  pool: PoolStrings,
  onBadEntries: OnBadEntries = refuse,
): CheckedLoads {
  let inPool = pool;
  const loads = kernels.map((given) => {
    const load = checkLoad(host, routine, given, inPool, onBadEntries);
    // Loading a meta-kernel removes its three variables from the pool, so later ones do not see them.
    if (load[0].type === 'META') inPool = () => undefined;
    return load;
  });
  const doubtful = loads.flat().filter(({ doubts }) => doubts);
  const byPath = new Map(doubtful.map((kernel) => [kernel.path, kernel]));
  const warnings = [...byPath.values()].map(({ name, doubts }) => `In "${name}", ${doubts}`);
  return { loads, warnings };
}
