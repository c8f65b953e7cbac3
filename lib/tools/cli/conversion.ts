// Converts a table's rows from one system of coordinates to another.
import {
  COORDINATES,
  isAngle,
  isLatitude,
  routineBetween,
  type SystemName,
} from '../../core/routines.js';
import type { Routines } from '../engine.js';
import type { Field } from '../tables/fields.js';
import { quoted, warn } from '../tables/problem.js';
import type { Row } from '../tables/records.js';
import type { Table } from '../tables/table.js';
import { contextReader } from '../trajectories/context.js';
import { contextInHeader } from '../trajectories/header-context.js';
import type { End } from './options/systems.js';

/** Converts rows of 3 or 6 numbers, in radians. An error carries the row's index. */
function convertRows(
  spice: Routines,
  rows: Float64Array,
  width: number,
  from: End,
  to: End,
): Float64Array {
  if (JSON.stringify(from.system) === JSON.stringify(to.system)) return rows;
  if (width === 6) return spice.batch.convertState(rows, from.system, to.system);
  const step = (
    points: Float64Array,
    end: End,
    source: SystemName,
    target: SystemName,
  ): Float64Array => {
    const routine = routineBetween(source, target, false);
    return routine
      ? (spice.batch[routine] as (...args: unknown[]) => Float64Array)(
          ...end.before,
          points,
          ...end.after,
        )
      : points;
  };
  return step(step(rows, from, from.name, 'rectangular'), to, 'rectangular', to.name);
}

function warnOfInertial(table: Table, frame: string): void {
  warn(
    `${table.source.name} is in ${frame}, which does not turn with the body, so the results are not places on it.`,
  );
}

/** An OEM or a Horizons table must be in a frame and a time scale that can be placed. */
function contextChecker(
  spice: Routines,
  table: Table,
  fields: Field[],
  to: End,
): (row: Row) => void {
  if (table.kind === 'table') {
    const { frame = '' } = contextInHeader(
      spice,
      table,
      fields.map(({ place }) => place),
    );
    if (to.shape && /^(ECLIPJ2000|J2000|ICRF)$/.test(frame)) warnOfInertial(table, frame);
    return () => {};
  }
  const [scales, frames] = [
    contextReader(spice, table, ['time-scale'], {}),
    contextReader(spice, table, ['frame'], {}),
  ];
  let hasWarned = !to.shape;
  return (row) => {
    scales.read(row);
    // Geodetic coordinates are what any terrestrial frame is for.
    if (/^ITRF/i.test(row.cells[frames.places[0]])) return;
    const { frame } = frames.read(row);
    if (hasWarned || !frame!.endsWith('J2000')) return;
    warnOfInertial(table, frame!);
    hasWarned = true;
  };
}

export function rowConverter(
  spice: Routines,
  table: Table,
  fields: Field[],
  from: End,
  to: End,
  degrees: boolean,
): (rows: Row[]) => Float64Array {
  const width = fields.length;
  const checkContext = contextChecker(spice, table, fields, to);
  const outFactors = fields.map((_, k) =>
    degrees && isAngle(COORDINATES[to.name][k % 3]) ? 180 / Math.PI : 1,
  );
  const lat = COORDINATES[from.name].findIndex(isLatitude);
  // For a pole written as 1.571 radians.
  const isInRadians = fields[lat]?.unit.name === 'rad';
  const margin = isInRadians ? 1e-3 : 1e-9;
  const middle = from.name === 'spherical' ? Math.PI / 2 : 0;
  return (rows) => {
    const input = new Float64Array(width * rows.length);
    rows.forEach((row, i) => {
      checkContext(row);
      for (let k = 0; k < width; k++) input[width * i + k] = fields[k].read(row);
      if (lat < 0 || Math.abs(input[width * i + lat] - middle) <= Math.PI / 2 + margin) return;
      const hint = isInRadians
        ? 'If it is in degrees, pass --degrees.'
        : 'Are the columns swapped?';
      throw table.problem(
        row,
        fields[lat].place,
        `${quoted(row.cells[fields[lat].place])} is beyond the pole. ${hint}`,
      );
    });
    let output: Float64Array;
    try {
      output = convertRows(spice, input, width, from, to);
    } catch (error) {
      const { index, code, message } = error as Error & { index?: number; code?: string };
      throw index === undefined
        ? error
        : table.problem(rows[index], undefined, `${code ? `${code} ` : ''}${message}`);
    }
    for (let i = 0; i < output.length; i++) {
      output[i] *= outFactors[i % width];
      if (!Number.isFinite(output[i]))
        throw table.problem(
          rows[Math.floor(i / width)],
          undefined,
          'the result is too large for a double.',
        );
    }
    return output;
  };
}
