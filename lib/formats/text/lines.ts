// Finds the data lines of a text kernel, however it was saved.
import { decodeWhole, utf16Order } from '../../core/encoding.js';
import { latin1, utf8Length } from '../bytes.js';
import type { Doubts } from '../refusal.js';

/** CSPICE reads only this many bytes of a line. */
export const LONGEST_LINE = 132;

export interface DataLine {
  number: number;
  text: string;
  /** What CSPICE would read, where that is less: it cuts a long line, and drops an unended one. */
  inCspice?: string;
}

/** Undefined if the bytes are not UTF-8. */
function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Jest's jsdom has no TextDecoder, but plain ASCII can do without one.
    return bytes.every((byte) => byte < 0x80) ? latin1(bytes) : undefined;
  }
}

export function decode(bytes: Uint8Array): string {
  // A byte-order mark can stand before text that is not valid UTF-8.
  const body = latin1(bytes, 0, 3) === '\xef\xbb\xbf' ? bytes.subarray(3) : bytes;
  const utf16 = utf16Order(bytes);
  const text = utf16
    ? decodeWhole(body, utf16)
    : (strictUtf8(body) ?? decodeWhole(body, 'windows-1252'));
  // Archives pad a file to whole blocks.
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  return text.slice(0, end);
}

/** As much of the text as fits in so many bytes of UTF-8. */
export function cutTo(bytes: number, text: string): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}

const tidy = (line: string): string =>
  (line.includes('\t') ? line.replaceAll('\t', ' ') : line).trim();
const ASSIGNMENT = /^[^\s=]{1,32}\s*\+?=\s*[-+.\d('@]/;
const MARKER = /^\\begindata[\s\0]*/i;

/** Yields the lines between the markers, and returns whether there was a \begindata. */
export function* dataLines(
  text: string,
  doubts: Doubts,
  startsInData: boolean,
): Generator<DataLine, boolean> {
  const lineEnd = /\r\n?|\n/g;
  let inData: boolean | undefined = startsInData || undefined;
  // The number of a line that is almost a \begindata marker. It gets a warning if data follows it.
  let nearMarker: number | undefined;
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = lineEnd.exec(text);
    const raw = text.slice(start, end?.index);
    start = end ? lineEnd.lastIndex : text.length;
    const line = tidy(raw);
    const mayBeLong = raw.length > LONGEST_LINE || /[^ -~]/.test(raw);
    const cut = mayBeLong && utf8Length(raw) > LONGEST_LINE ? tidy(cutTo(LONGEST_LINE, raw)) : line;
    if (line === '\\begindata' || cut === '\\begindata') [inData, nearMarker] = [true, undefined];
    else if (line === '\\begintext' || cut === '\\begintext') inData &&= false;
    else if (line === '') continue;
    else if (inData)
      yield { number, text: line, inCspice: !end ? '' : cut === line ? undefined : cut };
    else {
      const marker = MARKER.exec(cut);
      if (marker) nearMarker = number;
      if (nearMarker && ASSIGNMENT.test(cut.slice(marker?.[0].length))) {
        doubts.add(
          `line ${nearMarker}: \\begindata counts only alone on its line and in lower case, so the data after it is ignored, as in CSPICE.`,
        );
        nearMarker = undefined;
      }
      if (!marker) nearMarker = undefined;
    }
  }
  return inData !== undefined;
}
