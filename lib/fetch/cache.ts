// The cache: each file under its server's path, and beside them these folders.
//   .drafts    unfinished downloads
//   .editions  what the server said of each file, by which to ask whether it has changed
//   .local     each meta-kernel, pointed at the cache
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { draftBeside } from '../kernels/paths.js';
import { naming } from '../kernels/refusal.js';
import { digest } from '../kernels/source.js';
import { entriesOf, refuseUnlessKernel } from './contents.js';
import { download, type Download, type Downloaded } from './download.js';
import { readJson, sha256Of } from './draft.js';
import { fetchError, isFetchError, shown } from './errors.js';
import { pointingAtCache, remoteEntry } from './meta-kernels.js';
import type { Remote } from './names.js';

export interface Policy extends Pick<Download, 'retries' | 'signal' | 'onProgress'> {
  refresh: boolean;
  hashOf(remote: Remote): string | undefined;
}

/** A cache that is already right may be read-only. */
function keepWritten(file: string, text: string): string {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return file;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = draftBeside(file);
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, file);
  return file;
}

export class Cache {
  private readonly brought = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly policy: Policy,
  ) {}

  /** The path to load a file by, once it and any entries that it lists are here. */
  async loadable(remote: Remote): Promise<string> {
    try {
      // Its entries come first, so that a failed refresh leaves a set that is whole.
      const file = await this.bring(remote, (draft, from) =>
        this.bringEntries(remote, draft, from),
      );
      const entries = await this.bringEntries(
        remote,
        file,
        readJson<Downloaded>(this.editionFile(remote)).from,
      );
      return entries ? this.localCopy(remote, pointingAtCache(file, this.folder, entries)) : file;
    } catch (error) {
      this.policy.signal?.throwIfAborted();
      throw fetchError(remote.url, error);
    }
  }

  private async bringEntries(
    meta: Remote,
    file: string,
    from?: string,
  ): Promise<Remote[] | undefined> {
    const entries = naming('fetchKernels', shown(meta.url), () => entriesOf(file))?.map((entry) =>
      remoteEntry(meta, from, entry),
    );
    for (const entry of entries ?? []) {
      await this.bring(entry).catch((error: unknown) => {
        if (isFetchError(error)) error.message += ` The meta-kernel ${shown(meta.url)} lists it.`;
        throw error;
      });
    }
    return entries;
  }

  private localCopy({ place }: Remote, text: string): string {
    try {
      return keepWritten(path.join(this.folder, '.local', ...place), text);
    } catch (error) {
      // A cache that was filled elsewhere, and is read-only here.
      if (!/^(EACCES|EROFS|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      return keepWritten(
        path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'node-cspice-')), place.at(-1)!),
        text,
      );
    }
  }

  private editionFile({ place }: Remote): string {
    return path.join(this.folder, '.editions', digest(place.join('/')));
  }

  private async bring(remote: Remote, prepare?: Download['prepare']): Promise<string> {
    const { refresh, signal } = this.policy;
    signal?.throwIfAborted();
    const file = path.join(this.folder, ...remote.place);
    const sha256 = this.policy.hashOf(remote);
    if (this.brought.has(file) && !sha256) return file;
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    const edition = readJson<Downloaded>(this.editionFile(remote));
    const isSound = sha256
      ? stats?.isFile() && (await sha256Of(file, signal)) === sha256
      : stats?.isFile() && stats.size === (edition.total ?? stats.size);
    if (isSound && (sha256 || !refresh)) return file;
    const downloaded = await download({
      ...this.policy,
      ...{ url: remote.url, file, sha256, prepare, held: isSound ? edition : undefined },
      drafts: path.join(this.folder, '.drafts'),
      inspect: (draft) => refuseUnlessKernel(draft, remote.url.pathname),
    });
    if (downloaded) keepWritten(this.editionFile(remote), JSON.stringify(downloaded));
    this.brought.add(file);
    return file;
  }
}
