// A cache that was filled elsewhere, and cannot be written here.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { download, type Download } from './download.js';
import { sha256Of } from './draft.js';
import { fetchError, Setback } from './errors.js';

export const isDenied = (error: unknown): boolean =>
  /^(EACCES|EROFS|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '');

export const temporaryFolder = (): string => fs.mkdtempSync(path.join(os.tmpdir(), 'node-cspice-'));

/** Only a trial tells, on every system. */
export function isReadOnly(folder: string): boolean {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.rmdirSync(fs.mkdtempSync(path.join(folder, 'trial')));
    return false;
  } catch (error) {
    if (isDenied(error)) return true;
    throw error;
  }
}

/** Throws unless the cached file is sound, and is still what the server has. */
export async function confirmCurrent(job: Download, cache: string): Promise<void> {
  const refusal = (state: string): unknown =>
    fetchError(
      job.url,
      new Setback(`${state}, and the cache ${cache} is read-only. Choose another cache`),
    );
  if (!job.held) throw refusal('no sound copy is cached');
  const changed = refusal('it has changed on the server');
  const { size } = fs.statSync(job.file);
  const scratch = temporaryFolder();
  try {
    const file = path.join(scratch, 'current');
    // A server that cannot say whether a file has changed sends all of it.
    const wasSent = await download({
      ...{ ...job, file, drafts: scratch, prepare: undefined },
      onProgress(progress) {
        if ((progress.total ?? size) !== size) throw changed;
        job.onProgress?.(progress);
      },
    });
    if (wasSent && (await sha256Of(file, job.signal)) !== (await sha256Of(job.file, job.signal)))
      throw changed;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
