// When Mars stood 10° above the Goldstone antenna DSS-14 in 2005, and that year's eclipses.
//   node examples/lessons/passes.js [kernel files]
import * as spice from 'node-cspice/native';
import { kernelsOr } from './kernels.js';
import { draw, steps } from './picture.js';

spice.loadLeapSeconds();
spice.furnsh(
  await kernelsOr([
    'de440s.bsp',
    'pck00011.tpc',
    'earth_latest_high_prec.bpc',
    'earthstns_itrf93_050714.bsp',
    'earth_topo_050714.tf',
  ]),
);

const DAY = spice.spd();
const year = ['2005-01-01', '2006-01-01'].map((date) => spice.toEt(date));
const utc = (et) => spice.et2utc(et, 'ISOC', 0);

// de440s.bsp has the barycentre of Mars and its moons, which is within a metre of the planet's centre.
const MARS = 'MARS BARYCENTER';
// In the station's frame, z is up, so latitude is elevation. The step must be shorter than the
// 12 hours for which the elevation keeps rising or falling, or passes are missed without a word.
const elevation = [MARS, 'DSS-14_TOPO', 'CN+S', 'DSS-14', 'LATITUDINAL', 'LATITUDE'];
const passes = spice.gfposc(...elevation, '>', 10 * spice.rpd(), 0, 3 * 3600, year);
console.log(
  `${spice.intervals(passes).length} passes, ${(spice.wnsumd(passes).meas / 3600).toFixed(1)} hours in all`,
);

// A window that one search gives can confine the next.
const [highest] = spice.gfposc(...elevation, 'ABSMAX', 0, 0, 3 * 3600, passes);
console.log(`highest at ${utc(highest)}`);

// An eclipse is the Sun hidden, in part or whole, from the centre of the Earth or of the Moon.
// Here the step must be shorter than the eclipse itself: one under 10 minutes could be missed.
const shape = (body) => [body, 'ELLIPSOID', `IAU_${body}`];
const hidden = (front, observer) =>
  spice.gfoclt('ANY', ...shape(front), ...shape('SUN'), 'LT', observer, 600, year);
const eclipses = { solar: hidden('MOON', 'EARTH'), lunar: hidden('EARTH', 'MOON') };
for (const [kind, window] of Object.entries(eclipses)) {
  for (const [start, stop] of spice.intervals(window))
    console.log(`${kind} eclipse from ${utc(start)} to ${utc(stop)}`);
}

// Each day's share of a window, as upright strokes.
const byDay = (window) =>
  steps(0, 364, 1).flatMap((day) => {
    const midnight = year[0] + day * DAY;
    return spice
      .intervals(spice.wnintd(window, [midnight, midnight + DAY]))
      .map((ends) => ends.map((et) => [day, (et - midnight) / 3600]));
  });

draw(
  'passes.svg',
  'Mars over DSS-14 in 2005, and the eclipses of that year',
  ['days from 1 January', [...steps(0, 330, 30), 365]],
  ['hour (UTC)', steps(0, 24, 3)],
  [
    { colour: '#e08a5c', width: 1.2, label: 'Mars above 10°', lines: byDay(passes) },
    { colour: '#111', width: 5, label: 'solar eclipse', lines: byDay(eclipses.solar) },
    { colour: '#0072b2', width: 5, label: 'lunar eclipse', lines: byDay(eclipses.lunar) },
  ],
);
