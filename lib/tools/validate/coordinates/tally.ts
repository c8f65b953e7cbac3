// Gathers verdicts into a report. It keeps eight bytes a case, so that a file can stream through.
import { ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Routines } from '../../engine.js';
import type { Reply } from '../candidate.js';
import { Reservoir, SplitReservoir } from '../reservoir.js';
import { RegionTallies, summarise } from '../tally.js';
import { WorstCases, worstOf } from '../worst.js';
import type { Case } from './case.js';
import { diagnose } from './diagnose.js';
import { judge, toCaseReport, type Sample, type Verdict } from './judge.js';
import { locate } from './locate.js';
import { withSenses } from './reference.js';
import { classify } from './regions.js';
import { Remarks } from './remarks.js';
import type { Report } from './types.js';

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

export class CoordinateTally {
  private readonly regions = new RegionTallies(() => ({
    uncertain: 0,
    errors: [] as number[],
    worst: new WorstCases<Verdict>(),
  }));
  private readonly remarks: Remarks;
  private readonly toDiagnose = {
    failed: new Reservoir<Sample>(120),
    passed: new Reservoir<Sample>(120),
  };
  private readonly toLocate = new SplitReservoir<Sample>(2500);
  private readonly toPlot = new SplitReservoir<PlotPoint>(2500);

  constructor(
    private readonly spice: Routines,
    private readonly routine: RoutineName,
    private readonly tolerance: number,
    private readonly seed?: number,
    /** Cases of any other region are left out. */
    private readonly only?: readonly string[],
  ) {
    this.remarks = new Remarks(routine);
  }

  get points(): PlotPoint[] {
    return this.toPlot.items;
  }

  add(replies: [Case, Reply][]): void {
    this.withSensesFor(
      replies.map(([test]) => test),
      () => {
        for (const [test, reply] of replies)
          this.count(judge(this.spice, this.routine, test, reply, this.tolerance));
      },
    );
  }

  report(): Report {
    const { spice, routine, tolerance, seed } = this;
    const { passed, cases, failed } = this.regions.totals();
    const regions = this.regions.all.map(({ region, cases, failed, uncertain, errors }) => {
      const { median, p99, max } = summarise(errors);
      return { region, cases, failed, uncertain, median, p99, max };
    });
    const uncertain = regions.reduce((sum, region) => sum + region.uncertain, 0);
    const worst = worstOf(
      this.regions.all.map((region) => region.worst),
      failed > 0,
    );
    const failures = this.toDiagnose.failed.items;
    return {
      passed,
      routine,
      toolkit: spice.tkvrsn('TOOLKIT'),
      tolerance,
      ...(seed !== undefined && { seed }),
      cases,
      failed,
      regions,
      worst: worst.map((verdict) => toCaseReport(routine, verdict)),
      diagnosis: this.withSensesFor(
        failures.map(({ test }) => test),
        () => diagnose(spice, routine, failures, this.toDiagnose.passed.items),
      ),
      where: locate(routine, this.toLocate.items),
      notes: this.remarks.notes(regions, cases, uncertain),
    };
  }

  private withSensesFor<T>(tests: Case[], use: () => T): T {
    const bodies = ROUTINES[this.routine].takesBody ? tests.map(({ body }) => body) : [];
    return withSenses(this.spice, bodies, use);
  }

  private count(verdict: Verdict): void {
    const { test, place, comparison, passed, uncertain } = verdict;
    test.region ||= 'refused' in verdict.answer ? 'refused' : classify(this.routine, test, place);
    if (this.only && !this.only.includes(test.region)) return;
    const tally = this.regions.count(test.region, passed);
    const region = (test.region = tally.region);
    const error = comparison ? Math.max(...comparison.errors) : Infinity;
    if (uncertain) tally.uncertain++;
    tally.worst.offer(verdict);
    this.remarks.add(verdict);

    if (comparison) {
      const sample = { test, place, comparison };
      tally.errors.push(Math.min(error, Number.MAX_VALUE));
      if (!uncertain) this.toDiagnose[passed ? 'passed' : 'failed'].offer(sample);
      this.toLocate.offer(sample, passed);
    }
    if ('numbers' in verdict.answer) {
      const height =
        ROUTINES[this.routine].shared === 'spheroid' ? place.height / test.re : place.height;
      this.toPlot.offer({ region, lat: place.lat, height, error, passed, uncertain }, passed);
    }
  }
}
