// Checks the arguments that a call's points share, with CSPICE's codes and in CSPICE's order,
// and sets them where the formulas look.
import { SHARED } from '../core/engine.js';
import { SpiceError } from '../core/errors.js';
import { ROUTINES, type RoutineName } from '../core/routines.js';
import { isBodyId, longitudeSign } from './bodies.js';
import { sense } from './formula.js';
import { spheroid } from './spheroid.js';

function badSpheroid(name: RoutineName, caller: string, re: number, f: number): SpiceError {
  const geodeticJacobian = name === 'drdgeo' || name === 'dgeodr';
  if (f >= 1 && (re > 0 || geodeticJacobian)) {
    return new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      caller,
      `Flattening coefficient was ${f}; it must be less than 1.`,
    );
  }
  const code = geodeticJacobian ? 'SPICE(BADRADIUS)' : 'SPICE(VALUEOUTOFRANGE)';
  return new SpiceError(code, caller, `Equatorial radius was ${re}; it must be positive.`);
}

function unknownBody(caller: string, body: string): SpiceError {
  if (body === '') return new SpiceError('SPICE(EMPTYSTRING)', caller, 'The body name is empty.');
  return new SpiceError(
    isBodyId(body) ? 'SPICE(MISSINGDATA)' : 'SPICE(IDCODENOTFOUND)',
    caller,
    `The pure engine does not know the longitude sense of body ${JSON.stringify(body)}. It knows ` +
      'the Sun, the Moon, the planets and Pluto. Other bodies need the native engine and a PCK.',
  );
}

export function sharedArguments(
  name: RoutineName,
  caller: string,
  frame: Float64Array,
): (body: string) => void {
  const { shared, takesBody } = ROUTINES[name];
  return (body) => {
    sense.lon = shared === 'senses' && frame[SHARED] === 0 ? -1 : 1;
    sense.lat = shared === 'senses' && frame[SHARED + 1] === 0 ? -1 : 1;
    if (shared !== 'spheroid') return;
    const re = frame[SHARED];
    const f = frame[SHARED + 1];
    const sign = takesBody ? longitudeSign(body) : 1;
    if (sign === undefined && !isBodyId(body)) throw unknownBody(caller, body);
    if (re <= 0 || f >= 1) throw badSpheroid(name, caller, re, f);
    if (sign === undefined) throw unknownBody(caller, body);
    sense.lon = sign;
    spheroid.set(re, f);
  };
}
