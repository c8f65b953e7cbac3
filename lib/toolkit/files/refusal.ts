import { SpiceError, type SpiceErrorCode } from '../../core/errors.js';

/** Why a file is not given to CSPICE. `naming` adds which file. */
export class Refusal extends Error {
  constructor(
    readonly code: SpiceErrorCode,
    cause: string,
  ) {
    super(cause);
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
