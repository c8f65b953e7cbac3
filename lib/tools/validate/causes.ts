// What the diagnoses of all routines share: how to choose among causes.

/** A cause need explain only this share of the failures, since hard cases fail for other reasons too. */
export const MOST = 0.7;

export const holdsForMost = <Sample>(
  samples: Sample[],
  test: (sample: Sample) => boolean,
): boolean => samples.filter(test).length >= MOST * samples.length;

/** The cause with the lowest cost so far. Of two that cost the same, the earlier is kept. */
export class Likeliest<Cause> {
  constructor(
    public cause: Cause,
    public cost: number,
  ) {}

  offer(cause: Cause, cost: number): void {
    if (cost < this.cost) [this.cause, this.cost] = [cause, cost];
  }
}
