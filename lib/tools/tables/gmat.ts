// The headings of GMAT's report files, such as Sat.UTCGregorian and Sat.EarthMJ2000Eq.X.

const STATE = /^(\w+)\.(?:(\w+)\.)?(V?[XYZ])$/i;
const TIME = /^(?:\w+\.){0,2}(\w+)$/;
/** Of several times, the first of these is read. GMAT rounds its calendar text to milliseconds. */
const TIMES = [
  ...['modjulian', 'gregorian'].flatMap((form) =>
    ['tdb', 'tt', 'tai', 'a1', 'utc'].map((scale) => scale + form),
  ),
  ...['elapsedsecs', 'elapseddays'],
];
/** Users name their coordinate systems, by custom for the origin and then the axes. */
const SYSTEM = /^(.*?)_?(MJ2000Eq|MJ2000Ec|ICRF|Fixed)$/i;
const FRAMES = new Map([
  ['mj2000eq', 'J2000'],
  ['mj2000ec', 'ECLIPJ2000'],
  ['icrf', 'ICRF'],
]);
const ORIGINS = new Map([
  ['luna', 'MOON'],
  ['solarsystembarycenter', 'SSB'],
]);

const timeIn = (heading: string): string => TIME.exec(heading.trim())?.[1].toLowerCase() ?? '';

/** Other programs write Velocity.X, so a heading such as Sat.X is not enough. */
const isReport = (header: string[]): boolean =>
  header.some(
    (heading) =>
      (heading.includes('.') && TIMES.includes(timeIn(heading))) ||
      SYSTEM.test(STATE.exec(heading.trim())?.[2] ?? ''),
  );

/** The same header, with GMAT's time and state under our names. */
export function translateGmat(header: string[]): string[] {
  if (!isReport(header)) return header;
  const times = header.map(timeIn);
  const time = TIMES.find((name) => times.includes(name));
  return header.map((heading, place) => {
    // Spacecraft that are propagated apart have different times, so two of those are ambiguous.
    if (times[place] === time) return `time (${time})`;
    const name = STATE.exec(heading.trim())?.[3];
    return name ? `${name} (${name.length > 1 ? 'km/s' : 'km'})` : heading;
  });
}

/** What a column of a state is of, such as "Sat.EarthMJ2000Eq", if the header is GMAT's. */
export function gmatOwner(header: string[], place: number): string | undefined {
  const heading = header[place].trim();
  return STATE.test(heading) && isReport(header) ? heading.replace(/\.\w+$/, '') : undefined;
}

/** The frame and centre of an owner's coordinate system. Axes that SPICE lacks keep its name. */
export function gmatContext(owner: string): { frame?: string; center?: string } {
  const system = owner.split('.').at(1);
  const [, origin = '', axes = ''] = SYSTEM.exec(system ?? '') ?? [];
  return {
    frame: FRAMES.get(axes.toLowerCase()) ?? system,
    center: ORIGINS.get(origin.toLowerCase()) ?? origin,
  };
}
