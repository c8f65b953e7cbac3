/** Bad use or bad input: the message is shown alone, and the exit code is 2. */
export class Problem extends Error {}

/** Text from a file, made short and safe to show in a message. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Without the control characters through which a file could drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

export function warn(message: string): void {
  process.stderr.write(`node-cspice: ${printable(message)}\n`);
}
