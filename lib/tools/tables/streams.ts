// Standard input, output and error: those of the process, unless a command is run on others.
import type { Readable, Writable } from 'node:stream';

interface MaybeTerminal {
  isTTY?: boolean;
}

export interface Streams {
  stdin: Readable & MaybeTerminal;
  stdout: Writable & MaybeTerminal;
  stderr: Writable & MaybeTerminal;
}

let replaced: Streams | undefined;

export const streams = (): Streams => replaced ?? process;

/** The streams belong to the whole thread, so only one piece of work can replace them at a time. */
export async function withStreams<Result>(
  given: Streams,
  work: () => Promise<Result>,
): Promise<Result> {
  if (replaced) throw new Error('Another command is still running in this thread.');
  replaced = given;
  try {
    return await work();
  } finally {
    replaced = undefined;
  }
}
