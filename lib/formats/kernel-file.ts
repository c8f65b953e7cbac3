/** A regular file or the user's bytes, open for reading in pieces. */
export interface KernelFile {
  /** Its real, absolute path, or its key in memory. */
  path: string;
  size: number;
  /** Changes when the contents do. */
  version: string;
  /** Fewer than `length` bytes come back only at the end of the file. */
  read(position: number, length: number): Uint8Array;
}
