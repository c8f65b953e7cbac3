import { call } from './call.js';
import { shortText } from '../core/arguments.js';

/** An entry of an EK: one value, a list where the column is declared so, or null. */
export type EkValue = string | number | string[] | number[] | null;

type Copy = [
  columns: [name: string, isText: number, isList: number][],
  sizes: number[],
  numbers: number[],
  texts: string[],
];

/**
 * The rows that a query finds in the loaded EKs. Each has the selected columns, under their names
 * as the query writes them. Times are in TDB seconds past J2000.
 * @param query Such as `'SELECT EVT_TIME, EVENT FROM EVENTS WHERE ORBIT > 3 ORDER BY EVT_TIME'`.
 * @throws SpiceError `SPICE(BADQUERY)`, which says what is wrong with it; `SPICE(NOLOADEDFILES)`.
 * @throws RangeError for more than 2^24 entries and values.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/req/ek.html
 */
export function ekQuery(query: string): Record<string, EkValue>[] {
  const [columns, sizes, numbers, texts] = call<Copy>(
    'ekQuery',
    shortText('ekQuery', 'query', query, 2000),
  );
  const taken = [0, 0];
  const rows: Record<string, EkValue>[] = [];
  for (let at = 0; at < sizes.length;) {
    const entries = columns.map(([name, isText, isList]): [string, EkValue] => {
      const size = sizes[at++];
      // A null entry has one value, as a filler.
      const values = (isText ? texts : numbers).slice(
        taken[isText],
        (taken[isText] += Math.abs(size)),
      );
      return [name, size < 0 ? null : isList ? values : values[0]];
    });
    rows.push(Object.fromEntries(entries));
  }
  return rows;
}
