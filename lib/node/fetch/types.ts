/** How much of one file has come. */
export interface FetchProgress {
  url: string;
  /** In bytes, with any part that an earlier download left. */
  received: number;
  /** Unknown where the server does not say. */
  total?: number;
}

export interface FetchOptions {
  /** A mirror of NAIF's `generic_kernels` folder. By default, `NODE_CSPICE_MIRROR` or NAIF itself. */
  baseUrl?: string | URL;
  /** The cache's folder. By default, `NODE_CSPICE_CACHE` or the platform's usual one. */
  cache?: string;
  /** Asks the server whether cached files have changed, and brings those that have. */
  refresh?: boolean;
  /** The hash that the one named file must have, or the hashes of several by name or file name. */
  sha256?: string | Readonly<Record<string, string>>;
  /** How often to retry a failed download. The default is 4, and any progress resets the count. */
  retries?: number;
  /** Stops the download. The next call carries it on. */
  signal?: AbortSignal;
  /** Called as bytes come, in place of the line of progress on a terminal. */
  onProgress?: (progress: FetchProgress) => void;
}
