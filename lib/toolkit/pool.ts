import { finite, integer, list, outOfRange, shortText, text } from '../core/arguments.js';
import type { Numbers } from '../core/types.js';
import { invoke } from './invoke.js';

const poolString = (routine: string, name: string, value: unknown): string =>
  shortText(routine, name, value, 80);

function get<T>(routine: string, name: string, start: number): T[] | undefined {
  return invoke(routine, { name: text, start: integer }, name, start);
}

function eachOf<T>(check: (routine: string, name: string, value: unknown) => T, what: string) {
  return (routine: string, name: string, values: unknown): T[] => {
    const items = list(routine, name, values, undefined, what);
    // CSPICE would store a variable that it cannot read back.
    if (items.length === 0) throw outOfRange(routine, name, 'at least one value', values);
    return Array.from(items, (item, i) => check(routine, `${name}[${i}]`, item));
  };
}

/**
 * All the numbers of a pool variable from index `start` on, or undefined if there is no such numeric
 * variable.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/gdpool_c.html
 */
export function gdpool(name: string, start = 0): number[] | undefined {
  return get('gdpool', name, start);
}

/**
 * As `gdpool`, with each number rounded to an integer.
 * @throws SpiceError `SPICE(INTOUTOFRANGE)` if one does not fit in 32 bits.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/gipool_c.html
 */
export function gipool(name: string, start = 0): number[] | undefined {
  return get('gipool', name, start);
}

/**
 * All the strings of a pool variable from index `start` on, or undefined if there is no such string
 * variable.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/gcpool_c.html
 */
export function gcpool(name: string, start = 0): string[] | undefined {
  return get('gcpool', name, start);
}

/**
 * Assigns numbers to a pool variable, until `kclear` or a later assignment.
 * @throws SpiceError `SPICE(BADVARNAME)` past 32 characters; `SPICE(NOMOREROOM)` if the pool is full.
 * @throws RangeError for no values, NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pdpool_c.html
 */
export function pdpool(name: string, values: Numbers): void {
  const doubles = (...args: [string, string, unknown]): Float64Array =>
    Float64Array.from(eachOf(finite, 'numbers')(...args));
  invoke('pdpool', { name: text, values: doubles }, name, values);
}

/**
 * As `pdpool`, for 32-bit integers.
 * @throws SpiceError as `pdpool` does; RangeError for any other number.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pipool_c.html
 */
export function pipool(name: string, values: Numbers): void {
  invoke('pipool', { name: text, values: eachOf(integer, 'integers') }, name, values);
}

/**
 * As `pdpool`, for strings. The pool drops their trailing spaces.
 * @throws SpiceError as `pdpool` does; RangeError for a string over 80 bytes, which CSPICE would cut.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pcpool_c.html
 */
export function pcpool(name: string, values: readonly string[]): void {
  invoke('pcpool', { name: text, values: eachOf(poolString, 'strings') }, name, values);
}
