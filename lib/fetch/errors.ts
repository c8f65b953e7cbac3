type Code = 'ERR_SPICE_FETCH' | 'ERR_SPICE_HASH';

/** One try at a download has failed. `waitMs` is set if another may do better. */
export class Setback extends Error {
  constructor(
    cause: string,
    readonly details: { waitMs?: number; status?: number; code?: Code } = {},
  ) {
    super(cause);
  }
}

/** Without a password, or a query, which often holds a token. */
export const shown = (url: URL): string => url.origin + url.pathname;

export function fetchError(url: URL, cause: Error): Error {
  const { code = 'ERR_SPICE_FETCH', status } = cause instanceof Setback ? cause.details : {};
  const message = `Cannot fetch ${shown(url)}: ${cause.message.replace(/\.$/, '')}.`;
  return Object.assign(new Error(message, { cause }), { code }, status && { status });
}
