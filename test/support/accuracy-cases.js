// The cases over which the accuracy is stated, for the tests and for `npm run accuracy`.
import { ROUTINES } from '../../dist/core/routines.js';
import { drawCases } from '../../dist/validate/coordinates/regions.js';

const OUTSIDE = ['surface', 'orbit', 'deep-space', 'north-pole', 'south-pole', 'date-line', 'axes'];
const SHAPES = [undefined, { re: 60268, f: 0.1 }, { re: 1737.4, f: -0.1 }, { re: 6051.8, f: 0 }];

/** `promised` is the domain of the 8-unit bound; `hard` is the rest. */
export function accuracyCases(routine, count, seed) {
  const draw = (regions, shape, each = count) => [
    ...drawCases(routine, { regions, shape, count: each, seed }),
  ];
  if (ROUTINES[routine].shared !== 'spheroid')
    return { promised: draw([...OUTSIDE, 'interior', 'extreme-scales']), hard: [] };
  return {
    promised: SHAPES.flatMap((shape) =>
      draw([...OUTSIDE, 'extreme-scales'], shape, Math.ceil(count / 2)),
    ),
    hard: draw(['interior', 'flat', 'prolate'], undefined, 2 * count),
  };
}

/**
 * How far a rounding of the input moves the result, from the true latitude and altitude: the size
 * of the body or the point over the smaller radius of curvature there, M + h or N + h. The inverse
 * Jacobians hold 1/(M + h), which that error in latitude moves in turn.
 */
export function conditioning(routine, { re, f }, [, lat, h]) {
  const g2 = Math.cos(lat) ** 2 + ((1 - f) * Math.sin(lat)) ** 2;
  const N = re / Math.sqrt(g2);
  const M = (N * (1 - f) ** 2) / g2;
  const kappa = Math.max(
    1,
    (Math.max(re, re * (1 - f)) + Math.max(0, h)) / Math.min(Math.abs(M + h), Math.abs(N + h)),
  );
  if (!ROUTINES[routine].jacobian || ROUTINES[routine].from !== 'rectangular') return kappa;
  const rateOfM = (3 * M * f * (2 - f) * Math.sin(lat) * Math.cos(lat)) / g2;
  return kappa * (1 + Math.abs(rateOfM / (M + h)));
}
