// Vector tables from JPL Horizons, as CSV or with each record on several lines.
import { withoutTable } from './horizons-reply.js';
import { Problem, quoted } from './problem.js';
import type { RowReader } from './records.js';

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
const UNITS: Partial<Record<string, [string, string]>> = {
  'KM-S': ['km', 'km/s'],
  'KM-D': ['km', 'km/day'],
  'AU-D': ['au', 'au/day'],
};

/** "Moon (301)" is 301, and a numbered asteroid has NAIF's ID for that number. */
function bodyOf(text: string): string {
  const name = text.replace(/\s*\{.*/, '');
  const [, id] = /\((-?\d+)\)$/.exec(name) ?? [];
  const [, number] = /^(\d{1,6}) [\p{L}(']/u.exec(name) ?? [];
  return id ?? (number ? String(2_000_000 + Number(number)) : name);
}

/** Older tables name the plane on a line of its own. What is not recognised keeps its own words. */
function frameOf(frame: string, plane = ''): string {
  const words = `${frame} ${plane}`.trim();
  if (
    /^(Ecliptic of J2000(\.0)?|ICRF\S* Ecliptic and Mean Equinox of Reference Epoch)$/i.test(words)
  )
    return 'ECLIPJ2000';
  return /^ICRF\S*( Earth Mean Equator and Equinox of Reference Epoch)?$/i.test(words)
    ? 'ICRF'
    : words;
}

function correctionOf(type: string): string {
  if (/^GEOMETRIC/i.test(type)) return 'NONE';
  // Horizons iterates the light time.
  if (/^(APPARENT|LT\+S)/i.test(type)) return 'CN+S';
  return /^(ASTROMETRIC|LT)/i.test(type) ? 'CN' : type;
}

/**
 * The Julian date is printed to 86 µs, and the calendar date, which is exact for a round time, to
 * 100. But old dates are in the Julian calendar.
 */
function epochOf(julian: string, calendar: string): string {
  const [, year, month, day, time] =
    /^A\.D\. (\d{4})-(\w{3})-(\d\d) (\d\d:\d\d:[\d.]+)/.exec(calendar) ?? [];
  const date = `${year}-${String(MONTHS.indexOf(month) / 3 + 1).padStart(2, '0')}-${day}`;
  const [hours, minutes, seconds] = time?.split(':').map(Number) ?? [];
  const asDays =
    Date.parse(date) / 864e5 + 2440587.5 + (hours + minutes / 60 + seconds / 3600) / 24;
  return seconds >= 60 || Math.abs(asDays - Number(julian)) < 1e-9
    ? `${date}T${time}`
    : `JD ${julian}`;
}

/** The ephemerides that a table's header names for its two bodies. */
export function horizonsSource(header: string[]): { target?: string; center?: string } {
  const [target, center] = ['Target', 'Center'].map((role) =>
    new RegExp(`^\\s*${role} body name *:.*\\{source: *([^}]+)\\}`, 'm')
      .exec(header.join('\n'))?.[1]
      .trim(),
  );
  return { target, center };
}

export function horizonsRows(name: string, lines: string[]): RowReader | undefined {
  const start = lines.findIndex((line) => line.trim() === '$$SOE');
  const signature = lines.slice(0, 3).findIndex((line) => /^API SOURCE: .*Horizons/.test(line));
  if (start < 0 && signature >= 0) throw withoutTable(name, lines.slice(signature + 1).join('\n'));
  if (start < 0) return undefined;
  const refuse = (line: number, what: string): Problem =>
    new Problem(`${name}, line ${line}: ${what}`);
  const above = lines.slice(0, start).map((line) => line.trim());
  const optional = (label: string): string | undefined =>
    above.find((line) => line.match(`^${label} *:`))?.replace(/^[^:]*: */, '');
  const fact = (label: string): string => {
    if (optional(label)) return optional(label)!;
    throw refuse(start + 1, `the header of this Horizons table has no "${label}".`);
  };
  if (!/cartesian/i.test(optional('Output type') ?? ''))
    throw refuse(
      start + 1,
      'this Horizons table does not hold vectors. Ask for EPHEM_TYPE=VECTORS.',
    );
  const units = UNITS[fact('Output units').split(/[\s,]/)[0]];
  if (!units) throw refuse(start + 1, `the units ${quoted(fact('Output units'))} are not known.`);

  const end = above.findLastIndex((line) => /^\*+$/.test(line));
  const titles = above
    .slice(above.findLastIndex((line, i) => i < end && /^\*+$/.test(line)) + 1, end)
    .filter(Boolean);
  const scale = /^JD ?(\w+)/.exec(titles[0] ?? '')?.[1];
  if (!scale)
    throw refuse(
      start + 1,
      'the names of the columns, which begin with JDTDB, are not above this line.',
    );
  const isCsv = titles[0].includes('Calendar Date');
  const cellsOf = (text: string): string[] =>
    text
      .replace(/,\s*$/, '')
      .split(',')
      .map((cell) => cell.trim());
  const labels = isCsv
    ? cellsOf(titles[0]).slice(2)
    : titles
        .slice(1)
        .join(' ')
        .split(/[\s,]+/)
        .filter(Boolean);
  const site = optional('Center-site name') ?? 'BODY CENTER';
  const context = {
    target: bodyOf(fact('Target body name')),
    center: /^(BODY CENTER|GEOCENTRIC)$/i.test(site)
      ? bodyOf(fact('Center body name'))
      : `a site on ${fact('Center body name').replace(/\s*\{.*/, '')}`,
    frame: frameOf(fact('Reference frame'), optional('Coordinate syste?m')),
    // CT is Horizons' old name for TDB.
    time_system: scale === 'CT' ? 'TDB' : scale,
    abcorr: correctionOf(fact('Output type')),
  };
  const unitOf = (label: string): string | undefined =>
    /^([XYZ]|RG)$/.test(label)
      ? units[0]
      : /^(V[XYZ]|RR)$/.test(label)
        ? units[1]
        : label === 'LT'
          ? units[1].split('/')[1]
          : undefined;

  let record: { line: number; epoch: string; values: string[] } | undefined;
  let hasEnded = false;
  const checkWhole = (): void => {
    if (record)
      throw refuse(
        record.line,
        `this record has ${record.values.length} values, not ${labels.length}.`,
      );
  };
  return {
    header: [
      'epoch',
      ...labels.map((label) => label.toLowerCase() + (unitOf(label) ? ` (${unitOf(label)})` : '')),
      ...Object.keys(context),
    ],
    take(raw, line) {
      const text = raw.trim();
      if (hasEnded && text === '$$SOE')
        throw refuse(line, 'a second table begins here. Give each its own file.');
      if (line <= start + 1 || hasEnded || text === '') return undefined;
      hasEnded = text === '$$EOE';
      const [, julian, rest] = /^(-?\d+\.\d+) *[=,] *(.*)/.exec(text) ?? [];
      if (hasEnded || julian) checkWhole();
      if (hasEnded) return undefined;
      if (julian)
        record = {
          line,
          epoch: epochOf(julian, rest),
          values: isCsv ? cellsOf(rest).slice(1) : [],
        };
      else if (record && !isCsv)
        record.values.push(
          ...text
            .replace(/[A-Z]\w* *=/gi, ' ')
            .trim()
            .split(/\s+/),
        );
      else throw refuse(line, `${quoted(text)} is not part of a record.`);
      if (record.values.length !== labels.length) return undefined;
      const row = {
        line: record.line,
        cells: [record.epoch, ...record.values, ...Object.values(context)],
      };
      record = undefined;
      return row;
    },
    end() {
      if (!hasEnded) throw new Problem(`${name} has no $$EOE, so it is cut off.`);
    },
  };
}
