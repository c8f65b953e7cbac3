// Calendar text in TDB, which needs no leap seconds.
import type { Notation } from './edges.js';

interface Calendar {
  /** As `etcal`: three decimals, with the rest cut off. */
  calendar(et: number): string;
  /** The ephemeris time of a date in TDB. Throws if it cannot be read. */
  timeOfTdb(date: string): number;
}

/** Such as "2000 JAN 01 12:00:00.000 TDB". Without its scale, it would be read again as UTC. */
export const tdbNotation = (engine: Calendar): Notation => ({
  write(et, decimals) {
    const whole = Math.floor(et);
    const [carry, fraction] = (et - whole).toFixed(decimals).split('.');
    return `${engine.calendar(whole + Number(carry)).slice(0, -3)}${fraction} TDB`;
  },
  read(text) {
    try {
      return engine.timeOfTdb(text.replace(/ TDB$/, ''));
    } catch {
      return NaN;
    }
  },
});
