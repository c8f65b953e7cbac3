/** The UTF-16 byte order that a file's first bytes show, by a mark or by the NULs of its ASCII. */
export function utf16Order(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(head.length, 512) >> 1;
  let [little, big] = [0, 0];
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (head[i] !== 0 && head[i + 1] === 0) little++;
    if (head[i] === 0 && head[i + 1] !== 0) big++;
  }
  if (little > 0.6 * pairs) return 'utf-16le';
  return big > 0.6 * pairs ? 'utf-16be' : undefined;
}

/** Decodes as a stream, because some Node versions otherwise take Windows-1252 for Latin-1. */
export function decodeWhole(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
