import { finite, flag, integer, text } from '../core/arguments.js';
import { OUTPUT } from '../core/engine.js';
import { vector3, vector6 } from '../core/results.js';
import type { Numbers, Rectangular, State } from '../core/types.js';
import { invoke, invokeRow, position } from './invoke.js';

/** An aberration correction: light time (`LT`, or converged, `CN`), stellar (`+S`), for transmission (`X`). */
export type Correction = 'NONE' | `${'' | 'X'}${'LT' | 'CN'}${'' | '+S'}` | (string & {});

/** Range (km), azimuth and elevation (radians), and their rates per second. */
export type AzElState = [
  range: number,
  az: number,
  el: number,
  rangeRate: number,
  azRate: number,
  elRate: number,
];

/** @internal */
export function lookupNames(
  routine: string,
  targ: unknown,
  ref: unknown,
  abcorr: unknown,
  obs: unknown,
): string[] {
  return [
    text(routine, 'targ', targ),
    text(routine, 'ref', ref),
    text(routine, 'abcorr', abcorr),
    text(routine, 'obs', obs),
  ];
}

const withLightTime = <T>([state, lt]: [T, number]): { state: T; lt: number } => ({ state, lt });

/**
 * The state (km, km/s) of `targ` as seen from `obs` in the frame `ref` at `et` (TDB seconds past
 * J2000), and the one-way light time `lt` in seconds. Bodies are names, or IDs as text.
 * @throws SpiceError `SPICE(NOLOADEDFILES)` or `SPICE(SPKINSUFFDATA)` if no loaded ephemeris covers
 * it; `SPICE(IDCODENOTFOUND)`; `SPICE(UNKNOWNFRAME)`; `SPICE(INVALIDOPTION)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkezr_c.html
 */
export function spkezr(
  targ: string,
  et: number,
  ref: string,
  abcorr: Correction,
  obs: string,
): { state: State; lt: number } {
  const frame = invokeRow('spkezr', lookupNames('spkezr', targ, ref, abcorr, obs), [
    finite('spkezr', 'et', et),
  ]);
  return { state: vector6(frame, OUTPUT), lt: frame[OUTPUT + 6] };
}

/**
 * As `spkezr`, for the position (km) alone.
 * @throws SpiceError as `spkezr` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkpos_c.html
 */
export function spkpos(
  targ: string,
  et: number,
  ref: string,
  abcorr: Correction,
  obs: string,
): { position: Rectangular; lt: number } {
  const frame = invokeRow('spkpos', lookupNames('spkpos', targ, ref, abcorr, obs), [
    finite('spkpos', 'et', et),
  ]);
  return { position: vector3(frame, OUTPUT), lt: frame[OUTPUT + 3] };
}

/**
 * As `spkezr` (km, km/s, seconds), by the bodies' IDs and with no correction.
 * @throws SpiceError as `spkezr` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkgeo_c.html
 */
export function spkgeo(
  targ: number,
  et: number,
  ref: string,
  obs: number,
): { state: State; lt: number } {
  return withLightTime<State>(
    invoke('spkgeo', { targ: integer, et: finite, ref: text, obs: integer }, targ, et, ref, obs),
  );
}

/**
 * As `spkezr` (km, km/s, seconds), for an observer fixed at `obspos` (km) from the body `obsctr` in the frame `obsref`.
 * @param refloc Where the light time to `outref`'s orientation is taken: `'OBSERVER'`, `'TARGET'` or `'CENTER'`.
 * @throws SpiceError as `spkezr` does; `SPICE(NOTSUPPORTED)` for another `refloc`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkcpo_c.html
 */
export function spkcpo(
  target: string,
  et: number,
  outref: string,
  refloc: string,
  abcorr: Correction,
  obspos: Numbers,
  obsctr: string,
  obsref: string,
): { state: State; lt: number } {
  const checks = {
    target: text,
    et: finite,
    outref: text,
    refloc: text,
    abcorr: text,
    obspos: position,
    obsctr: text,
    obsref: text,
  };
  return withLightTime<State>(
    invoke('spkcpo', checks, target, et, outref, refloc, abcorr, obspos, obsctr, obsref),
  );
}

/**
 * Range (km), azimuth, elevation (radians) and their rates per second, for an observer fixed at
 * `obspos` (km) from the body `obsctr` in its body-fixed frame `obsref`. Azimuth starts at north.
 * @param method `'ELLIPSOID'`: "up" is the normal of the body's ellipsoid.
 * @param azccw Whether azimuth grows counter-clockwise; `false` is a compass's sense.
 * @param elplsz Whether elevation grows upwards.
 * @throws SpiceError as `spkezr` does; `SPICE(INVALIDFRAME)` unless `obsref` is centred on `obsctr`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/azlcpo_c.html
 */
export function azlcpo(
  method: 'ELLIPSOID' | (string & {}),
  target: string,
  et: number,
  abcorr: Correction,
  azccw: boolean,
  elplsz: boolean,
  obspos: Numbers,
  obsctr: string,
  obsref: string,
): { state: AzElState; lt: number } {
  const checks = {
    method: text,
    target: text,
    et: finite,
    abcorr: text,
    azccw: flag,
    elplsz: flag,
    obspos: position,
    obsctr: text,
    obsref: text,
  };
  return withLightTime<AzElState>(
    invoke('azlcpo', checks, method, target, et, abcorr, azccw, elplsz, obspos, obsctr, obsref),
  );
}
