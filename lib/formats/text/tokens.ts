// The tokens of one data line of a text kernel.

// \s covers the no-break spaces and the byte-order mark; the others are zero-width or end-of-file.
const GAP = String.raw`\s,\u200b\u2060\x1a`;
const NEXT_TOKEN = new RegExp(`(?=[^${GAP}])`, 'g');
const WORD_END = new RegExp(`(?=[${GAP}()'=]|\\+=)`, 'g');

export const isOperator = (token: string | undefined): boolean => token === '=' || token === '+=';
export const isString = (token: string): boolean => token.startsWith("'");

/** Whether CSPICE might take the token for a value. */
export const isValue = (token: string): boolean => /^(['@]|[-+.\ded]+$|[-+]?pi$)/i.test(token);

export const excerpt = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** What a quoted token stands for. The pool keeps no trailing spaces. */
export function unquote(token: string): string {
  let end = token.length - 1;
  while (token[end - 1] === ' ') end--;
  return token.slice(1, end).replaceAll("''", "'");
}

function find(pattern: RegExp, line: string, from: number): number {
  pattern.lastIndex = from;
  // Each pattern looks ahead, so it ends where it starts. That spares making a match.
  return pattern.test(line) ? pattern.lastIndex : line.length;
}

export interface Tokens {
  tokens: string[];
  /** Whether the line ends inside a string. Its token has been given the closing quote. */
  unclosed: boolean;
}

/** It stops after `most` tokens. */
export function tokenize(line: string, most: number): Tokens {
  const tokens: string[] = [];
  for (let start = find(NEXT_TOKEN, line, 0); start < line.length && tokens.length < most;) {
    let end = start + (line.startsWith('+=', start) ? 2 : 1);
    if (line[start] === "'") {
      do end = line.indexOf("'", end) + 1;
      while (end > 0 && line[end] === "'" && ++end);
      if (end === 0) {
        // CSPICE ends such a string at the last character that is no separator.
        for (end = line.length; ' ,()='.includes(line[end - 1]);) end--;
        return { tokens: [...tokens, `${line.slice(start, end)}'`], unclosed: true };
      }
    } else if (end === start + 1 && !'()='.includes(line[start])) {
      end = find(WORD_END, line, end);
    }
    tokens.push(line.slice(start, end));
    start = find(NEXT_TOKEN, line, end);
  }
  return { tokens, unclosed: false };
}
