// The command line's options, and the meaning of those that several commands share.
import { parseArgs } from 'node:util';
import { furnsh, GRS80, spheroid, WGS84 } from '../api.js';
import { ROUTINE_NAMES, ROUTINES, type RoutineName } from '../core/routines.js';
import type { GeodeticSystem } from '../core/types.js';
import type { Region, ValidateOptions } from '../validate/types.js';
import { Problem, quoted } from './problem.js';
import type { TableOptions } from './table/table.js';

const text = { type: 'string' } as const;
const toggle = { type: 'boolean' } as const;

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  kernel: { type: 'string', multiple: true },
  ...{ spheroid: text, re: text, f: text, body: text, metres: toggle },
  ...{ regions: text, count: text, seed: text, tolerance: text, format: text },
  ...{
    columns: text,
    encoding: text,
    decimal: text,
    degrees: toggle,
    radians: toggle,
    azccw: text,
    elplsz: text,
  },
  ...{ module: text, export: text, json: toggle, html: toggle },
  ...{ from: text, to: text, spreadsheet: toggle },
} as const;

export type FlagName = keyof typeof OPTIONS;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export const SHAPE_FLAGS: FlagName[] = ['spheroid', 're', 'f', 'body', 'kernel', 'metres'];
export const CASE_FLAGS: FlagName[] = ['regions', 'count', 'seed'];
export const TABLE_FLAGS: FlagName[] = [
  'columns',
  'encoding',
  'decimal',
  'degrees',
  'radians',
  'azccw',
  'elplsz',
];

export function parseFlags(args: string[]): { flags: Flags; words: string[] } {
  const joined: string[] = [];
  for (const arg of args) {
    const previous = joined.at(-1);
    // parseArgs would take the -0.1 of "--f -0.1" for an option.
    if (/^-\.?\d/.test(arg) && /^--\w+$/.test(previous ?? ''))
      joined.push(`${joined.pop()}=${arg}`);
    else if (previous === '--html' && /\.html?$/i.test(arg)) joined.push(`--output=${arg}`);
    else joined.push(arg === '--meters' ? '--metres' : arg);
  }
  try {
    const { values, positionals } = parseArgs({
      args: joined,
      options: OPTIONS,
      allowPositionals: true,
    });
    return { flags: values, words: positionals };
  } catch (error) {
    throw new Problem(`${(error as Error).message.split(/\.\s/)[0]}. See node-cspice --help.`);
  }
}

/** An option that would have no effect is refused, so that nobody thinks that it had one. */
export function allowOnly(flags: Flags, allowed: FlagName[], use: string): void {
  const stray = Object.keys(flags).find(
    (name) => name !== 'output' && !allowed.includes(name as FlagName),
  );
  if (stray) throw new Problem(`--${stray} does not apply to ${use}. See node-cspice --help.`);
}

export function routineNamed(word: string | undefined): RoutineName {
  const name = word?.toLowerCase().replace(/_c$/, '') as RoutineName;
  if (ROUTINE_NAMES.includes(name)) return name;
  throw new Problem(
    `${word === undefined ? 'name a routine' : `${quoted(word)} is not a coordinate routine`}. They are: ${ROUTINE_NAMES.join(' ')}.`,
  );
}

/** A number, or a fraction such as 1/298.257. */
function numberFlag(
  flags: Flags,
  name: 're' | 'f' | 'count' | 'seed' | 'tolerance',
): number | undefined {
  const given = flags[name];
  if (given === undefined) return undefined;
  const [above, below = 1, ...more] = given
    .split('/')
    .map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (Number.isFinite(above / below) && more.length === 0) return above / below;
  throw new Problem(`--${name} must be a number, but it is ${quoted(given)}.`);
}

export function parseBoolean(cell: string): boolean | undefined {
  const word = cell.trim().toLowerCase();
  return /^(\.?t(rue)?\.?|1(\.0*)?|yes)$/.test(word)
    ? true
    : /^(\.?f(alse)?\.?|0(\.0*)?|no)$/.test(word)
      ? false
      : undefined;
}

export function booleanFlag(flags: Flags, name: 'azccw' | 'elplsz'): boolean | undefined {
  const given = flags[name];
  const value = given === undefined ? undefined : parseBoolean(given);
  if (given !== undefined && value === undefined)
    throw new Problem(`--${name} must be true or false, but it is ${quoted(given)}.`);
  return value;
}

export interface Shape {
  re: number;
  f: number;
  /** Unknown for a radius that the user gave. */
  unit?: 'km' | 'm';
}

const NAMED = new Map([
  ['wgs84', WGS84],
  ['grs80', GRS80],
]);
const inUnit = ({ re, f }: GeodeticSystem, flags: Flags): Shape =>
  flags.metres ? { re: re * 1000, f, unit: 'm' } : { re, f, unit: 'km' };

export function namedShape(name: string, flags: Flags): Shape | undefined {
  const named = NAMED.get(name.toLowerCase().replace(/[ _-]/g, ''));
  return named && inUnit(named, flags);
}

/** Loads any kernels, and gives the spheroid that the options choose. */
export function shapeFrom(flags: Flags): Shape | undefined {
  for (const file of flags.kernel ?? []) furnsh(file);
  const [re, f] = [numberFlag(flags, 're'), numberFlag(flags, 'f')];
  if (re !== undefined || f !== undefined) {
    if (flags.spheroid !== undefined)
      throw new Problem('give --spheroid, or --re and --f, but not both.');
    if (re === undefined || f === undefined) throw new Problem('--re and --f go together.');
    if (re <= 0 || f >= 1)
      throw new Problem(
        `--re must be positive, and --f less than 1. For an inverse flattening, write --f 1/${f > 1 ? f : 298.257}.`,
      );
    return { re, f };
  }
  if (flags.spheroid !== undefined) {
    const shape = namedShape(flags.spheroid, flags);
    if (shape) return shape;
    throw new Problem(
      `--spheroid must be WGS84 or GRS80, but it is ${quoted(flags.spheroid)}. For another, give --re and --f, or --body and --kernel.`,
    );
  }
  if (!flags.kernel) return undefined;
  if (flags.body === undefined)
    throw new Problem('--kernel needs --body, to say whose radii to take.');
  return inUnit(spheroid(flags.body), flags);
}

/** Refuses the options of shape and body that would have no effect. */
export function checkShapeFlags(
  flags: Flags,
  uses: { shape: boolean; body: boolean; namedShape?: boolean },
  use: string,
): void {
  const inKilometres =
    flags.spheroid !== undefined || (flags.kernel !== undefined && flags.re === undefined);
  const effects: Partial<Record<FlagName, boolean>> = {
    ...{ spheroid: uses.shape, re: uses.shape, f: uses.shape, kernel: uses.shape },
    body: uses.body || (uses.shape && flags.kernel !== undefined),
    metres: uses.namedShape || inKilometres || flags.re !== undefined,
  };
  allowOnly(
    flags,
    (Object.keys(OPTIONS) as FlagName[]).filter((name) => effects[name] ?? true),
    use,
  );
}

export function caseOptions(
  flags: Flags,
  routine: RoutineName,
): ValidateOptions & { shape?: Shape } {
  const { shared, takesBody } = ROUTINES[routine];
  checkShapeFlags(
    flags,
    { shape: shared === 'spheroid', body: takesBody },
    `${routine} with these options`,
  );
  return {
    regions: flags.regions?.split(',').map((name) => name.trim() as Region),
    shape: shapeFrom(flags),
    body: flags.body,
    count: numberFlag(flags, 'count'),
    seed: numberFlag(flags, 'seed'),
    tolerance: numberFlag(flags, 'tolerance'),
  };
}

export function tableOptions(flags: Flags): Pick<TableOptions, 'columns' | 'encoding' | 'decimal'> {
  if (flags.degrees && flags.radians)
    throw new Problem('give --degrees or --radians, but not both.');
  const { decimal } = flags;
  if (decimal !== undefined && decimal !== 'point' && decimal !== 'comma')
    throw new Problem(`--decimal must be point or comma, but it is ${quoted(decimal)}.`);
  return {
    columns: flags.columns?.split(','),
    encoding: flags.encoding,
    decimal: decimal && (decimal === 'point' ? '.' : ','),
  };
}
