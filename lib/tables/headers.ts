// Matches a header's cells to the columns that a command wants.

type Unit = 'deg' | 'rad' | 'km' | 'm' | 'other';

export interface Units {
  unit?: Unit;
  /** A rate's unit of time. */
  per?: string;
}

/** A column's own name, then the others that it may have. */
export type Wanted = string[];

const UNITS: Record<string, Unit> = {
  ...Object.fromEntries(['deg', 'degree', 'degrees', '°'].map((word) => [word, 'deg'])),
  ...Object.fromEntries(['rad', 'radian', 'radians'].map((word) => [word, 'rad'])),
  ...Object.fromEntries(['km', 'kilometres', 'kilometers'].map((word) => [word, 'km'])),
  ...Object.fromEntries(['m', 'metres', 'meters'].map((word) => [word, 'm'])),
};
const UNIT_IN_BRACKETS = /^(.+?) ?[([] ?([^\])]*?) ?[\])]$/;
const UNIT_AFTER = new RegExp(`^(.+?)[ _](${Object.keys(UNITS).join('|')})(?:[/_]s|_per_s)?$`);

const ALIASES: Partial<Record<string, string[]>> = {
  lon: ['longitude', 'long', 'lng'],
  lat: ['latitude'],
  alt: ['altitude', 'height', 'h'],
  colat: ['colatitude'],
  radius: ['r', 'rho'],
  r: ['radius', 'rho'],
  az: ['azimuth'],
  el: ['elevation'],
};

export const namesOf = (coordinate: string): Wanted => [coordinate, ...(ALIASES[coordinate] ?? [])];

/** Case, spaces and punctuation do not count in a name. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export function parseHeading(heading: string): Units & { key: string } {
  const text = heading.slice(0, 200).trim().toLowerCase().replace(/\s+/g, ' ');
  const match = UNIT_IN_BRACKETS.exec(text) ?? UNIT_AFTER.exec(text);
  if (!match) return { key: keyOf(text) };
  const [word, per] = match[2].split('/').map((part) => part.trim());
  return { key: keyOf(match[1]), unit: Object.hasOwn(UNITS, word) ? UNITS[word] : 'other', per };
}

/** The places of a wanted column among the keys. Its own name hides the others. */
export function placesOf(keys: string[], [own, ...others]: Wanted): number[] {
  const matching = (names: string[]): number[] => {
    const wanted = names.map(keyOf);
    return keys.flatMap((key, place) => (wanted.includes(key) ? [place] : []));
  };
  const exact = matching([own]);
  return exact.length > 0 ? exact : matching(others);
}
