// The reply of JPL's Horizons API: a JSON object whose "result" holds the table as one string.
import { Problem } from './problem.js';

/** Its keys come in any order. */
const START = /^\s*\{\s*"(signature|result|error|spk|spk_file_id|code|message|moreInfo)"\s*:/;
const MARK = /Horizons API|\$\$SOE|doc\/horizons/;
/** Ten times what Horizons' longest table takes. */
const LONGEST_REPLY = 2 ** 28;

/** What Horizons said in place of a table, on one line. */
export function withoutTable(name: string, words: string): Problem {
  const text = words
    .replace(/\*{3,}|-{3,}/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  const shown = JSON.stringify(text.length > 400 ? `${text.slice(0, 400)}…` : text);
  return new Problem(`${name} is a reply from Horizons with no table. It says: ${shown}`);
}

function tableIn(name: string, json: string): string {
  let reply: Partial<Record<string, unknown>>;
  try {
    reply = JSON.parse(json) as typeof reply;
  } catch {
    throw new Problem(
      `${name} is not one whole JSON reply from Horizons. It is cut off, damaged, or joined to another.`,
    );
  }
  if (reply.spk)
    throw new Problem(
      `${name} is a reply from Horizons that holds an SPK, not a table. Decode its "spk" from base64 into a .bsp file.`,
    );
  const [error, result] = [reply.error ?? reply.message, reply.result].map((value) =>
    typeof value === 'string' ? value : '',
  );
  if (error || !result.includes('$$SOE')) throw withoutTable(name, error || result);
  return result;
}

/** The same text, or the table in it if it is a reply, in which case `onReply` is called first. */
export async function* unwrapReply(
  pieces: AsyncIterable<string>,
  name: string,
  onReply: () => void,
): AsyncGenerator<string> {
  let held: string | undefined = '';
  let isReply = false;
  for await (const piece of pieces) {
    if (held === undefined) {
      yield piece;
      continue;
    }
    held += piece;
    if (held.length > LONGEST_REPLY)
      throw new Problem(`${name} is too large for a reply from Horizons.`);
    if (isReply) continue;
    // JSON Lines may begin with the same key, but then a second object follows.
    const second = held.search(/\}\s*[\r\n]\s*\{/);
    const mayBeReply = START.test(held);
    isReply = mayBeReply && MARK.test(second < 0 ? held : held.slice(0, second));
    if (isReply || (mayBeReply && second < 0 && held.length < 2 ** 20)) continue;
    yield held;
    held = undefined;
  }
  if (held === undefined) return;
  const text = isReply ? tableIn(name, held) : held;
  if (isReply) onReply();
  yield text;
}
