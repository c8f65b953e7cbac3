/** A spheroid's shape, with the figures that the formulas derive from it. */
export interface Spheroid {
  readonly re: number;
  readonly f: number;
  /** The squared eccentricity f(2 - f), and 1 minus that. */
  readonly e2: number;
  readonly oneMinusE2: number;
  /** Of the meridian ellipse, with semi-axes a ≥ b, these are b/a, b²/a and a - b²/a. */
  readonly axisRatio: number;
  readonly leastRadius: number;
  readonly evolute: number;
}

export function spheroidOf(re: number, f: number): Spheroid {
  const ratio = 1 - f;
  const e2 = f * (2 - f);
  const oneMinusE2 = Math.abs(f) < 0.25 ? 1 - e2 : ratio * ratio;
  return {
    re,
    f,
    e2,
    oneMinusE2,
    axisRatio: f >= 0 ? ratio : 1 / ratio,
    leastRadius: f >= 0 ? re * oneMinusE2 : re / ratio,
    evolute: f >= 0 ? re * e2 : re * -f * ((2 - f) / ratio),
  };
}
