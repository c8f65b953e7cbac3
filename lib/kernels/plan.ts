// Checks everything that one furnsh would load.
import path from 'node:path';
import { checkKernel, type CheckedKernel } from './check.js';
import { naming, Refusal } from './refusal.js';
import type { Source } from './source.js';
import { listedFiles, locate, type PoolStrings } from './text/meta-kernel.js';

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

function planLoad(routine: string, given: Source, pool: PoolStrings): CheckedKernel[] {
  const label = `"${given.name}"`;
  const kernel = naming(routine, label, () => checkKernel(given));
  if (kernel.type !== 'META') return [kernel];
  const listed = naming(routine, label, () => listedFiles(kernel.directions, pool));
  const folders = given.bytes ? [] : [path.dirname(given.name), path.dirname(kernel.path)];
  // Only the last mention of a file has any effect.
  const entries = [...new Set(listed.toReversed())].reverse();
  return [
    kernel,
    ...entries.map((entry) =>
      naming(routine, `"${entry}", listed in the meta-kernel ${label}`, () =>
        checkEntry(entry, folders),
      ),
    ),
  ];
}

export function planLoads(routine: string, kernels: Source[], pool: PoolStrings): Plan {
  let inPool = pool;
  const loads = kernels.map((given) => {
    const load = planLoad(routine, given, inPool);
    // The first meta-kernel uses up the paths in the pool.
    if (load[0].type === 'META') inPool = () => undefined;
    return load;
  });
  const doubtful = loads.flat().filter(({ doubts }) => doubts);
  const byPath = new Map(doubtful.map((kernel) => [kernel.path, kernel]));
  const warnings = [...byPath.values()].map(({ name, doubts }) => `In "${name}", ${doubts}`);
  return { loads, warnings };
}
