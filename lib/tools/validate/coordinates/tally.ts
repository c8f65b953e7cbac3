// Gathers verdicts into a report. It keeps eight bytes a case, so that a file can stream through.
import { tkvrsn } from '../../../api.js';
import { ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Case, Outcome } from './case.js';
import { diagnose } from './diagnose.js';
import { judge, toCaseReport, type Sample, type Verdict } from './judge.js';
import { countedAs, WORST_CASES } from '../limits.js';
import { locate } from './locate.js';
import { percentile } from '../../../core/statistics.js';
import { withSenses } from './reference.js';
import { classify } from './regions.js';
import { Remarks } from './remarks.js';
import { Reservoir } from '../reservoir.js';
import type { RegionReport, Report } from './types.js';

/** A case as the HTML report plots it. The error is infinite for a failure without numbers. */
export interface PlotPoint {
  region: string;
  lat: number;
  /** Altitude over equatorial radius, or with no spheroid, the radius itself. */
  height: number;
  error: number;
  passed: boolean;
  uncertain: boolean;
}

class RegionTally {
  cases = 0;
  failed = 0;
  uncertain = 0;
  readonly errors: number[] = [];
  readonly worst: Verdict[] = [];

  add(verdict: Verdict, error: number | undefined): void {
    this.cases++;
    if (!verdict.passed) this.failed++;
    if (verdict.uncertain) this.uncertain++;
    if (error !== undefined) this.errors.push(Math.min(error, Number.MAX_VALUE));
    if (
      this.worst.length === WORST_CASES &&
      verdict.severity <= this.worst[WORST_CASES - 1].severity
    )
      return;
    this.worst.push(verdict);
    this.worst.sort(bySeverity).splice(WORST_CASES);
  }

  report(region: string): RegionReport {
    const sorted = Float64Array.from(this.errors).sort();
    const [median, p99, max] = [0.5, 0.99, 1].map((fraction) => percentile(sorted, fraction));
    return {
      region,
      cases: this.cases,
      failed: this.failed,
      uncertain: this.uncertain,
      median,
      p99,
      max,
    };
  }
}

const bySeverity = (a: Verdict, b: Verdict): number =>
  a.severity === b.severity ? 0 : b.severity - a.severity;

export class Tally {
  private readonly regions = new Map<string, RegionTally>();
  private readonly remarks: Remarks;
  private readonly samples = new Reservoir<Sample>(120);
  private readonly passing = new Reservoir<Sample>(120);
  private readonly compared = {
    passed: new Reservoir<Sample>(2500),
    failed: new Reservoir<Sample>(2500),
  };
  private readonly plotted = {
    passed: new Reservoir<PlotPoint>(2500),
    failed: new Reservoir<PlotPoint>(2500),
  };

  constructor(
    readonly routine: RoutineName,
    private readonly tolerance: number,
    private readonly seed?: number,
    /** Cases of any other region are left out. */
    private readonly only?: readonly string[],
  ) {
    this.remarks = new Remarks(routine);
  }

  get points(): PlotPoint[] {
    return [...this.plotted.passed.items, ...this.plotted.failed.items];
  }

  add(results: [Case, Outcome][]): void {
    this.withBodies(
      results.map(([test]) => test),
      () => {
        for (const [test, outcome] of results)
          this.count(judge(this.routine, test, outcome, this.tolerance));
      },
    );
  }

  report(): Report {
    const { routine, tolerance, seed } = this;
    const regions = [...this.regions].map(([name, tally]) => tally.report(name));
    const total = (key: 'cases' | 'failed' | 'uncertain'): number =>
      regions.reduce((sum, region) => sum + region[key], 0);
    const [cases, failed, uncertain] = [total('cases'), total('failed'), total('uncertain')];
    const [samples, passing] = [this.samples.items, this.passing.items];
    return {
      passed: cases > 0 && failed === 0,
      routine,
      toolkit: tkvrsn('TOOLKIT'),
      tolerance,
      ...(seed !== undefined && { seed }),
      cases,
      failed,
      regions,
      worst: this.worstCases(failed > 0).map((verdict) => toCaseReport(routine, verdict)),
      diagnosis: this.withBodies(
        samples.map(({ test }) => test),
        () => diagnose(routine, samples, passing),
      ),
      where: locate(routine, [...this.compared.passed.items, ...this.compared.failed.items]),
      notes: this.remarks.notes(regions, cases, uncertain),
    };
  }

  private withBodies<T>(tests: Case[], use: () => T): T {
    return withSenses(ROUTINES[this.routine].takesBody ? tests.map(({ body }) => body) : [], use);
  }

  /** Each region's worst, then each one's second worst, and so on. */
  private worstCases(onlyFailures: boolean): Verdict[] {
    const lists = [...this.regions.values()].map(({ worst }) =>
      worst.filter(({ passed }) => !(onlyFailures && passed)),
    );
    const ranks = Array.from({ length: WORST_CASES }, (_, rank) =>
      lists.flatMap((list) => list.slice(rank, rank + 1)).sort(bySeverity),
    );
    return ranks.flat().slice(0, WORST_CASES);
  }

  private count(verdict: Verdict): void {
    const { test, place, comparison, passed, uncertain } = verdict;
    test.region ||= 'refused' in verdict.answer ? 'refused' : classify(this.routine, test, place);
    if (this.only && !this.only.includes(test.region)) return;
    test.region = countedAs(test.region, this.regions);
    if (!this.regions.has(test.region)) this.regions.set(test.region, new RegionTally());
    const error = comparison && Math.max(...comparison.errors);
    this.regions.get(test.region)!.add(verdict, error);

    this.remarks.add(verdict);
    if (comparison && !uncertain)
      (passed ? this.passing : this.samples).offer({ test, place, comparison });
    if (comparison) this.compared[passed ? 'passed' : 'failed'].offer({ test, place, comparison });
    if ('numbers' in verdict.answer) {
      const height =
        ROUTINES[this.routine].shared === 'spheroid' ? place.height / test.re : place.height;
      const point = {
        region: test.region,
        lat: place.lat,
        height,
        error: error ?? Infinity,
        passed,
        uncertain,
      };
      this.plotted[passed ? 'passed' : 'failed'].offer(point);
    }
  }
}
