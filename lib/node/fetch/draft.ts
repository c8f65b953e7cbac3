// A download that is not yet whole. Each has one owner, so processes need no lock: it is a folder
// whose name says whose it is, and whoever renames an ownerless one carries it on.
import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { digestOfText } from './digest.js';

/** A live download writes, or gives up, far sooner. */
const ABANDONED_MS = 3_600_000;

const unique = (): string => randomBytes(6).toString('hex');

export async function sha256Of(file: string, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of fs.createReadStream(file, { signal })) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

export function readJson<T>(file: string): Partial<T> {
  try {
    return { ...(JSON.parse(fs.readFileSync(file, 'utf8')) as T) };
  } catch {
    return {};
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

function isOwnerless(folder: string): boolean {
  const [, machine, pid] = path.basename(folder).split('-');
  if (machine === 'idle') return true;
  if (machine === digestOfText(os.hostname()) && hasEnded(Number(pid))) return true;
  return Date.now() - fs.statSync(path.join(folder, 'data')).mtimeMs > ABANDONED_MS;
}

/** What tells one edition of a remote file from another. */
export interface Edition {
  etag?: string;
  modified?: string;
  total?: number;
}

export class Draft {
  readonly file: string;
  private readonly folder: string;
  private readonly key: string;

  constructor(drafts: string, target: string) {
    this.key = digestOfText(target);
    const owner = [digestOfText(os.hostname()), process.pid, unique()];
    this.folder = path.join(drafts, [this.key, ...owner].join('-'));
    this.file = path.join(this.folder, 'data');
    fs.mkdirSync(drafts, { recursive: true });
    const earlier = fs.readdirSync(drafts).filter((name) => name.startsWith(`${this.key}-`));
    for (const name of earlier) this.takeOver(path.join(drafts, name));
    fs.mkdirSync(this.folder, { recursive: true });
    fs.appendFileSync(this.file, '');
  }

  get size(): number {
    return fs.statSync(this.file).size;
  }

  get edition(): Edition {
    return readJson<Edition>(path.join(this.folder, 'edition'));
  }

  restart(edition: Edition = {}): void {
    fs.truncateSync(this.file);
    this.note(edition);
  }

  note(edition: Edition): void {
    fs.writeFileSync(path.join(this.folder, 'edition'), JSON.stringify(edition));
  }

  /** Leaves what has come for a later download to carry on. */
  release(): void {
    if (fs.statSync(this.file, { throwIfNoEntry: false })?.size)
      fs.renameSync(this.folder, path.join(this.folder, '..', `${this.key}-idle-${unique()}`));
    else fs.rmSync(this.folder, { recursive: true, force: true });
  }

  private takeOver(other: string): void {
    try {
      if (!isOwnerless(other)) return;
      if (fs.existsSync(this.folder)) return fs.rmSync(other, { recursive: true });
      fs.renameSync(other, this.folder);
      if (path.basename(other).includes('-idle-')) return;
      // An owner that only slept still has the file open, and would go on writing to it.
      fs.copyFileSync(this.file, `${this.file}.own`, fs.constants.COPYFILE_FICLONE);
      fs.renameSync(`${this.file}.own`, this.file);
    } catch {
      // Another process was quicker.
    }
  }
}
