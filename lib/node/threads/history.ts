import path from 'node:path';
import type { Request } from './messages.js';

/** The settings that outlive kclear. */
const LASTING = ['boddef', 'timdef', 'tsetyr', 'tparch', 'gfstol', 'dskstl'];
const ASSIGNING = ['pdpool', 'pipool', 'pcpool', 'dvpool'];
const NAMING_FILES = ['furnsh', 'unload', 'ldpool'];

const isCallOf = (request: Request, names: string[]): request is Request & { kind: 'call' } =>
  request.kind === 'call' && names.includes(request.name);

/** Whether a later change leaves nothing of an earlier one, so that a long life takes no more memory. */
function undoes(later: Request, earlier: Request): boolean {
  if (later.kind === 'release') return earlier.kind === 'hold' && earlier.scope === later.scope;
  if (later.kind === 'call' && later.name === 'kclear') return !isCallOf(earlier, LASTING);
  return [ASSIGNING, ['furnsh', 'unload']].some(
    (names) =>
      isCallOf(later, names) &&
      isCallOf(earlier, names) &&
      typeof later.args[0] === 'string' &&
      later.args[0] === earlier.args[0],
  );
}

/** The changes that bring a new thread to the state of the others. */
export class History {
  private entries: { request: Request; folder: string }[] = [];

  add(request: Request): void {
    if (isCallOf(request, ['timdef']) && /get/i.test(request.args[0] as string)) return;
    this.entries = this.entries.filter((entry) => !undoes(request, entry.request));
    if (request.kind !== 'release') this.entries.push({ request, folder: process.cwd() });
  }

  /** With relative paths as they were meant at the time. */
  requests(): Request[] {
    return this.entries.map(({ request, folder }) => {
      if (folder === process.cwd() || !(request.kind === 'hold' || isCallOf(request, NAMING_FILES)))
        return request;
      const resolved = (file: unknown): unknown =>
        Array.isArray(file)
          ? file.map(resolved)
          : typeof file === 'string' && !file.startsWith('file:')
            ? path.resolve(folder, file)
            : file;
      return { ...request, args: request.args.with(0, resolved(request.args[0])) };
    });
  }
}
