/** Bad use or bad input: the message is shown alone, and the exit code is 2. */
export class Problem extends Error {}

/** Text from a file, made short and safe to show in a message. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Without the control characters through which a file could drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

let warnings = (message: string): void =>
  process.emitWarning(message, { code: 'NODE_CSPICE_TABLE' });

export const warn = (message: string): void => warnings(message);

/** Gives back the receiver that it replaces. */
export function sendWarningsTo(receiver: typeof warnings): typeof warnings {
  const outer = warnings;
  warnings = receiver;
  return outer;
}

/** A look ahead, whose warnings and faults the real reading will meet again. */
export function silently(look: () => void): void {
  const outer = warnings;
  warnings = () => {};
  try {
    look();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  } finally {
    warnings = outer;
  }
}

/** Messages name the command line's flags. A program knows them as options. */
export function inOptionsTerms(error: unknown): unknown {
  if (!(error instanceof Problem)) return error;
  const option = (_: string, first: string, second = ''): string =>
    `options.${first}${second.charAt(0).toUpperCase()}${second.slice(1)}`;
  return new Error(error.message.replace(/(?<=^| )--([a-z]+)(?:-([a-z]+))?/g, option));
}
