import type { SpiceError } from '../../core/errors.js';

/** The error, with its remedy as a command's user would apply it. */
export const inFlagsTerms = ({ code, message }: SpiceError): string =>
  `${code} ${message.replace('with furnsh', 'with --kernel')}`;
