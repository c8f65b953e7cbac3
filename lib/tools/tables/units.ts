// The words by which a heading says how its numbers are meant.

export interface Unit {
  kind: 'length' | 'angle';
  name: string;
  /** In metres, or in degrees. */
  size: number;
}

export type Hemisphere = 'n' | 's' | 'e' | 'w';

export interface Notes {
  unit?: Unit;
  /** A rate's unit of time, by its first name in SECONDS if it is there. */
  per?: string;
  /** The direction that is positive. */
  toward?: Hemisphere;
}

/** The IAU's of 2012, which Horizons uses. CSPICE's `convrt` has an older one. */
export const AU_KM = 149_597_870.7;

function byWord<T>(entries: [words: string, value: T][]): Map<string, T> {
  return new Map(
    entries.flatMap(([words, value]) => words.split(' ').map((word) => [word, value])),
  );
}

const unit = (kind: Unit['kind'], words: string, size: number): [string, Unit] => [
  words,
  { kind, name: words.split(' ')[0], size },
];

export const UNITS = byWord([
  unit('length', 'km kilometre kilometres kilometer kilometers', 1000),
  unit('length', 'm metre metres meter meters', 1),
  unit('length', 'megametres', 1e6),
  unit('length', 'cm', 0.01),
  unit('length', 'mm', 0.001),
  unit('length', 'ft foot feet', 0.3048),
  unit('length', 'au', 149_597_870_700),
  unit('angle', 'deg degree degrees ° dd dms', 1),
  unit('angle', 'rad radian radians', 180 / Math.PI),
  unit('angle', 'arcmin', 1 / 60),
  unit('angle', 'arcsec', 1 / 3600),
  unit('angle', 'mas', 1 / 3_600_000),
]);

export const SECONDS = byWord<[name: string, seconds: number]>([
  ['s sec second seconds', ['s', 1]],
  ['min minute minutes', ['min', 60]],
  ['h hr hour hours', ['h', 3600]],
  ['d day days', ['day', 86_400]],
]);

export const HEMISPHERES = byWord<Hemisphere>([
  ['n north', 'n'],
  ['s south', 's'],
  ['e east', 'e'],
  ['w west', 'w'],
]);

const FUSED = byWord([
  ['kms kmps kps kmsec', 'km / s'],
  ['ms mps msec', 'm / s'],
  ['fps fts', 'ft / s'],
  ['kmh kph', 'km / h'],
  ['kmd kmday', 'km / d'],
  ['aud auday aupd', 'au / d'],
  ['dps degs degps', 'deg / s'],
  ['rads radps', 'rad / s'],
  ['per', '/'],
]);

/** What adds nothing to a unit. */
const IDLE = /^(decimal|positive|above|the|ellipsoid|hae|wgs84|in)$/;

export const isNoteWord = (word: string): boolean =>
  word === '/' || [UNITS, SECONDS, HEMISPHERES, FUSED].some((words) => words.has(word));

/** What the words say of a length or an angle, or else the first that makes no sense for it. */
export function readNotes(words: string[], kind: Unit['kind'], isRate: boolean): Notes | string {
  const notes: Notes = {};
  const all = words.flatMap((word) => (FUSED.get(word) ?? word).split(' '));
  for (const [i, word] of all.entries()) {
    if (word === '/' || IDLE.test(word)) continue;
    const isDegrees = kind === 'angle' && word === 'd' && i === 0;
    const named = UNITS.get(isDegrees ? 'deg' : word);
    const isTime = all[i - 1] === '/' || (isRate && i > 0 && SECONDS.has(word));
    if (isTime && isRate) notes.per = SECONDS.get(word)?.[0] ?? word;
    else if (named?.kind === kind && (notes.unit ?? named) === named) notes.unit = named;
    else if (kind === 'angle' && !isTime && !notes.toward && HEMISPHERES.has(word))
      notes.toward = HEMISPHERES.get(word);
    else return word;
  }
  return notes;
}
