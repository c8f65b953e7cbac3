// "et" is ephemeris time: TDB seconds past J2000.
import { finite, integer, outOfRange, text } from '../core/arguments.js';
import { invoke } from './invoke.js';

// With more decimal places, CSPICE writes past the end of a buffer and corrupts its own state.
function safePicture(routine: string, name: string, value: unknown): string {
  const picture = text(routine, name, value);
  if (picture.split('.').every((part, i) => i === 0 || part.split('#').length <= 21))
    return picture;
  throw outOfRange(routine, name, 'a picture with at most 20 decimal places in a field', value);
}

/**
 * Ephemeris time (TDB seconds past J2000) from a time in any form that CSPICE reads. It is UTC
 * unless the text says otherwise. For a `Date` or an ISO offset, see `toEt`.
 * @throws SpiceError `SPICE(UNPARSEDTIME)`, `SPICE(BADTIMESTRING)`, `SPICE(NOLEAPSECONDS)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/str2et_c.html
 */
export function str2et(timstr: string): number {
  return invoke('str2et', { timstr: text }, timstr);
}

/**
 * Ephemeris time (TDB seconds past J2000) from a UTC string.
 * @throws SpiceError `SPICE(INVALIDTIMESTRING)`; `SPICE(NOLEAPSECONDS)` without leap seconds.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/utc2et_c.html
 */
export function utc2et(utcstr: string): number {
  return invoke('utc2et', { utcstr: text }, utcstr);
}

/**
 * A UTC string from ephemeris time (TDB seconds past J2000).
 * @param format Calendar (`'C'`), day of year (`'D'`), Julian date (`'J'`), `'ISOC'` or `'ISOD'`.
 * @param prec Decimal places of the seconds, or of the Julian date, from 0 to 14.
 * @throws SpiceError `SPICE(INVALIDTIMEFORMAT)`; `SPICE(MISSINGTIMEINFO)` without leap seconds.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/et2utc_c.html
 */
export function et2utc(
  et: number,
  format: 'C' | 'D' | 'J' | 'ISOC' | 'ISOD' | (string & {}),
  prec: number,
): string {
  return invoke('et2utc', { et: finite, format: text, prec: integer }, et, format, prec);
}

/**
 * Ephemeris time (TDB seconds past J2000) written to a picture, such as `'YYYY-DOY HR:MN:SC.### ::TDB'`.
 * @throws SpiceError `SPICE(MISSINGTIMEINFO)` without leap seconds.
 * @throws RangeError for what CSPICE would cut: a picture or result past 255 characters or 100
 * fields, or a field with more than 20 decimal places.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/timout_c.html
 */
export function timout(et: number, pictur: string): string {
  const write = (picture: string): string =>
    invoke('timout', { et: finite, pictur: safePicture }, et, picture);
  const written = write(pictur);
  // CSPICE drops the end of a long picture silently, so see whether a mark put there survives.
  if (
    Buffer.byteLength(pictur + written) < 100 ||
    write(`${pictur.trimEnd()}\x7f`).endsWith('\x7f')
  )
    return written;
  throw outOfRange(
    'timout',
    'pictur',
    'within the 255 characters and 100 fields that CSPICE keeps of it and of its result',
    pictur,
  );
}

/**
 * Converts between uniform time scales: `'TAI'`, `'GPS'`, `'TT'`, `'TDT'`, `'TDB'` and `'ET'` in
 * seconds past J2000, and `'JDTDT'`, `'JDTDB'` and `'JED'` in days.
 * @throws SpiceError `SPICE(BADTIMETYPE)`; `SPICE(MISSINGTIMEINFO)` without leap seconds.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/unitim_c.html
 */
export function unitim(epoch: number, insys: string, outsys: string): number {
  return invoke('unitim', { epoch: finite, insys: text, outsys: text }, epoch, insys, outsys);
}

/**
 * ET minus UTC, in seconds, at an epoch in seconds past J2000 on the scale `eptype`.
 * @throws SpiceError `SPICE(INVALIDEPOCH)`; `SPICE(KERNELVARNOTFOUND)` without leap seconds.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/deltet_c.html
 */
export function deltet(epoch: number, eptype: 'UTC' | 'ET' | (string & {})): number {
  return invoke('deltet', { epoch: finite, eptype: text }, epoch, eptype);
}

/**
 * Ephemeris time (TDB seconds past J2000) from a clock string of the spacecraft with ID `sc`.
 * @throws SpiceError `SPICE(KERNELVARNOTFOUND)` without its clock kernel; `SPICE(NOTINPART)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/scs2e_c.html
 */
export function scs2e(sc: number, sclkch: string): number {
  return invoke('scs2e', { sc: integer, sclkch: text }, sc, sclkch);
}

/**
 * A clock string of the spacecraft with ID `sc` from ephemeris time (TDB seconds past J2000).
 * @throws SpiceError `SPICE(KERNELVARNOTFOUND)` without its clock kernel; `SPICE(VALUEOUTOFRANGE)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sce2s_c.html
 */
export function sce2s(sc: number, et: number): string {
  return invoke('sce2s', { sc: integer, et: finite }, sc, et);
}

/**
 * Clock ticks, with their fraction, from ephemeris time (TDB seconds past J2000).
 * @throws SpiceError `SPICE(KERNELVARNOTFOUND)` without the clock kernel; `SPICE(VALUEOUTOFRANGE)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sce2c_c.html
 */
export function sce2c(sc: number, et: number): number {
  return invoke('sce2c', { sc: integer, et: finite }, sc, et);
}

/**
 * Ephemeris time (TDB seconds past J2000) from clock ticks.
 * @throws SpiceError `SPICE(KERNELVARNOTFOUND)` without the clock kernel; `SPICE(VALUEOUTOFRANGE)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sct2e_c.html
 */
export function sct2e(sc: number, sclkdp: number): number {
  return invoke('sct2e', { sc: integer, sclkdp: finite }, sc, sclkdp);
}
