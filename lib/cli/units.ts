import { isAngle } from '../core/routines.js';
import type { Table } from '../tables/table.js';

/** Refuses a header whose units, such as `lat (deg)` or `alt_m`, are not those in use. */
export function checkUnits(
  table: Table,
  columns: [place: number, coordinate: string][],
  degrees: boolean,
  lengthUnit: 'km' | 'm' | undefined,
): void {
  let length = lengthUnit;
  let time: string | undefined;
  for (const [place, coordinate] of columns) {
    const { unit, per } = table.unitsOf(place);
    const refuse = (advice: string): Error =>
      table.headerProblem(`${table.describe(place)} ${advice}`);
    time ??= per;
    if (per !== undefined && per !== time)
      throw refuse(`is per ${per}, but another rate is per ${time}.`);
    if (unit === undefined) continue;
    if (unit === 'other' || isAngle(coordinate) !== (unit === 'deg' || unit === 'rad')) {
      throw refuse(
        `has a unit that ${coordinate} cannot be read in. Use deg, rad, km or m, or leave the unit out.`,
      );
    }
    if (unit === 'deg' || unit === 'rad') {
      if (degrees !== (unit === 'deg'))
        throw refuse(
          degrees ? 'is in radians. Leave out --degrees.' : 'is in degrees. Pass --degrees.',
        );
      continue;
    }
    length ??= unit;
    if (unit === length) continue;
    if (!lengthUnit) throw refuse(`is in ${unit}, but another column is in ${length}.`);
    throw refuse(
      `is in ${unit}, but the spheroid is in ${length}. ${unit === 'm' ? 'Pass' : 'Leave out'} --metres.`,
    );
  }
}
