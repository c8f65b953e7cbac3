// Matches a header's cells to the columns that a command wants.
import { translateGmat } from './gmat.js';
import { isNoteWord } from './units.js';

/** The names that a column may have. Each hides those after it. */
export type Names = (string | string[])[];
export type Wanted = [own: string, ...others: Names];

/** One way to take a heading: as a name, and words about its numbers. */
export interface Reading {
  key: string;
  notes: string[];
  /** The plainest readings have 0. */
  rank: number;
}

export interface Heading {
  /** Its words outside brackets. */
  words: string[];
  readings: Reading[];
}

/** With -G, exiftool puts a tag's group before it. The composite tags have their signs. */
const exifNames = (name: string): string[] => [
  `gps${name} compositegps${name}`,
  `exifgps${name} gpsgps${name}`,
];

const ALIASES: Partial<Record<string, string[]>> = {
  lon: ['longitude long lng', ...exifNames('longitude')],
  lat: ['latitude', ...exifNames('latitude')],
  alt: [
    'altitude height h',
    'ellipsoidalheight ellipsoidheight ellheight hae hgt ht',
    'elevation elev',
    ...exifNames('altitude'),
  ],
  colat: ['colatitude'],
  radius: ['r rho'],
  r: ['radius rho'],
  az: ['azimuth', 'azim'],
  el: ['elevation', 'elev'],
  ...Object.fromEntries(
    [...'xyz'].map((axis) => [axis, ['', `r${axis} p${axis} pos${axis} ${axis}pos`]]),
  ),
};

export const namesOf = (coordinate: string): Wanted => [
  coordinate,
  ...(ALIASES[coordinate] ?? []).map((names) => names.split(' ').filter(Boolean)),
];

export function rateNamesOf(coordinate: string, own: string): Wanted {
  const [, usual = []] = namesOf(coordinate);
  const forms = (names: string[], patterns: string): string[] =>
    names.flatMap((name) => patterns.replaceAll('*', name).split(' '));
  return [
    own,
    forms([coordinate, usual].flat(), 'v* d* d*dt *dot *rate'),
    forms(namesOf(coordinate).flat(), '*rate rate* vel* *vel velocity* *velocity'),
  ];
}

/** The column of a trajectory's times, which alone may hold text. */
export const TIME: Wanted = [
  'et',
  ['ephemeristime'],
  ['jd', 'jdtdb', 'jdtt', 'jdutc', 'jed', 'juliandate', 'julianday'],
  ['mjd'],
  ['time', 'epoch', 'datetime', 'timestamp'],
  ...['tdb', 'tt', 'tai', 'utc', 'calendardate', 'calendar', 'iso', 'date', 't'],
];

/** Case, spaces and punctuation do not count in a name. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const BRACKETS = /[([]([^\])]*)[\])]/g;
const PLAIN_UNIT = /^(deg(rees?)?|°|rad(ians?)?|km|m|(kilo)?met(re|er)s)( (\/ |per )?s)?$/;
export const FRAME_WORD = /^(ece?f|eci|[ig][ct]r[fs]\d*|j2000|eme2000)$/;
const FILLER = /^(pos|position|coord|geodetic|wgs84|sc|sat)$/;
const TIME_SCALE = /^(utc|tdb|td?t|tai|gps|tc[bg]|ut1?|et|m?jd|(utc|tai|td[bt]|gps)g)$/;

export function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/\bMm\b/, 'megametres')
    .replace(/[ẊẎŻẋẏż]|[xyz]\u0307/gi, (letter) => `${letter.normalize('NFD')[0]}dot`)
    .replace(/(?<=^\s*[xyz])['′]\s*$/i, ' prime')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/([a-z]+) ?(?:\^?\{?-1\}?|⁻¹)/g, '/$1')
    .replace(/\b(lat|lon|long|latitude|longitude)(deg|min|sec)\b/, '$1 $2')
    .replace(
      /\b(lat|lon)([dms])\b/,
      (_, name: string, part: string) => `${name} ${{ d: 'deg', m: 'min' }[part] ?? 'sec'}`,
    )
    .replace(/^(north|south|east|west)[ _](.+)/, '$2 $1')
    .replace(/^(utc|tdb|tt|tai|gps)[ _](time|epoch)$/, '$2 $1')
    .replace(/wgs.84/, 'wgs84');
  return spaced.replaceAll('º', '°').match(/[\p{L}\p{N}]+|[/°]/gu) ?? [];
}

export function parseHeading(heading: string): Heading {
  const text = heading.slice(0, 200);
  const outside = wordsOf(text.replace(BRACKETS, ' '));
  const inside = [...text.matchAll(BRACKETS)].flatMap(([, note]) => wordsOf(note));
  const [words, bracketed] = outside.length > 0 ? [outside, inside] : [inside, []];
  const readings: Reading[] = [];
  for (let end = words.length; end > 0; end--) {
    const [name, suffix] = [words.slice(0, end), words.slice(end)];
    const notes = [...suffix, ...bracketed];
    const isPlain = suffix.length === 0 || PLAIN_UNIT.test(suffix.join(' '));
    // "lat°" is lat in degrees, not a name with a stray mark.
    if (!/^[/°]$/.test(name.at(-1)!)) {
      readings.push({ key: keyOf(name.join('')), notes, rank: isPlain ? 0 : 1 });
      const bare = name.filter((word) => !FILLER.test(word) && !FRAME_WORD.test(word));
      if (bare.length < name.length) readings.push({ key: keyOf(bare.join('')), notes, rank: 2 });
    }
    if (!isNoteWord(words[end - 1]) && !TIME_SCALE.test(words[end - 1])) break;
  }
  return { words, readings };
}

/** EXIF's tags are always in degrees and metres. */
const withExifUnit = (heading: string): string =>
  heading
    .replace(/\bGPS ?(Latitude|Longitude)#?\s*$/i, '$& (deg)')
    .replace(/\bGPS ?Altitude#?\s*$/i, '$& (m)');

/** Some programs' headings mean more than they say. */
export const parseHeader = (header: string[]): Heading[] =>
  translateGmat(header).map(withExifUnit).map(parseHeading);

// A search for the header asks about the same names for every cell of every line.
const tiersByNames = new WeakMap<Names, Map<string, number>>();

/** For each key of these names, the first tier that has it. */
function tiersOf(wanted: Names): Map<string, number> {
  if (!tiersByNames.has(wanted)) {
    const entries = wanted.flatMap((names, tier) =>
      [names].flat().map((name) => [keyOf(name), tier] as const),
    );
    tiersByNames.set(wanted, new Map(entries.reverse()));
  }
  return tiersByNames.get(wanted)!;
}

/** How a heading names a wanted column, if it does. A lower `order` is a better claim. */
export function claimOf(
  { readings }: Heading,
  wanted: Names,
): (Reading & { order: number }) | undefined {
  const tiers = tiersOf(wanted);
  return readings
    .filter(({ key }) => tiers.has(key))
    .map((reading) => ({ ...reading, order: 10 * reading.rank + tiers.get(reading.key)! }))
    .sort((a, b) => a.order - b.order)[0];
}

/** The places of the headings with the best claim to a wanted column. */
export function placesOf(headings: (Heading | undefined)[], wanted: Names): number[] {
  const orders = headings.map(
    (heading) => (heading && claimOf(heading, wanted)?.order) ?? Infinity,
  );
  const best = orders.reduce((least, order) => Math.min(least, order), Number.MAX_VALUE);
  return orders.flatMap((order, place) => (order === best ? [place] : []));
}
