import { utf16Order } from '../../core/encoding.js';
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
  [
    (head) => /^(DA[FS]ETF NAIF|'NAIF\/DA[FS]')/.test(head),
    "a SPICE transfer file. Convert it with NAIF's tobin.",
  ],
];

/** A kernel's architecture, from its first bytes. Anything that cannot be a kernel is refused. */
export function identify(bytes: Buffer): 'DAF' | 'DAS' | 'text' {
  const head = bytes.toString('latin1');
  const binary = /^(?:(DA[FS])\/|NAIF\/(DA[FS]))/.exec(head);
  if (binary) return (binary[1] ?? binary[2]) as 'DAF' | 'DAS';
  const impostor = IMPOSTORS.find(([begins]) => begins(head));
  if (impostor) throw new Refusal('SPICE(NOTAKERNEL)', `it is not a kernel but ${impostor[1]}`);
  if (head.includes('\0') && !utf16Order(bytes)) {
    throw new Refusal(
      'SPICE(NOTAKERNEL)',
      'it is binary, but does not begin as a SPICE kernel does. It is another kind of file, or damaged.',
    );
  }
  return 'text';
}
