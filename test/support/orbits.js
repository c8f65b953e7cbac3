// True orbits, and the rounded tables that a user might have of them.
import { conics } from 'node-cspice/native';

const GM = 398600.4418;
/** 1 March 2024, where a double holds a time to 0.12 µs. */
export const START = 762_523_200;

export const kepler =
  (periapsis = 6800, eccentricity = 0.001) =>
  (et) =>
    conics([periapsis, eccentricity, 0.9, 1, 2, 0, START, GM], et);

/** Gravity with the Earth's bulge, and a thrust along the velocity in km/s². */
function rates([x, y, z, vx, vy, vz], thrust) {
  const r = Math.hypot(x, y, z);
  const bulge = 1.5 * 1.08263e-3 * (6378.137 / r) ** 2;
  const pull = (extra) => (-GM / r ** 3) * (1 + bulge * (extra - 5 * (z / r) ** 2));
  const push = thrust / Math.hypot(vx, vy, vz);
  return [vx, vy, vz, x * pull(1) + push * vx, y * pull(1) + push * vy, z * pull(3) + push * vz];
}

function rungeKutta(state, step, thrust) {
  const ahead = (slope, share) => state.map((value, k) => value + share * step * slope[k]);
  const a = rates(state, thrust);
  const b = rates(ahead(a, 0.5), thrust);
  const c = rates(ahead(b, 0.5), thrust);
  const d = rates(ahead(c, 1), thrust);
  return state.map((value, k) => value + (step * (a[k] + 2 * b[k] + 2 * c[k] + d[k])) / 6);
}

/** A low orbit, integrated second by second, with a burn between two whole seconds after START. */
export function integrated(duration, { from, to, deltaV }) {
  const thrustAt = (second) => (second >= from && second < to ? deltaV / (to - from) : 0);
  const states = [kepler()(START)];
  for (let second = 0; second < duration; second++)
    states.push(rungeKutta(states[second], 1, thrustAt(second)));
  return (et) => {
    const second = Math.floor(et - START);
    return rungeKutta(states[second], et - START - second, thrustAt(second));
  };
}

/** Times from START, for runs of `[count, step]`. */
export function timesOf(...runs) {
  const times = [START];
  for (const [count, step] of runs) {
    const from = times.at(-1);
    for (let i = 1; i <= count; i++) times.push(from + i * step);
  }
  return times;
}

/** Runs of up to `longestRun` equal steps, of anything from 1 ms to 10 minutes. */
export function mixedTimes(count, longestRun, random) {
  const times = [START];
  while (times.length < count) {
    const step = 0.001 * 600_000 ** random.unit();
    for (let left = longestRun * random.unit(); left > 0; left--) times.push(times.at(-1) + step);
  }
  return times.slice(0, count);
}

/** A trajectory's segment, rounded to millimetres and µm/s as published ephemerides are. */
export function tabulate(orbit, times, round = (value, k) => +value.toFixed(k < 3 ? 6 : 9)) {
  const states = new Float64Array(6 * times.length);
  times.forEach((et, i) => states.set(orbit(et).map(round), 6 * i));
  return { center: 'EARTH', frame: 'J2000', epochs: Float64Array.from(times), states };
}
