// Counts cases by region, and sums up their errors.
import { percentile } from '../../core/statistics.js';

const MOST_REGIONS = 40;

export const NO_CASES = 'There was no case to check, which is not a pass.';

export interface RegionCount {
  region: string;
  cases: number;
  failed: number;
}

/** The counts of each region, beside the `Figures` that one kind of routine keeps for it. */
export class RegionTallies<Figures extends object> {
  private readonly byName = new Map<string, RegionCount & Figures>();

  constructor(private readonly newFigures: () => Figures) {}

  /** In the order in which they first came. */
  get all(): (RegionCount & Figures)[] {
    return [...this.byName.values()];
  }

  /** Counts a case, and returns its region's tally. */
  count(name: string, passed: boolean): RegionCount & Figures {
    const { byName } = this;
    // A file may name any number of regions, so the later ones are counted together.
    const region = byName.has(name) || byName.size < MOST_REGIONS ? name : 'other';
    if (!byName.has(region))
      byName.set(region, { region, cases: 0, failed: 0, ...this.newFigures() });
    const tally = byName.get(region)!;
    tally.cases++;
    if (!passed) tally.failed++;
    return tally;
  }

  totals(): { passed: boolean; cases: number; failed: number } {
    const [cases, failed] = (['cases', 'failed'] as const).map((key) =>
      this.all.reduce((sum, region) => sum + region[key], 0),
    );
    return { passed: cases > 0 && failed === 0, cases, failed };
  }
}

export const failingRegions = (regions: RegionCount[]): string[] =>
  regions.filter(({ failed }) => failed > 0).map(({ region }) => region);

export const confinedTo = (regions: string[]): string =>
  `The failures are confined to: ${regions.join(', ')}.`;

/** A figure is null if there are no errors. */
export function summarise(
  errors: number[],
): Record<'median' | 'p99' | 'max' | 'rms', number | null> {
  const sorted = Float64Array.from(errors).sort();
  const [median, p99, max] = [0.5, 0.99, 1].map((fraction) => percentile(sorted, fraction));
  const squares = sorted.reduce((sum, error) => sum + error ** 2, 0);
  return { median, p99, max, rms: sorted.length > 0 ? Math.sqrt(squares / sorted.length) : null };
}
