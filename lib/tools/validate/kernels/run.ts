// Puts the seeded times to a candidate function.
import { withKernels, type KernelSource } from '../../../api.js';
import { wrongType } from '../../../core/arguments.js';
import { moduleRoutines } from '../../engine.js';
import { ensureLeapSeconds } from '../../trajectories/times.js';
import { requireReference } from '../coordinates/reference.js';
import { ask } from '../coordinates/run.js';
import { drawKernelCases } from './cases.js';
import { checkPlan, checkTolerance, kernelSettings } from './options.js';
import { argumentsOf, KERNEL_ROUTINES } from './routines.js';
import { KernelTally, type TimePoint } from './tally.js';
import type { KernelReport, KernelRoutineName } from './types.js';

/** The lookups may give their numbers alone, or as CSPICE's do, with a light time. */
function numbersIn(result: unknown): unknown {
  if (typeof result === 'number') return [result];
  const { state, position } = (result ?? {}) as Record<string, unknown>;
  return state ?? position ?? result;
}

export async function runKernelCandidate(
  routine: KernelRoutineName,
  candidate: unknown,
  options: unknown,
): Promise<{ report: KernelReport; points: TimePoint[] }> {
  if (typeof candidate !== 'function')
    throw wrongType('validate', 'candidate', 'a function', candidate);
  const given = kernelSettings(routine, options);
  const tolerances = checkTolerance(routine, given.tolerance);
  requireReference();
  ensureLeapSeconds(moduleRoutines);
  const { entries, width } = KERNEL_ROUTINES[routine];
  return withKernels((given.kernels ?? []) as KernelSource, async () => {
    const plan = checkPlan(routine, given);
    const tally = new KernelTally(routine, tolerances, plan.seed);
    for (const test of drawKernelCases(routine, plan)) {
      const call = async (): Promise<unknown> =>
        numbersIn(
          await (candidate as (...args: unknown[]) => unknown)(...argumentsOf(routine, test)),
        );
      tally.add(test, await ask(call, entries.length, width));
    }
    return { report: tally.report(), points: tally.points };
  });
}
