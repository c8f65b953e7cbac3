import { getSystemErrorMap } from 'node:util';

/** An IOSTAT is the system's error number, -1 at the end of a file, or Fortran's own from 100 up. */
function causeOf(status: number): string {
  if (status === 128) return 'the file already exists';
  if (status < 0) return 'the file ends too soon';
  return (status < 100 && getSystemErrorMap().get(-status)?.[1]) || 'an input or output error';
}

/** A message of CSPICE's without what means nothing to the caller. */
export function plainly(message: string): string {
  return message
    .replace(
      /(?:(?:The )?value of |The )?IOSTAT\b[^.]*?(-?\d+)/gi,
      (_, status: string) => `The cause: ${causeOf(Number(status))}`,
    )
    .replace(/ (?:on|at) line \d+ of the text buffer/g, '');
}

/** Without CSPICE's guesses at why a name is unknown, which send the user to a newer toolkit. */
export const withoutGuesses = (message: string): string =>
  message.replace(
    / +(?:Possible causes for this error are:|The cause of this problem may be that you need an updated).*$/,
    '',
  );
