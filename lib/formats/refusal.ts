import type { SpiceErrorCode } from '../core/errors.js';

/** Why a file cannot be loaded. The message does not name the file: `namingFile` adds that. */
export class Refusal extends Error {
  constructor(
    readonly code: SpiceErrorCode,
    cause: string,
  ) {
    super(cause);
  }
}

export const emptyFile = (): Refusal => new Refusal('SPICE(NOTAKERNEL)', 'it is empty (0 bytes).');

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
