// Checks everything that one furnsh would load.
import path from 'node:path';
import { SpiceError } from '../core/errors.js';
import { checkKernel, type CheckedKernel } from './check.js';
import { naming, Refusal } from '../formats/refusal.js';
import type { Source } from './source.js';
import { listedFiles, locate, type PoolStrings } from './meta-kernel.js';

const MOST_NAMED = 20;

/** An entry of a meta-kernel that cannot be loaded. */
export interface BadEntry {
  entry: string;
  error: SpiceError;
}

export const isMissing = ({ error }: BadEntry): boolean => error.code === 'SPICE(NOSUCHFILE)';

/** What to do about a meta-kernel's bad entries. If it returns, the plan goes on without them. */
export type OnBadEntries = (bad: BadEntry[], meta: CheckedKernel) => void;

/** Throws the first one's error. It names the missing ones too, so that all can be found at once. */
function refuse([{ error }, ...others]: BadEntry[]): never {
  const names = others.filter(isMissing).map(({ entry }) => `"${entry}"`);
  if (names.length === 0) throw error;
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const also = `Other entries that are missing: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`;
  throw new SpiceError(error.code, error.routine, `${error.message} ${also}`);
}

export interface Plan {
  /** Each kernel, followed by its entries if it is a meta-kernel. */
  loads: CheckedKernel[][];
  warnings: string[];
}

function checkEntry(entry: string, folders: string[]): CheckedKernel {
  // One file of comments alone must not cost the user all the others.
  const kernel = checkKernel({ name: locate(entry, folders) }, { mayBeEmpty: true });
  if (kernel.type !== 'META') return { ...kernel, name: entry };
  throw new Refusal(
    'SPICE(RECURSIVELOADING)',
    'it is a meta-kernel too, and those cannot be nested.',
  );
}

function planLoad(
  routine: string,
  given: Source,
  pool: PoolStrings,
  onBadEntries: OnBadEntries,
): CheckedKernel[] {
  const label = `"${given.name}"`;
  const kernel = naming(routine, label, () => checkKernel(given));
  if (kernel.type !== 'META') return [kernel];
  const listed = naming(routine, label, () => listedFiles(kernel.directions, pool));
  const folders = given.bytes ? [] : [path.dirname(given.name), path.dirname(kernel.path)];
  // Only the last mention of a file has any effect.
  const entries = [...new Set(listed.toReversed())].reverse();
  const bad: BadEntry[] = [];
  const checked = entries.flatMap((entry) => {
    try {
      return naming(routine, `"${entry}", listed in the meta-kernel ${label}`, () =>
        checkEntry(entry, folders),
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

export function planLoads(
  routine: string,
  kernels: Source[],
  pool: PoolStrings,
  onBadEntries: OnBadEntries = refuse,
): Plan {
  let inPool = pool;
  const loads = kernels.map((given) => {
    const load = planLoad(routine, given, inPool, onBadEntries);
    // The first meta-kernel uses up the paths in the pool.
    if (load[0].type === 'META') inPool = () => undefined;
    return load;
  });
  const doubtful = loads.flat().filter(({ doubts }) => doubts);
  const byPath = new Map(doubtful.map((kernel) => [kernel.path, kernel]));
  const warnings = [...byPath.values()].map(({ name, doubts }) => `In "${name}", ${doubts}`);
  return { loads, warnings };
}
