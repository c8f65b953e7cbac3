// Finds the data lines of a text kernel, however it was saved.
import { isAscii, isUtf8 } from 'node:buffer';
import { decodeWhole, utf16Order } from '../../core/encoding.js';
import type { Doubts } from '../refusal.js';

/** CSPICE reads only this many bytes of a line. */
export const LONGEST_LINE = 132;

export interface DataLine {
  number: number;
  text: string;
  /** What CSPICE would read, where that is less: it cuts a long line, and drops an unended one. */
  inCspice?: string;
}

export function decode(bytes: Buffer): string {
  if (isAscii(bytes) && !bytes.includes(0)) return bytes.toString('latin1');
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  // A byte-order mark can stand before text that is not valid UTF-8.
  const marked = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf';
  const text = decodeWhole(marked ? bytes.subarray(3) : bytes, encoding);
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
  // The line of what is nearly a marker, until the next words show whether it was meant as one.
  let nearMarker: number | undefined;
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = lineEnd.exec(text);
    const raw = text.slice(start, end?.index);
    start = end ? lineEnd.lastIndex : text.length;
    const line = tidy(raw);
    const mayBeLong = raw.length > LONGEST_LINE || /[^ -~]/.test(raw);
    const cut =
      mayBeLong && Buffer.byteLength(raw) > LONGEST_LINE ? tidy(cutTo(LONGEST_LINE, raw)) : line;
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
