// The other IDs under which a kernel may hold the body that was asked for.
// https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/req/naif_ids.html

/** An asteroid's ID is its number plus one of these: NAIF's first, Horizons', and a binary's main body. */
const NUMBERED = [2_000_000, 20_000_000, 920_000_000];
/** The same for an asteroid that has only a provisional number. */
const PROVISIONAL = [3_000_000, 50_000_000];
const SCHEME_SIZE = 1_000_000;
/** Gaspra and Ida got their IDs before there was a scheme. */
const IRREGULAR = [
  { number: 951, id: 9_511_010 },
  { number: 243, id: 2_431_010 },
];

/** Comets begin here, and asteroids follow. */
export const isSmallBody = (id: number): boolean => id > 1_000_000;

/** For a planet its barycentre, and the reverse. */
export function counterpart(body: number): number | undefined {
  if (body >= 1 && body <= 9) return 100 * body + 99;
  return body > 100 && body < 1000 && body % 100 === 99 ? (body - 99) / 100 : undefined;
}

function numberIn(schemes: number[], id: number): number | undefined {
  const base = schemes.find((each) => id > each && id < each + SCHEME_SIZE);
  return base && id - base;
}

/** What else an asteroid is called. `id` may be its bare number, if that is no body's ID. */
export function otherIds(id: number, hasName: boolean): number[] {
  const number =
    IRREGULAR.find((each) => each.id === id)?.number ??
    numberIn(NUMBERED, id) ??
    (!hasName && id > 0 && id < SCHEME_SIZE ? id : undefined);
  // The pieces of Shoemaker-Levy 9 have names, and IDs that look provisional.
  const provisional = hasName && id > PROVISIONAL[1] ? undefined : numberIn(PROVISIONAL, id);
  const all = number
    ? [
        ...NUMBERED.map((base) => base + number),
        ...IRREGULAR.filter((each) => each.number === number).map((each) => each.id),
      ]
    : PROVISIONAL.flatMap((base) => (provisional ? base + provisional : []));
  return all.filter((other) => other !== id);
}
