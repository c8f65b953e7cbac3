import fs from 'node:fs';
import { Problem } from './problem.js';
import { decode, Undecodable } from './decode.js';
import { unwrapReply } from './horizons-reply.js';
import { refuseOtherFormat } from './other-formats.js';
import { streams } from './streams.js';

export const LONGEST_LINE = 100_000;

export interface Source {
  /** For messages. */
  name: string;
  /** The text's lines without their endings, some at a time. */
  lines: AsyncGenerator<string[]>;
  /** How much has been read, from 0 to 1, if the size is known. */
  fraction(): number | undefined;
  close(): void;
}

async function* bytesOf(
  stream: AsyncIterable<Buffer>,
  name: string,
  count: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of stream) {
      count(chunk.length);
      yield chunk;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Problem(
      `cannot read ${name}: ${code === 'ENOENT' ? 'there is no such file.' : code === 'EISDIR' ? 'it is a folder.' : message}`,
    );
  }
}

async function* linesOf(pieces: AsyncIterable<string>, name: string): AsyncGenerator<string[]> {
  const split = (text: string): string[] =>
    text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
  let done = 0;
  let rest = '';
  try {
    for await (const piece of pieces) {
      const text = rest + piece;
      // A final CR may be the first half of CRLF.
      const held = text.endsWith('\r') ? '\r' : '';
      const lines = split(held ? text.slice(0, -1) : text);
      const long = lines.findIndex((line) => line.length > LONGEST_LINE);
      if (long >= 0 && done === 0) refuseOtherFormat(name, lines);
      if (long >= 0)
        throw new Problem(
          `${name}, line ${done + long + 1}: it is longer than the limit of ${LONGEST_LINE} characters.`,
        );
      const binary = piece.includes('\0') ? lines.findIndex((line) => line.includes('\0')) : -1;
      if (binary >= 0)
        throw new Problem(
          `${name}, line ${done + binary + 1}: it holds a NUL byte, so the file is damaged or is not text.`,
        );
      rest = lines.pop()! + held;
      done += lines.length;
      yield lines;
    }
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    throw new Problem(
      `${name}, line ${done + split(rest + error.before).length}: ${error.message}`,
    );
  }
  if (rest !== '') yield split(rest);
}

/** A file, or standard input for "-". */
export function openSource(file: string, encoding?: string): Source {
  const name = file === '-' ? 'standard input' : file;
  const size = file !== '-' && fs.existsSync(file) ? fs.statSync(file).size : 0;
  let read = 0;
  const stream = file === '-' ? streams().stdin : fs.createReadStream(file);
  const bytes = bytesOf(stream, name, (count) => (read += count));
  // The lines that messages count are then those of the table.
  const onReply = (): void => void (source.name = `the result in ${name}`);
  const source: Source = {
    name,
    lines: linesOf(unwrapReply(decode(bytes, name, encoding), name, onReply), name),
    fraction: () => (size > 0 ? read / size : undefined),
    close: () => void stream.destroy(),
  };
  return source;
}
