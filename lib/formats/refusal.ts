import { SpiceError, type SpiceErrorCode } from '../core/errors.js';

/** Why a file is not given to CSPICE. `naming` adds which file. */
export class Refusal extends Error {
  constructor(
    readonly code: SpiceErrorCode,
    cause: string,
  ) {
    super(cause);
  }
}

export const refuseLine = (code: SpiceErrorCode, line: number, cause: string): Refusal =>
  new Refusal(code, `line ${line}: ${cause}`);

/** What is doubtful in a file that loads all the same. One warning tells of all of it. */
export class Doubts {
  private readonly first: string[] = [];
  private more = 0;

  add(doubt: string): void {
    if (this.first.length < 5) this.first.push(doubt);
    else this.more++;
  }

  get summary(): string | undefined {
    if (this.first.length === 0) return undefined;
    return this.first.join(' Also ') + (this.more > 0 ? ` There are ${this.more} more.` : '');
  }
}

/** Runs `read`, and turns a refusal or a file system error into a SpiceError that names the file. */
export function naming<T>(routine: string, file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    const fail = (short: SpiceErrorCode, cause: string): SpiceError =>
      new SpiceError(short, routine, `Cannot read ${file}: ${cause}`);
    if (error instanceof Refusal) throw fail(error.code, message);
    if (syscall === undefined) throw error;
    throw code === 'ENOENT' || code === 'ENOTDIR'
      ? fail(
          'SPICE(NOSUCHFILE)',
          `there is no such file (the working directory is ${process.cwd()}).`,
        )
      : fail('SPICE(FILEOPENFAILED)', message);
  }
}

export const warn = (warning: string): void =>
  process.emitWarning(warning, { code: 'NODE_CSPICE_KERNEL' });
