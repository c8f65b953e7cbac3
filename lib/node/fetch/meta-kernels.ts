// A meta-kernel on a server: where its entries are, and a copy that finds them in the cache.
import fs from 'node:fs';
import { decode } from '../../formats/text/lines.js';
import { escapedPath, hasScheme, remoteAt, webUrl, withCredentials, type Remote } from './names.js';

/** A path on its author's disk joins the URL at the last folder that both have. */
function grafted(file: string, meta: URL): URL {
  const [parts, folders] = [file.split('/'), meta.pathname.split('/').slice(0, -1)];
  const shared = folders.findLastIndex((folder) => parts.slice(0, -1).includes(folder));
  const rest = parts.slice(parts.lastIndexOf(folders[shared], -2) + 1);
  return new URL(`./${'../'.repeat(folders.length - 1 - shared)}${rest.join('/')}`, meta);
}

/** `from` is where the meta-kernel was redirected to, if anywhere. */
export function remoteEntry(meta: Remote, from: string | undefined, entry: string): Remote {
  const label = `an entry of ${meta.place.at(-1)}`;
  if (hasScheme(entry)) return remoteAt(label, webUrl(label, entry), meta.base);
  // A redirect to a store of single files, under another name, says nothing of the neighbours.
  const hasMoved = from?.endsWith(`/${meta.url.pathname.split('/').at(-1)}`);
  const here = hasMoved ? withCredentials(new URL(from!), meta.url) : meta.url;
  const relative = escapedPath(entry.replaceAll('\\', '/').replace(/\/+/g, '/'));
  if (relative.startsWith('/')) return remoteAt(label, grafted(relative, here), meta.base);
  // In NAIF's PDS3 archives, the paths start two folders above the meta-kernels.
  const isPds3 = /\/extras\/mk\/[^/]+$/i.test(here.pathname) && /^(\.\/)?data\//i.test(relative);
  return remoteAt(label, new URL((isPds3 ? '../../' : '') + relative, here), meta.base);
}

/** In pieces that plain CSPICE reads too. */
const continued = (text: string): string =>
  text
    .match(/.{1,60}/gsu)!
    .map((piece) => `'${piece.replaceAll("'", "''")}`)
    .join("+'\n  ") + "'";

/** The text of a meta-kernel, followed by assignments that overrule its paths. */
export function pointingAtCache(file: string, cache: string, entries: Remote[]): string {
  return [
    decode(fs.readFileSync(file)).replace(/\r\n?/g, '\n'),
    '\\begintext',
    'Added by node-cspice: the same kernels, in its cache.',
    '\\begindata',
    "PATH_SYMBOLS = 'NODE_CSPICE_CACHE'",
    `PATH_VALUES = (\n  ${continued(cache.replace(/\+$| $/, '$&/.'))} )`,
    'KERNELS_TO_LOAD = (',
    ...entries.map(({ place }) => `  ${continued(['$NODE_CSPICE_CACHE', ...place].join('/'))}`),
    ')',
    '\\begintext\n',
  ].join('\n');
}
