// The options that say how to read a table.
import type { Conventions } from '../../tables/fields.js';
import { parseBoolean } from '../../tables/numbers.js';
import { Problem, quoted } from '../../tables/problem.js';
import type { TableOptions } from '../../tables/table.js';
import { choiceFlag, type Flags } from '../command.js';
import type { Shape, ShapeFlags } from './shape.js';

export const TABLE_OPTIONS = {
  columns: { value: 'A,B,C', help: 'the columns in order, for a table without our names' },
  decimal: { value: 'MARK', help: 'point or comma, where the file leaves it in doubt' },
  encoding: { value: 'NAME', help: 'such as shift_jis, for text that is not Unicode' },
} as const;

export const ANGLE_OPTIONS = {
  degrees: { help: 'angles are in degrees, unless the table says otherwise' },
  radians: { help: 'or in radians, which is the default' },
  azccw: { value: 'BOOL', help: 'whether azimuth grows counter-clockwise' },
  elplsz: { value: 'BOOL', help: 'whether elevation grows towards +z' },
} as const;

export type TableFlags = Flags<typeof TABLE_OPTIONS & typeof ANGLE_OPTIONS>;

export function booleanFlag(flags: TableFlags, name: 'azccw' | 'elplsz'): boolean | undefined {
  const given = flags[name];
  const value = given === undefined ? undefined : parseBoolean(given);
  if (given !== undefined && value === undefined)
    throw new Problem(`--${name} must be true or false, but it is ${quoted(given)}.`);
  return value;
}

export function tableOptions(
  flags: TableFlags,
): Pick<TableOptions, 'columns' | 'encoding' | 'decimal'> {
  if (flags.degrees && flags.radians)
    throw new Problem('give --degrees or --radians, but not both.');
  const decimal = choiceFlag('decimal', flags.decimal, ['point', 'comma']);
  return {
    columns: flags.columns?.split(','),
    encoding: flags.encoding,
    decimal: decimal && (decimal === 'point' ? '.' : ','),
  };
}

/** What the options say of numbers whose columns do not. */
export const conventionsFrom = (flags: TableFlags & ShapeFlags, shape?: Shape): Conventions => ({
  degrees: flags.degrees ?? (flags.radians && false),
  lengths: flags.metres ? 'm' : shape?.unit,
});

export const SERIES_OPTIONS = {
  'time-scale': {
    value: 'NAME',
    help: 'UTC, TDB, TT, TAI or GPS (UTC for text, and TDB for numbers)',
  },
  metres: { help: 'lengths with no unit are in metres' },
} as const;
