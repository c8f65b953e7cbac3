// Planetographic longitude grows westward on a body that spins prograde, and eastward on one that
// does not. The Sun, the Earth and the Moon are eastward by convention. Pluto follows the IAU's
// pole since 2009, as in pck00010.tpc and later.
const EAST = 1;
const WEST = -1;

const BODIES: [name: string, id: number, sign: number][] = [
  ['SUN', 10, EAST],
  ['MERCURY', 199, WEST],
  ['VENUS', 299, EAST],
  ['EARTH', 399, EAST],
  ['MOON', 301, EAST],
  ['MARS', 499, WEST],
  ['JUPITER', 599, WEST],
  ['SATURN', 699, WEST],
  ['URANUS', 799, EAST],
  ['NEPTUNE', 899, WEST],
  ['PLUTO', 999, WEST],
];

const SIGNS = /* @__PURE__ */ new Map(
  /* @__PURE__ */ BODIES.flatMap(([name, id, sign]) => [
    [name, sign],
    [String(id), sign],
  ]),
);

export const isBodyId = (body: string): boolean => /^ *[+-]?\d{1,9} *$/.test(body);

/** 1 if the body's longitude grows eastward, -1 if westward, undefined if it is not known. */
export function longitudeSign(body: string): number | undefined {
  const exact = SIGNS.get(body);
  if (exact !== undefined) return exact;
  return SIGNS.get(
    isBodyId(body) ? String(Number(body)) : (/^ *([a-z]+) *$/i.exec(body)?.[1].toUpperCase() ?? ''),
  );
}
