// The report's notes: what a reader should know beyond the figures and the diagnosis.
import { ROUTINES, type RoutineName } from '../../../core/routines.js';
import { WGS84 } from '../../../extras/systems.js';
import { confinedTo, failingRegions, NO_CASES } from '../tally.js';
import { entryNames } from './case.js';
import type { Comparison, Lapse, Verdict } from './judge.js';
import type { RegionReport } from './types.js';

const LAPSES: Record<Lapse, string> = {
  answered: 'It answered where CSPICE refuses',
  threw: 'It refused input that CSPICE accepts',
  'not-finite': 'It gave NaN or infinity',
  malformed: 'Its result had the wrong shape',
};

export class Remarks {
  /** How many cases each remark applies to. */
  private readonly counts = new Map<string, number>();
  /** Of the cases in orbit, where any sound method does well. */
  private readonly byShape = { wgs84: { passed: 0, failed: 0 }, other: { passed: 0, failed: 0 } };

  constructor(private readonly routine: RoutineName) {}

  add({ test, lapse, comparison, passed }: Verdict): void {
    if (lapse) this.count(LAPSES[lapse]);
    if (comparison && passed) this.compareRanges(comparison);
    if (ROUTINES[this.routine].shared !== 'spheroid' || test.region !== 'orbit') return;
    this.byShape[test.f === WGS84.f ? 'wgs84' : 'other'][passed ? 'passed' : 'failed']++;
  }

  notes(regions: RegionReport[], cases: number, uncertain: number): string[] {
    const failing = failingRegions(regions);
    const onlyEdges = failing.every(
      (region) => region === 'refused' || region === 'extreme-scales',
    );
    const { wgs84, other } = this.byShape;
    const notes: [applies: boolean, note: string][] = [
      [cases === 0, NO_CASES],
      [failing.length > 0 && failing.length <= regions.length / 2, confinedTo(failing)],
      [
        wgs84.passed > 0 && wgs84.failed === 0 && other.failed > 0 && other.passed === 0,
        'It seems to know only WGS 84. If so, give that as the shape (--spheroid WGS84).',
      ],
      [
        onlyEdges && failing.includes('extreme-scales'),
        'At extreme scales, squaring a coordinate overflows or underflows; hypot avoids that. Leave that region out if it does not concern you.',
      ],
      [
        onlyEdges && failing.includes('refused'),
        'It lacks CSPICE\'s checks of the arguments. Leave the region "refused" out if that does not concern you.',
      ],
      ...[...this.counts].map(([remark, count]): [boolean, string] => [
        true,
        `${remark} in ${count} of ${cases} cases.`,
      ]),
      [
        uncertain > 0,
        `In ${uncertain} cases CSPICE's own result is uncertain by more than the tolerance. A difference within that uncertainty passes.`,
      ],
    ];
    return notes.filter(([applies]) => applies).map(([, note]) => note);
  }

  private compareRanges({ got, expected, scales }: Comparison): void {
    scales.forEach((scale, k) => {
      // At the very ends of a range, rounding alone picks the side.
      const atEnd = Math.abs(Math.sin(expected[k])) < 1e-9;
      if (scale !== 'angle' || atEnd || Math.abs(got[k] - expected[k]) < 6) return;
      this.count(
        `Its range of ${entryNames(this.routine)[k]} differs from CSPICE's: the angle is the same but for a whole turn`,
      );
    });
  }

  private count(remark: string): void {
    this.counts.set(remark, (this.counts.get(remark) ?? 0) + 1);
  }
}
