// Two-line element sets for the tests. The figures are invented.
export const WGS72 = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1];
export const DAY = 86_400;
export const EPOCH = 7.6e8;

/** Elements as `getelm` gives them, from the heights of perigee and apogee in km. */
export function elementsOf({
  perigee,
  apogee = perigee,
  drag = 0,
  angles = [1.7, 2.1, 1.4, 4.9],
  epoch = EPOCH,
}) {
  const axis = 1 + (perigee + apogee) / 2 / WGS72[6];
  const eccentricity = (apogee - perigee) / 2 / WGS72[6] / axis;
  const [inclination, node, argument, anomaly] = angles;
  const motion = WGS72[3] / axis ** 1.5;
  return [0, 0, drag, inclination, node, eccentricity, argument, anomaly, motion, epoch];
}
