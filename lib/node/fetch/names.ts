// From a name to where the file is: on the network, and in the cache.
import os from 'node:os';
import path from 'node:path';
import { outOfRange } from '../../core/arguments.js';
import { digestOfText } from './digest.js';
import { foldersFor } from './folders.js';

export const NAIF = 'https://naif.jpl.nasa.gov/pub/naif/generic_kernels/';

export interface Remote {
  url: URL;
  /** Its path in the cache, which cannot lead out of it. */
  place: string[];
  /** The folder of generic kernels that it is in. */
  base?: URL;
}

export function cacheFolder(): string {
  const { NODE_CSPICE_CACHE, LOCALAPPDATA, XDG_CACHE_HOME = '' } = process.env;
  if (NODE_CSPICE_CACHE) return NODE_CSPICE_CACHE;
  if (process.platform === 'win32')
    return path.join(LOCALAPPDATA || path.join(os.homedir(), 'AppData', 'Local'), 'node-cspice');
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library/Caches/node-cspice');
  const caches = path.isAbsolute(XDG_CACHE_HOME)
    ? XDG_CACHE_HOME
    : path.join(os.homedir(), '.cache');
  return path.join(caches, 'node-cspice');
}

/** A part of a URL as a file name that is harmless on every system. Escapes stay as they are. */
const harmless = (part: string): string =>
  part.replace(
    /[^\w.%,@=~+-]|^\.|[.+]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))./gi,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export function webUrl(label: string, given: string): URL {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw outOfRange('fetchKernels', label, 'an http: or https: URL', given);
}

/** A user name and password go on to another URL only if it is of the same server. */
export function withCredentials(next: URL, from: URL): URL {
  if (next.origin !== from.origin || next.username) return next;
  return Object.assign(new URL(next), { username: from.username, password: from.password });
}

/** A path on a server, in which no character is special. */
export const escapedPath = (file: string): string =>
  file
    .split('/')
    .map(encodeURIComponent)
    .join('/')
    .replace(/%2[BC]|%40|%3D/g, decodeURIComponent);

export const hasScheme = (name: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(name);

/** Generic kernels have one place in the cache, whichever mirror they came from. */
export function remoteAt(label: string, url: URL, base?: URL): Remote {
  if (url.pathname.endsWith('/'))
    throw outOfRange('fetchKernels', label, 'a file, not a folder', url.pathname);
  const isInside = base?.origin === url.origin && url.pathname.startsWith(base.pathname);
  // Any other base may be a mission's folder, whose files only share their names.
  const isGeneric = isInside && /^\/$|\/generic_kernels\/$/.test(base.pathname);
  const parts = isGeneric
    ? ['generic_kernels', ...url.pathname.slice(base.pathname.length).split('/')]
    : [url.host.replaceAll(':', '_'), ...url.pathname.split('/')];
  if (url.search) parts.splice(-1, 0, digestOfText(url.search));
  return { url, place: parts.filter(Boolean).map(harmless), base: isGeneric ? base : undefined };
}

/** Each place where the named file may be, in the order in which to look. */
export function remotesNamed(label: string, name: string, base: URL): Remote[] {
  if (name.startsWith(NAIF))
    return [remoteAt(label, new URL(`./${new URL(name).href.slice(NAIF.length)}`, base), base)];
  if (hasScheme(name)) return [remoteAt(label, webUrl(label, name))];
  if (/^$|^\/|\\|(^|\/)(\.|%2e){2}(\/|$)/i.test(name))
    throw outOfRange('fetchKernels', label, 'a URL, or a path inside generic_kernels', name);
  const inside = escapedPath(name.replace(/^generic_kernels\//, ''));
  return foldersFor(name).map((folder) => remoteAt(label, new URL(folder + inside, base), base));
}
