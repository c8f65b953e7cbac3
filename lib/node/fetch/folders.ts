// Where NAIF keeps each kind of generic kernel, for names that have no folder.

/** A name like these is sought in this folder first. */
const WELL_KNOWN: [RegExp, string][] = [
  [/^de4\d\ds?\.bsp$/, 'spk/planets/'],
  [/^(pck\d{5}\.tpc|gm_de4\d\d\.tpc|earth_latest_high_prec\.bpc)$/, 'pck/'],
  [/^(naif\d{4}|latest_leapseconds)\.tls$/, 'lsk/'],
];

/** Each folder, the suffixes that it holds, and how most of its names begin. */
const FOLDERS: [folder: string, suffix: RegExp, usual?: RegExp][] = [
  ['spk/planets/', /\.bsp$/i, /^de\d/],
  ['spk/satellites/', /\.bsp$/i, /^(mar|jup|sat|ura|nep|plu)\d/],
  ['spk/stations/', /\.bsp$/i, /^(earthstns|dss|dsn|ndosl)/],
  ['spk/asteroids/', /\.(bsp|tf)$/i, /^codes_/],
  ['spk/comets/', /\.bsp$/i],
  ['spk/lagrange_point/', /\.bsp$/i, /^L\d_/],
  ['spk/tno/', /\.bsp$/i, /^tnosat/],
  ['fk/planets/', /\.tf$/i, /^earth_assoc/],
  ['fk/satellites/', /\.tf$/i, /^moon_/],
  ['fk/stations/', /\.tf$/i, /^(earth_topo|dss|dsn|ndosl)/],
  ['pck/', /\.(tpc|bpc|tf|ker)$/i, /^earth_fixed/],
  ['lsk/', /\.tls(\.pc)?$/i],
  ['dsk/satellites/', /\.bds$/i],
];

/** NAIF moves a file here when a newer one replaces it. */
const OLD_VERSIONS = 'a_old_versions/';

/** The folders of generic_kernels to look in, the likeliest first. '' is generic_kernels itself. */
export function foldersFor(name: string): string[] {
  if (name.includes('/')) return [''];
  const fitting = FOLDERS.filter(([, suffix]) => suffix.test(name));
  const ordered = [...fitting.filter(([, , usual]) => usual?.test(name)), ...fitting];
  // A mirror may keep its files at its top, and so may a cache.
  const first = WELL_KNOWN.find(([pattern]) => pattern.test(name))?.[1] ?? '';
  const all = [first, ...ordered.flatMap(([folder]) => [folder, folder + OLD_VERSIONS]), ''];
  return [...new Set(all)];
}
