import { utf16Order } from '../core/encoding.js';
import { latin1 } from './bytes.js';
import { Refusal } from './refusal.js';

const compressed = (format: string): string => `${format}-compressed data. Unpack it first.`;

/** What is often saved under a kernel's name, by how it begins (read as Latin-1). */
const IMPOSTORS: [begins: (head: string) => boolean, what: string][] = [
  [(head) => head.startsWith('\x1f\x8b'), compressed('gzip')],
  [(head) => head.startsWith('\x1f\x9d'), compressed('Unix .Z')],
  [(head) => head.startsWith('PK\x03\x04'), compressed('zip')],
  [(head) => /^BZh\d1AY/.test(head), compressed('bzip2')],
  [(head) => head.startsWith('\xfd7zXZ'), compressed('xz')],
  [(head) => head.startsWith('%PDF-'), 'a PDF document.'],
  [(head) => head.startsWith('{\\rtf'), 'a rich-text (RTF) document. Save it as plain text.'],
  [
    (head) => /^(\xef\xbb\xbf)?\s*<(!doctype|!--|html|head|body|title|\?xml)/i.test(head),
    'an HTML or XML page, probably from a failed download. Download the raw file.',
  ],
  [
    (head) => head.startsWith('version https://git-lfs'),
    'a Git LFS pointer. Run "git lfs pull" to get the file itself.',
  ],
];

/** A kernel's architecture, from its first bytes. CSPICE reads any other file as text. */
export function identify(bytes: Uint8Array): 'DAF' | 'DAS' | 'text' {
  const head = latin1(bytes, 0, 16);
  if (/^(DAF\/|NAIF\/(DAF|NIP))/.test(head)) return 'DAF';
  if (/^(DAS\/|NAIF\/DAS)/.test(head)) return 'DAS';
  if (/^(DA[FS]ETF NAIF|'NAIF\/DA[FS]')/.test(head))
    throw notAKernel("a SPICE transfer file. Convert it with NAIF's tobin.");
  return 'text';
}

const notAKernel = (what: string): Refusal =>
  new Refusal('SPICE(NOTAKERNEL)', `it is not a kernel but ${what}`);

/** If the file begins as another kind of file does: the refusal to give, should it hold no data. */
export function impostor(bytes: Uint8Array): Refusal | undefined {
  const head = latin1(bytes);
  const known = IMPOSTORS.find(([begins]) => begins(head));
  if (known) return notAKernel(known[1]);
  if (!/\0[^\0]|^\0/.test(head) || utf16Order(bytes)) return undefined;
  return new Refusal(
    'SPICE(NOTAKERNEL)',
    'it is binary, but does not begin as a SPICE kernel does. It is another kind of file, or damaged.',
  );
}
