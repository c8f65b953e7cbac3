// The --from and --to of convert.
import type { SystemName } from '../../../core/routines.js';
import type { System } from '../../../core/types.js';
import type { Flags } from '../command.js';
import { namedShape, type Shape, type ShapeFlags } from './shape.js';
import { booleanFlag, type TableFlags } from './table.js';
import { Problem, quoted } from '../../tables/problem.js';

export interface End {
  name: SystemName;
  system: System;
  shape?: Shape;
  /** The arguments of this system's routines, before and after the points. */
  before: string[];
  after: (number | boolean)[];
}

export const SYSTEM_OPTIONS = {
  from: { value: 'SYSTEM', help: "the table's system" },
  to: { value: 'SYSTEM', help: 'the system to write' },
} as const;

const SYSTEMS =
  'rectangular, latitudinal, spherical, cylindrical, geodetic, planetographic, azel, WGS84 or GRS80';

export function endOf(
  side: 'from' | 'to',
  flags: Flags<typeof SYSTEM_OPTIONS> & ShapeFlags & TableFlags,
  chosen: Shape | undefined,
): End {
  const given = flags[side];
  if (given === undefined) throw new Problem(`convert needs --${side}: ${SYSTEMS}.`);
  const named = namedShape(given, flags);
  const name = named ? 'geodetic' : given.toLowerCase();
  if (
    name === 'rectangular' ||
    name === 'latitudinal' ||
    name === 'spherical' ||
    name === 'cylindrical'
  ) {
    return { name, system: name, before: [], after: [] };
  }
  if (name === 'azel') {
    const [azccw, elplsz = true] = [booleanFlag(flags, 'azccw'), booleanFlag(flags, 'elplsz')];
    if (azccw === undefined)
      throw new Problem(
        'azel needs --azccw true (azimuth counter-clockwise about +z) or --azccw false (clockwise).',
      );
    return { name, system: { system: name, azccw, elplsz }, before: [], after: [azccw, elplsz] };
  }
  if (name !== 'geodetic' && name !== 'planetographic')
    throw new Problem(`--${side} must be ${SYSTEMS}, but it is ${quoted(given)}.`);
  const shape = named ?? chosen;
  if (!shape)
    throw new Problem(
      `${name} needs a spheroid: --spheroid WGS84, or --re and --f, or --body and --kernel.`,
    );
  const { re, f } = shape;
  if (name === 'geodetic')
    return { name, system: { system: name, re, f }, shape, before: [], after: [re, f] };
  if (flags.body === undefined)
    throw new Problem('planetographic needs --body, which sets the sense of longitude.');
  return {
    name,
    system: { system: name, body: flags.body, re, f },
    shape,
    before: [flags.body],
    after: [re, f],
  };
}
