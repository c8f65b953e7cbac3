// Judges cases of an ephemeris, a frame or a time scale, and gathers them into a report.
import { tkvrsn } from '../../../api.js';
import { exactly, figure } from '../../../core/results.js';
import { moduleRoutines } from '../../engine.js';
import { calendar } from '../../trajectories/times.js';
import { writtenCall, type Outcome } from '../coordinates/case.js';
import { countedAs, NO_CASES, WORST_CASES } from '../limits.js';
import { percentile } from '../../../core/statistics.js';
import { loadedKernels } from '../coordinates/reference.js';
import { Reservoir } from '../reservoir.js';
import { diagnoseKernels } from './diagnose.js';
import type { KernelSample } from './fits.js';
import { locateInTime } from './locate.js';
import { allowedFor, COMPONENTS, componentsOf, minus, referenceOf, sizeOf } from './measure.js';
import { checkTolerance, type Tolerances } from './options.js';
import { argumentsOf, KERNEL_ROUTINES, type KernelCase } from './routines.js';
import type { KernelCaseReport, KernelReport, KernelRoutineName, QuantityReport } from './types.js';

/** A case with numbers on both sides. Each list has an item for each quantity. */
export interface TimePoint {
  et: number;
  errors: number[];
  fails: boolean[];
  components: number[][];
}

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
    const sorted = Float64Array.from(this.errors).sort();
    const rootMean = (squares: number): number => Math.sqrt(squares / sorted.length);
    return {
      median: percentile(sorted, 0.5),
      rms: sorted.length > 0 ? rootMean(sorted.reduce((sum, error) => sum + error ** 2, 0)) : null,
      max: percentile(sorted, 1),
      components: this.parts.map(({ sum, squares, max }, i) => ({
        name: names[i],
        mean: sum / sorted.length,
        rms: rootMean(squares),
        max,
      })),
    };
  }
}

function lapseOf(outcome: Outcome): string | undefined {
  if ('malformed' in outcome) return outcome.malformed;
  if ('refused' in outcome) return `It refused a case that CSPICE answers: ${outcome.refused}`;
  // Past this, squares overflow.
  return outcome.numbers.every((value) => Math.abs(value) < 1e100)
    ? undefined
    : 'It gave NaN, infinity or a number past 1e100.';
}

export class KernelTally {
  private readonly regions = new Map<string, KernelReport['regions'][number]>();
  private readonly quantities: QuantityTally[];
  private readonly usual: Tolerances;
  private readonly samples = new Reservoir<KernelSample>(40);
  private readonly plotted = {
    passed: new Reservoir<TimePoint>(1500),
    failed: new Reservoir<TimePoint>(1500),
  };
  private readonly worst: [severity: number, report: () => KernelCaseReport][] = [];
  private lapses = 0;

  constructor(
    private readonly routine: KernelRoutineName,
    private readonly tolerances: Tolerances,
    private readonly seed?: number,
  ) {
    this.quantities = tolerances.map(() => new QuantityTally());
    this.usual = checkTolerance(routine);
  }

  get points(): TimePoint[] {
    return [...this.plotted.passed.items, ...this.plotted.failed.items].sort((a, b) => a.et - b.et);
  }

  /** Throws CSPICE's error if it has no answer to compare with. */
  add(test: KernelCase, outcome: Outcome): void {
    const { routine } = this;
    const { quantities } = KERNEL_ROUTINES[routine];
    const reference = referenceOf(routine, test);
    const { expected } = reference;
    const region = this.regionNamed(test.region);
    region.cases++;
    const lapse = lapseOf(outcome);
    if (lapse || !('numbers' in outcome)) {
      [region.failed, this.lapses] = [region.failed + 1, this.lapses + 1];
      const got = 'numbers' in outcome ? outcome.numbers.map(exactly).join(', ') : lapse!;
      return this.rank(Infinity, test, { passed: false, expected, got, problem: () => lapse! });
    }
    const got = outcome.numbers;
    const difference = minus(got, expected);
    const errors = quantities.map((quantity) => sizeOf(quantity, difference));
    const allowed = allowedFor(routine, test, reference, this.tolerances);
    const components = componentsOf(routine, difference, reference);
    const fails = errors.map((error, i) => error > allowed[i]);
    const passed = !fails.includes(true);
    errors.forEach((error, i) => this.quantities[i].add(error, components[i]));
    region.max = Math.max(region.max ?? 0, errors[0]);
    region.failed += passed ? 0 : 1;
    this.plotted[passed ? 'passed' : 'failed'].offer({ et: test.et, errors, fails, components });
    if (!passed)
      this.samples.offer({
        test,
        got,
        expected,
        allowed: allowedFor(routine, test, reference, this.usual),
      });
    const shares = errors.map((error, i) => error / allowed[i] || 0);
    const k = shares.indexOf(Math.max(...shares));
    const { quantity, unit } = quantities[k];
    const problem = (): string =>
      `The ${quantity} is off by ${figure(errors[k], 3)} ${unit}, and ${figure(allowed[k], 2)} is allowed.`;
    this.rank(shares[k], test, { passed, expected, got, problem });
  }

  report(): KernelReport {
    const { routine, seed } = this;
    const { kind, quantities } = KERNEL_ROUTINES[routine];
    const regions = [...this.regions.values()];
    const [cases, failed] = (['cases', 'failed'] as const).map((key) =>
      regions.reduce((sum, region) => sum + region[key], 0),
    );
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
      ...{ passed: cases > 0 && failed === 0, routine, toolkit: tkvrsn('TOOLKIT') },
      kernels: loadedKernels(),
      ...(seed !== undefined && { seed }),
      ...{ cases, failed, errors, regions },
      worst: this.worst
        .map(([, report]) => report())
        .filter(({ passed }) => !(passed && failed > 0)),
      diagnosis: diagnoseKernels(routine, this.samples.items),
      where: locateInTime(errors, regions, this.points),
      notes: notes.filter((note) => note !== false),
    };
  }

  private regionNamed(name: string): KernelReport['regions'][number] {
    const region = countedAs(name, this.regions);
    if (!this.regions.has(region))
      this.regions.set(region, { region, cases: 0, failed: 0, max: null });
    return this.regions.get(region)!;
  }

  private rank(
    severity: number,
    test: KernelCase,
    {
      problem,
      ...facts
    }: Pick<KernelCaseReport, 'passed' | 'expected' | 'got'> & { problem: () => string },
  ): void {
    if (this.worst.length === WORST_CASES && severity <= this.worst.at(-1)![0]) return;
    const report = (): KernelCaseReport => ({
      ...{
        region: test.region,
        call: writtenCall(this.routine, argumentsOf(this.routine, test)),
        time: calendar(moduleRoutines, test.et),
      },
      ...(test.line !== undefined && { line: test.line }),
      ...{ ...facts, problem: problem() },
    });
    const place = this.worst.findIndex(([other]) => other < severity);
    this.worst.splice(place < 0 ? this.worst.length : place, 0, [severity, report]);
    this.worst.splice(WORST_CASES);
  }
}
