// The npm package astronomy-engine, with the signatures of CSPICE, for `validate --module`.
// It needs no kernel: it has short series of its own, in au and days of TT.
import * as astronomy from 'astronomy-engine';

const { AstroTime, KM_PER_AU } = astronomy;
const DAY = 86_400;

// TT and TDB differ by less than 2 ms, which is far below what its series can show.
const timeOf = (et) => AstroTime.FromTerrestrialTime(et / DAY);

function fromSun(body, time) {
  const [name] = body.toLowerCase().split(' ');
  const { x, y, z, vx, vy, vz } = astronomy.HelioState(name[0].toUpperCase() + name.slice(1), time);
  return [x, y, z, vx / DAY, vy / DAY, vz / DAY].map((value) => KM_PER_AU * value);
}

/** Geometric states in J2000 only. */
export function spkezr(target, et, frame, abcorr, observer) {
  const [there, here] = [target, observer].map((body) => fromSun(body, timeOf(et)));
  return there.map((value, k) => value - here[k]);
}

/** From J2000 to ECLIPJ2000 only. Its matrices are stored by columns. */
export function pxform() {
  const { rot } = astronomy.Rotation_EQJ_ECL();
  return rot.map((_, row) => rot.map((column) => column[row]));
}

export const str2et = (utc) => new AstroTime(new Date(`${utc}Z`)).tt * DAY;
