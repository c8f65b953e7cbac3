// From a file's bytes to its text, a piece at a time.
import { isAscii } from 'node:buffer';
import { utf16Order } from '../../core/encoding.js';
import { Problem, warn } from './problem.js';

const SNIFFED_BYTES = 512;
const NOT_TEXT: [start: string, what: string][] = [
  ['PK\x03\x04', 'a zip file or a workbook, such as .xlsx. Save it as CSV.'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save it as CSV.'],
  ['DAF/', 'a binary SPICE kernel. See what it holds with node-cspice brief.'],
  ['DAS/', 'a binary SPICE kernel. See what it holds with node-cspice brief.'],
  ['\x89HDF', 'an HDF5 file. Save its table as CSV.'],
  ['\x1f\x9d', 'data packed by compress (.Z). Unpack it, or pipe it in with zcat.'],
  ['\x1f\x8b', 'gzip data. Unpack it, or pipe it in with zcat.'],
];

/** Bytes that are not in the encoding. `before` is the good text that precedes them in their piece. */
export class Undecodable extends Error {
  constructor(
    readonly before: string,
    encoding: string,
  ) {
    super(`this is not valid ${encoding}. Name the file's encoding with --encoding.`);
  }
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Problem(
      `--encoding ${encoding} is not known. Try utf-8, utf-16le, windows-1252 or shift_jis.`,
    );
  }
}

/** The same pieces, with the first long enough to show what the file is. */
async function* withLongStart(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (!start) yield chunk;
    else if ((start = Buffer.concat([start, chunk]) as Buffer).length >= SNIFFED_BYTES) {
      yield start;
      start = undefined;
    }
  }
  if (start) yield start;
}

export async function* decode(
  chunks: AsyncIterable<Buffer>,
  name: string,
  named?: string,
): AsyncGenerator<string> {
  let decoder: ReturnType<typeof decoderFor> | undefined;
  // Until the text has proved to be UTF-8, a bad byte means a legacy code page.
  let undecided = false;
  let unproven = Buffer.alloc(0);
  const next = (chunk: Buffer, stream: boolean): string => {
    try {
      const text = decoder!.decode(chunk, { stream });
      if (undecided && !isAscii(chunk)) {
        undecided = !/[^\0-\x7f]/.test(text);
        // What is left is the start of a character, which the decoder holds back.
        unproven = Buffer.concat([unproven, chunk.subarray(text.length)]);
      }
      return text;
    } catch {
      const lenient = new TextDecoder(decoder!.encoding).decode(chunk);
      const mixed = decoder!.encoding === 'utf-8' && /[^\0-\x7f\ufffd]/.test(lenient);
      if (!undecided || mixed)
        throw new Undecodable(lenient.slice(0, lenient.indexOf('\ufffd') + 1), decoder!.encoding);
      warn(
        `${name} is not UTF-8, so it is read as Windows-1252. If that garbles names, pass --encoding.`,
      );
      undecided = false;
      decoder = decoderFor('windows-1252');
      return decoder.decode(Buffer.concat([unproven, chunk]), { stream: true });
    }
  };
  for await (const chunk of withLongStart(chunks)) {
    if (!decoder) {
      const start = chunk.toString('latin1', 0, 4);
      const other = NOT_TEXT.find(([begins]) => start.startsWith(begins));
      if (other) throw new Problem(`${name} is not a text table but ${other[1]}`);
      const shown = start.startsWith('\xef\xbb\xbf') ? 'utf-8' : utf16Order(chunk);
      decoder = decoderFor(shown ?? named ?? 'utf-8');
      undecided = !shown && !named;
    }
    yield next(chunk, true);
  }
  yield next(Buffer.alloc(0), false);
}
