// Gathers the verdicts on an ephemeris, a frame or a time scale into a report.
import type { Routines } from '../../engine.js';
import type { Reply } from '../candidate.js';
import { loadedKernels } from '../reference.js';
import { Reservoir, SplitReservoir } from '../reservoir.js';
import { NO_CASES, RegionTallies, summarise } from '../tally.js';
import { WorstCases, worstOf } from '../worst.js';
import { diagnoseKernels } from './diagnose.js';
import { judge, toCaseReport, type KernelVerdict } from './judge.js';
import { locateInTime, type TimePoint } from './locate.js';
import type { BothResults } from './lost-signs.js';
import { allowedFor, COMPONENTS, componentsOf } from './measure.js';
import { KERNEL_ROUTINES, type KernelCase } from './routines.js';
import type { KernelSample } from './suspect.js';
import { checkTolerance, type Tolerances } from './tolerance.js';
import type { KernelReport, KernelRoutineName, QuantityReport } from './types.js';

class QuantityTally {
  private readonly errors: number[] = [];
  private readonly parts: { sum: number; squares: number; max: number }[] = [];

  add(error: number, components: number[]): void {
    this.errors.push(error);
    components.forEach((value, i) => {
      const part = (this.parts[i] ??= { sum: 0, squares: 0, max: 0 });
      part.sum += value;
      part.squares += value ** 2;
      part.max = Math.max(part.max, Math.abs(value));
    });
  }

  figures(names: string[]): Pick<QuantityReport, 'median' | 'rms' | 'max' | 'components'> {
    const { median, rms, max } = summarise(this.errors);
    const count = this.errors.length;
    const components = this.parts.map((part, i) => ({
      name: names[i],
      mean: part.sum / count,
      rms: Math.sqrt(part.squares / count),
      max: part.max,
    }));
    return { median, rms, max, components };
  }
}

export class KernelTally {
  private readonly regions = new RegionTallies(() => ({ max: null as number | null }));
  private readonly quantities: QuantityTally[];
  private readonly defaultTolerances: Tolerances;
  private readonly toDiagnose = {
    failed: new Reservoir<KernelSample>(40),
    passed: new Reservoir<BothResults>(40),
  };
  private readonly toPlot = new SplitReservoir<TimePoint>(1500);
  private readonly worst = new WorstCases<KernelVerdict>();
  private lapses = 0;

  constructor(
    private readonly spice: Routines,
    private readonly routine: KernelRoutineName,
    private readonly tolerances: Tolerances,
    private readonly seed?: number,
  ) {
    this.quantities = tolerances.map(() => new QuantityTally());
    this.defaultTolerances = checkTolerance(routine);
  }

  get points(): TimePoint[] {
    return this.toPlot.items.sort((a, b) => a.et - b.et);
  }

  /** Throws CSPICE's error if it has no answer to compare with. */
  add(test: KernelCase, reply: Reply): void {
    const { spice, routine } = this;
    const verdict = judge(spice, routine, test, reply, this.tolerances);
    const { reference, comparison, passed } = verdict;
    const region = this.regions.count(test.region, passed);
    this.worst.offer(verdict);
    if (!comparison) {
      this.lapses++;
      return;
    }
    const { got, difference, errors, fails } = comparison;
    const components = componentsOf(routine, difference, reference);
    errors.forEach((error, i) => this.quantities[i].add(error, components[i]));
    region.max = Math.max(region.max ?? 0, errors[0]);
    this.toPlot.offer({ et: test.et, errors, fails, components }, passed);
    const { expected } = reference;
    if (passed) return this.toDiagnose.passed.offer({ got, expected });
    const allowed = allowedFor(routine, test, reference, this.defaultTolerances);
    this.toDiagnose.failed.offer({ test, got, expected, allowed });
  }

  report(): KernelReport {
    const { spice, routine, seed } = this;
    const { kind, quantities } = KERNEL_ROUTINES[routine];
    const regions = this.regions.all;
    const { passed, cases, failed } = this.regions.totals();
    const errors = quantities.map(({ quantity, unit }, i) => ({
      quantity,
      unit,
      tolerance: this.tolerances[i].size,
      ...this.quantities[i].figures(COMPONENTS[kind]),
    }));
    const notes = [
      cases === 0 && NO_CASES,
      this.lapses > 0 && `It gave no usable numbers in ${this.lapses} of ${cases} cases.`,
      kind === 'time' &&
        failed > 0 &&
        errors[0].max! < 5e-5 &&
        "SPICE's TDB has one periodic term, and fuller series differ from it by up to 4e-5 s. For one of those, state a tolerance of 50us.",
    ];
    return {
      passed,
      routine,
      toolkit: spice.tkvrsn('TOOLKIT'),
      kernels: loadedKernels(spice),
      ...(seed !== undefined && { seed }),
      cases,
      failed,
      errors,
      regions,
      worst: worstOf([this.worst], failed > 0).map((each) => toCaseReport(spice, routine, each)),
      diagnosis: diagnoseKernels(
        spice,
        routine,
        this.toDiagnose.failed.items,
        this.toDiagnose.passed.items,
      ),
      where: locateInTime(spice, errors, regions, this.points),
      notes: notes.filter((note) => note !== false),
    };
  }
}
