// A table whose rows are at times.
import type { Routines } from '../engine.js';
import type { Wish } from '../tables/fields.js';
import { namesOf, rateNamesOf, TIME, type Wanted } from '../tables/headers.js';
import type { Row } from '../tables/records.js';
import type { Table, TableOptions } from '../tables/table.js';
import { contextReader, type Context, type FactName } from './context.js';
import { contextInHeader } from './header-context.js';
import { TimeColumn, type Epoch } from './time-column.js';
import { ensureLeapSeconds } from './times.js';
import type { TimeScale } from './types.js';

export const STATE_WISHES: Wish[] = [false, true].flatMap((isRate) =>
  [...'xyz'].map((coordinate) => ({
    coordinate,
    isRate,
    kind: 'length',
    wanted: isRate ? rateNamesOf(coordinate, `v${coordinate}`) : namesOf(coordinate),
  })),
);

/** How to know the header of a table of times and these values, or to do without one. */
export const expecting = (values: Wanted[]): TableOptions => ({
  required: [TIME, ...values],
  headless: [['time', ...values.map(([own]) => own)]],
  allowJson: true,
});

export class Series {
  /** The columns of the time and of the context. */
  readonly places: number[];
  readonly contextOf: (row: Row) => Context;
  private readonly times: TimeColumn;

  constructor(spice: Routines, table: Table, facts: FactName[], given: Context) {
    ensureLeapSeconds(spice);
    this.times = new TimeColumn(spice, table);
    const state = STATE_WISHES.flatMap(({ wanted }) => table.find(wanted) ?? []);
    const inHeader = {
      'time-scale': this.times.scale?.toUpperCase(),
      ...contextInHeader(spice, table, state),
    };
    const { places, read } = contextReader(spice, table, [...facts, 'time-scale'], given, inHeader);
    this.contextOf = read;
    this.places = [...this.times.places, ...places];
  }

  /** The row's time, or another that is written as it is. */
  epochOf(row: Row, text?: string): Epoch {
    return this.times.read(row, this.contextOf(row)['time-scale'] as TimeScale, text);
  }
}
