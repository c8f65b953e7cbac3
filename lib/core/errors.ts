type KnownCode =
  | 'BADRADIUS'
  | 'BADTIMESTRING'
  | 'BADVARASSIGN'
  | 'BADVARNAME'
  | 'COLUMNTOOSMALL'
  | 'DAMAGEDKERNEL'
  | 'EMPTYSTRING'
  | 'FILEOPENFAILED'
  | 'FILETOOLARGE'
  | 'FRAMEDATANOTFOUND'
  | 'IDCODENOTFOUND'
  | 'INVALIDOPTION'
  | 'INVALIDSTATE'
  | 'KERNELVARNOTFOUND'
  | 'MISSINGDATA'
  | 'MISSINGTIMEINFO'
  | 'NOFRAMECONNECT'
  | 'NOLEAPSECONDS'
  | 'NOLOADEDFILES'
  | 'NOSUCHFILE'
  | 'NOSUCHHANDLE'
  | 'NOTAKERNEL'
  | 'NOTSUPPORTED'
  | 'NUMBEREXPECTED'
  | 'NUMERICOVERFLOW'
  | 'PATHMISMATCH'
  | 'POINTONZAXIS'
  | 'RECURSIVELOADING'
  | 'SPKINSUFFDATA'
  | 'TOOLKITFAULT'
  | 'TYPEMISMATCH'
  | 'UNKNOWNFRAME'
  | 'UNPARSEDTIME'
  | 'VALUEOUTOFRANGE'
  | 'ZEROLENGTHCOLUMN';

/** SPICE's short error message. The common ones autocomplete; CSPICE has many more. */
export type SpiceErrorCode = `SPICE(${KnownCode})` | (string & {});

/** An error that SPICE defines, from either engine. The next call works as if nothing had failed. */
export class SpiceError extends Error {
  /** The short message, such as `'SPICE(POINTONZAXIS)'`. `message` holds the long one. */
  readonly code: SpiceErrorCode;
  /** The function that was called, such as `'dlatdr'`. */
  readonly routine: string;
  /** In a batch, the row that failed, counted from 0. */
  declare readonly index?: number;
  /** CSPICE's chain of calls, when the process started with `NODE_CSPICE_TRACE=1`. */
  declare readonly traceback?: string;

  constructor(
    code: SpiceErrorCode,
    routine: string,
    message: string,
    details: { index?: number; traceback?: string } = {},
  ) {
    super(message);
    this.code = code;
    this.routine = routine;
    if (details.index !== undefined) this.index = details.index;
    if (details.traceback !== undefined) this.traceback = details.traceback;
  }

  static {
    this.prototype.name = 'SpiceError';
  }
}

/** @internal */
export function overflowError(routine: string): SpiceError {
  return new SpiceError('SPICE(NUMERICOVERFLOW)', routine, 'The result is too large for a double.');
}

/**
 * Marks an error with the row of a batch that caused it.
 * @internal
 */
export function atRow<E>(error: E, index: number): E {
  return Object.assign(error as E & object, { index });
}
