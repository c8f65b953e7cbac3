// The options that choose a spheroid.
import type { GeodeticSystem } from '../../../core/types.js';
import { GRS80, WGS84 } from '../../../extras/systems.js';
import type { Routines } from '../../engine.js';
import { Problem, quoted } from '../../tables/problem.js';
import { numberFlag, refuseFlags, type Flags } from '../command.js';
import { KERNEL_OPTION } from './kernels.js';

export const SHAPE_OPTIONS = {
  spheroid: { value: 'NAME', help: 'WGS84 or GRS80, in km' },
  re: { value: 'R', help: "any other spheroid's equatorial radius" },
  f: { value: 'F', help: 'its flattening, which may be a fraction such as 1/298.257' },
  body: { value: 'NAME', help: 'a body: its sense of longitude, and with --kernel its radii' },
  ...KERNEL_OPTION,
  metres: { help: 'lengths are in metres, those of a named or loaded spheroid too' },
} as const;

export type ShapeFlags = Flags<typeof SHAPE_OPTIONS>;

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
const inUnit = ({ re, f }: GeodeticSystem, flags: ShapeFlags): Shape =>
  flags.metres ? { re: re * 1000, f, unit: 'm' } : { re, f, unit: 'km' };

export function namedShape(name: string, flags: ShapeFlags): Shape | undefined {
  const named = NAMED.get(name.toLowerCase().replace(/[ _-]/g, ''));
  return named && inUnit(named, flags);
}

/** Loads any kernels, and gives the spheroid that the options choose. */
export function shapeFrom(spice: Routines, flags: ShapeFlags): Shape | undefined {
  for (const file of flags.kernel ?? []) spice.furnsh(file);
  const [re, f] = [numberFlag('re', flags.re), numberFlag('f', flags.f)];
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
  return inUnit(spice.spheroid(flags.body), flags);
}

/** Refuses the options of shape and body that would have no effect. */
export function checkShapeFlags(
  flags: ShapeFlags,
  uses: { shape: boolean; body: boolean; lengths?: boolean },
  use: string,
): void {
  const inKilometres =
    flags.spheroid !== undefined || (flags.kernel !== undefined && flags.re === undefined);
  const effects: Record<string, boolean> = {
    ...{ spheroid: uses.shape, re: uses.shape, f: uses.shape, kernel: uses.shape },
    body: uses.body || (uses.shape && flags.kernel !== undefined),
    metres: uses.lengths || inKilometres || flags.re !== undefined,
  };
  refuseFlags(flags, (name) => effects[name] === false, use);
}
