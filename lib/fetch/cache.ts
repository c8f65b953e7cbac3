// The cache: each file under its server's path, and beside them these folders.
//   .drafts    unfinished downloads
//   .editions  what the server said of each file, by which to ask whether it has changed
//   .local     each meta-kernel, pointed at the cache
import fs from 'node:fs';
import path from 'node:path';
import { naming } from '../kernels/refusal.js';
import { entriesOf, refuseUnlessKernel } from './contents.js';
import { download, type Download, type Downloaded } from './download.js';
import { readJson, sha256Of, shortHash, unique } from './draft.js';
import { shown } from './errors.js';
import { pointingAtCache, remoteEntry } from './meta-kernels.js';
import type { Remote } from './names.js';

export interface Policy extends Pick<Download, 'retries' | 'signal' | 'onProgress'> {
  refresh: boolean;
  hashOf(remote: Remote): string | undefined;
}

/** A cache that is already right may be read-only. */
function keepWritten(file: string, text: string): void {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${unique()}`;
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, file);
}

export class Cache {
  constructor(
    private readonly folder: string,
    private readonly policy: Policy,
  ) {}

  /** The path to load a file by, once it and any entries that it lists are here. */
  async loadable(remote: Remote): Promise<string> {
    const file = await this.bring(remote);
    const listed = naming('fetchKernels', shown(remote.url), () => entriesOf(file));
    if (!listed) return file;
    const { from } = readJson<Downloaded>(this.editionFile(remote));
    const entries = listed.map((entry) => remoteEntry(remote, from, entry));
    for (const entry of entries) {
      await this.bring(entry).catch((error: Error & { code?: unknown }) => {
        if (String(error?.code).startsWith('ERR_SPICE'))
          error.message += ` The meta-kernel ${shown(remote.url)} lists it.`;
        throw error;
      });
    }
    const local = path.join(this.folder, '.local', ...remote.place);
    keepWritten(local, pointingAtCache(file, this.folder, entries));
    return local;
  }

  private editionFile({ place }: Remote): string {
    return path.join(this.folder, '.editions', shortHash(place.join('/')));
  }

  private async bring(remote: Remote): Promise<string> {
    const { refresh, signal } = this.policy;
    signal?.throwIfAborted();
    const file = path.join(this.folder, ...remote.place);
    const sha256 = this.policy.hashOf(remote);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    const edition = readJson<Downloaded>(this.editionFile(remote));
    const isSound = sha256
      ? stats?.isFile() && (await sha256Of(file, signal)) === sha256
      : stats?.isFile() && stats.size === (edition.total ?? stats.size);
    if (isSound && (sha256 || !refresh)) return file;
    const downloaded = await download({
      ...this.policy,
      ...{ url: remote.url, file, sha256, held: isSound ? edition : undefined },
      drafts: path.join(this.folder, '.drafts'),
      inspect: (draft) => refuseUnlessKernel(draft, remote.url.pathname),
    });
    if (downloaded) keepWritten(this.editionFile(remote), JSON.stringify(downloaded));
    return file;
  }
}
