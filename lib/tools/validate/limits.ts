// How much a report holds, whichever kind of routine it is of.

export const WORST_CASES = 10;
const MOST_REGIONS = 40;

/** A file may name any number of regions. The later ones are counted together. */
export const countedAs = (region: string, known: ReadonlyMap<string, unknown>): string =>
  known.has(region) || known.size < MOST_REGIONS ? region : 'other';

export const NO_CASES = 'There was no case to check, which is not a pass.';
