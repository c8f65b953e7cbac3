// Knows the formats of trajectories and places that are not read, so as to refuse them by name.
import { Problem } from './problem.js';

type Signature = [pattern: RegExp, what: string, remedy?: string];

const EXPORT = 'Convert it to a table, or to a CCSDS OEM in text form.';
const AS_CSV = 'Convert it to CSV.';
const PROPAGATE = 'It holds orbital elements, not states. Propagate them first.';
const NO_STATES = 'It holds no trajectory.';

const element = (name: string): RegExp =>
  new RegExp(`^(?=<[?!]|<(\\w+:)?(ndm|${name})[\\s>])[^]*?<(\\w+:)?${name}[\\s>]`, 'i');
const message = (name: string, title: string, remedy?: string): Signature => [
  element(name),
  `a CCSDS ${name} (${title} Message) in XML`,
  remedy,
];

/** How each begins. No table begins so. */
const CERTAIN: Signature[] = [
  [/^#[a-d][PV ]\d{4} [ \d]\d [ \d]\d .*\n##/, 'an SP3 file of precise orbits'],
  [/^H1 +CPF\b/i, 'an ILRS prediction (CPF)'],
  [/^.{60}RINEX VERSION \/ TYPE/, 'a RINEX file'],
  [/^%=SNX/, 'a SINEX file', AS_CSV],
  [/^\*+ Week +\d+ almanac/i, 'a YUMA almanac', PROPAGATE],
  [/^created:.*\nephemeris_start:/, 'an ephemeris in the Modified ITC format'],
  [/^stk\.v\.[^]*\bBEGIN Attitude/i, 'an STK attitude file (.a)', NO_STATES],
  [
    /^stk\.v\.[^]*\bBEGIN Ephemeris/i,
    'an STK ephemeris file (.e)',
    'Export a CCSDS OEM, or a report as CSV.',
  ],
  [/^(KPL\/[A-Z]+\s|DA[FS]ETF )/, 'a SPICE kernel', 'Kernels are loaded with --kernel.'],
  [/^\$G[A-Z]{4},\d/, 'an NMEA log', AS_CSV],
  message('OEM', 'Orbit Ephemeris', 'Export it in the text form (KVN).'),
  message('OCM', 'Orbit Comprehensive'),
  message('OPM', 'Orbit Parameter', 'It holds one state. Propagate it first.'),
  message('OMM', 'Orbit Mean-Elements', PROPAGATE),
  message('AEM', 'Attitude Ephemeris', NO_STATES),
  message('APM', 'Attitude Parameter', NO_STATES),
  message('ACM', 'Attitude Comprehensive', NO_STATES),
  message('TDM', 'Tracking Data', NO_STATES),
  message('CDM', 'Conjunction Data', NO_STATES),
  message('RDM', 'Re-entry Data', NO_STATES),
  [element('Earth_(Explorer|Observation)_File'), "an Earth Explorer file of ESA's (.EOF)"],
  [element('gpx'), 'a GPX file', AS_CSV],
  [element('kml'), 'a KML file', AS_CSV],
  [element('html'), 'a web page', 'Did a download fail?'],
  [/^<\?xml/, 'XML'],
  [/^\[\s*\{\s*"id"\s*:\s*"document"/, 'a CZML file'],
  [/^\{\s*"type"\s*:\s*"FeatureCollection"/, 'GeoJSON', AS_CSV],
];

/** A table may have these in its title, or beside its own columns. */
const LIKELY: Signature[] = [
  [/^(.*\n)?1 [\w ]{5}[UCS ] .{50,}\n2 [\w ]{5} /, 'a two-line element set (TLE)', PROPAGATE],
  [/^.*\bMEAN_MOTION\W+ECCENTRICITY\b/, 'a CCSDS OMM', PROPAGATE],
  [/^[[{][^}]*"MEAN_MOTION"/, 'a CCSDS OMM', PROPAGATE],
];

function refuseAny(signatures: Signature[], name: string, lines: string[]): void {
  const start = lines.slice(0, 100).join('\n').slice(0, 8000);
  // RINEX's first line is known by its columns.
  const text = start.replace(/^\s*\n|^\s+(?=[<[{])/, '');
  const [, what, remedy = EXPORT] = signatures.find(([pattern]) => pattern.test(text)) ?? [];
  if (what) throw new Problem(`${name} is ${what}, which is not read. ${remedy}`);
}

export const refuseOtherFormat = (name: string, lines: string[]): void =>
  refuseAny(CERTAIN, name, lines);

/** For a file that could not be read as a table. */
export const refuseLikelyFormat = (name: string, lines: string[]): void =>
  refuseAny(LIKELY, name, lines);
