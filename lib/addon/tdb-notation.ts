// Calendar text in TDB, which needs no leap seconds.
import type { Notation } from '../core/edges.js';
import * as ask from './ask.js';

/** Such as "2000 JAN 01 12:00:00.000 TDB". Without its scale, it would be read again as UTC. */
export const TDB: Notation = {
  write(et, decimals) {
    // CSPICE's own text has three decimals, and cuts off the rest.
    const whole = Math.floor(et);
    const [carry, fraction] = (et - whole).toFixed(decimals).split('.');
    return `${ask.calendar(whole + Number(carry)).slice(0, -3)}${fraction} TDB`;
  },
  read(text) {
    try {
      return ask.timeOfTdb(text.replace(/ TDB$/, ''));
    } catch {
      return NaN;
    }
  },
};
