// Turns a message of CSPICE's into the one that the user sees.
import { getSystemErrorMap } from 'node:util';
import { adviceFor } from '../kernels/advice/index.js';
import { loaded } from './loaded.js';

/** An IOSTAT is the system's error number, -1 at the end of a file, or Fortran's own from 100 up. */
function causeOf(status: number): string {
  if (status === 128) return 'the file already exists';
  if (status < 0) return 'the file ends too soon';
  return (status < 100 && getSystemErrorMap().get(-status)?.[1]) || 'an input or output error';
}

/** A message of CSPICE's without what means nothing to the caller. */
function plainly(message: string): string {
  return message
    .replace(
      /(?:(?:The )?value of |The )?IOSTAT\b[^.]*?(-?\d+)/gi,
      (_, status: string) => `The cause: ${causeOf(Number(status))}`,
    )
    .replace(/ (?:on|at) line \d+ of the text buffer/g, '');
}

/** Without CSPICE's guesses at why a name is unknown, which send the user to a newer toolkit. */
const withoutGuesses = (message: string): string =>
  message.replace(
    / +(?:Possible causes for this error are:|The cause of this problem may be that you need an updated).*$/,
    '',
  );

/** The message for an error of a call with these arguments. */
export function explain(code: string, message: string, args: readonly unknown[]): string {
  const said = plainly(message) || code;
  const advice = adviceFor(loaded, code, message, args);
  return advice ? `${withoutGuesses(said).replace(/\.?$/, '.')} ${advice}` : said;
}
