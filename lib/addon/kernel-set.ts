import * as ask from './ask.js';
import { call, callAs } from './call.js';
import { cspice, within } from './current-copy.js';
import { requireAddon, shippedKernel } from './load.js';
import { integer, text, wrongType } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import { checkLoads } from '../kernels/loads.js';
import { nodeHost } from '../node/files/host.js';
import { nameAndPath, sources, type KernelSource, type NamedSource } from '../kernels/source.js';

/** The kinds of kernel. `'PCK'` is a binary one; a text PCK is `'TEXT'`. */
export type KernelType = 'SPK' | 'CK' | 'PCK' | 'DSK' | 'EK' | 'TEXT' | 'META';

/** A loaded kernel. */
export interface KernelInfo {
  /** The name that it was loaded under. */
  file: string;
  type: KernelType;
  /** The meta-kernel that listed it, or `''`. */
  source: string;
  /** CSPICE's handle of a binary kernel, or 0. */
  handle: number;
}

function load(routine: string, kernels: NamedSource[], scoped: boolean): number {
  requireAddon(routine);
  const { loads, warnings } = checkLoads(nodeHost, routine, kernels, (name) => ask.strings(name));
  const scope = callAs<number>(routine, 'furnsh', loads, scoped);
  for (const warning of warnings) nodeHost.warn(warning);
  return scope;
}

function kernelTypes(routine: string, kind: unknown): string[] {
  if (kind === '') throw new SpiceError('SPICE(EMPTYSTRING)', routine, 'The kind is empty.');
  return text(routine, 'kind', kind).toUpperCase().split(' ');
}

function describe(found?: [string, KernelType, string, number]): KernelInfo | undefined {
  return found && { file: found[0], type: found[1], source: found[2], handle: found[3] };
}

/**
 * Loads a kernel, a list of them, or every kernel that a meta-kernel lists. Later files take
 * priority, and loading a file again moves it to the end. If any fails, the loaded kernels stay as
 * they were. All threads share the module's kernels. A file with a doubtful part gets one process warning.
 * @param file A path, a `file:` URL, or a kernel's bytes, which are copied.
 * @param name For bytes: what `kdata`, `unload` and messages call them.
 * @throws SpiceError that names the file and the cause: `SPICE(NOSUCHFILE)`, `SPICE(NOTAKERNEL)`,
 * `SPICE(DAMAGEDKERNEL)`, `SPICE(FILETOOLARGE)`, or CSPICE's code for a bad assignment.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/furnsh_c.html
 */
export function furnsh(file: KernelSource | readonly KernelSource[], name?: string | number): void {
  // A number is the index from `files.forEach(furnsh)`.
  load(
    'furnsh',
    sources(nodeHost, 'furnsh', 'file', file, typeof name === 'number' ? undefined : name),
    false,
  );
}

/**
 * Unloads a kernel, or a meta-kernel with its entries, by any path to it or by the name that it was
 * loaded under. A file that is not loaded is no error. Unlike CSPICE, it keeps the variables that
 * `pdpool`, `pipool` and `pcpool` assigned.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/unload_c.html
 */
export function unload(file: KernelSource): void {
  call('unload', ...nameAndPath(nodeHost, 'unload', file));
}

/**
 * Unloads every kernel and empties the pool. It signals no SPICE error.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/kclear_c.html
 */
export function kclear(): void {
  call('kclear');
}

/**
 * Loads `files`, runs `fn`, and unloads what it loaded: when `fn` returns or throws or, if it
 * returns a promise, when that settles. A file that was loaded before stays, with its old priority.
 * @returns What `fn` returns.
 * @throws SpiceError as `furnsh` does; then none of `files` is loaded and `fn` does not run.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/furnsh_c.html
 */
export function withKernels<Result>(
  files: KernelSource | readonly KernelSource[],
  fn: () => Result,
): Result extends PromiseLike<infer Value> ? Promise<Value> : Result;
export function withKernels(
  files: KernelSource | readonly KernelSource[],
  fn: () => unknown,
): unknown {
  const kernels = sources(nodeHost, 'withKernels', 'files', files);
  if (typeof fn !== 'function') throw wrongType('withKernels', 'fn', 'a function', fn);
  const scope = load('withKernels', kernels, true);
  const loadedInto = cspice;
  const release = (): void => within(() => callAs('withKernels', 'release', scope), loadedInto);
  let pending = false;
  try {
    const result = within(fn);
    pending = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
    return pending ? Promise.resolve(result).finally(release) : result;
  } finally {
    if (!pending) release();
  }
}

/**
 * Loads the leap-seconds kernel that comes with this package. It gives the same times as NAIF's
 * `naif0012.tls`, whose last leap second ended 2016.
 * @returns Its file name, for `unload`.
 * @throws SpiceError `SPICE(NOSUCHFILE)` if a bundler left the package's `data` folder behind.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/req/time.html
 */
export function loadLeapSeconds(): string {
  const file = shippedKernel('loadLeapSeconds', 'leapSeconds');
  load('loadLeapSeconds', [{ name: file }], false);
  return file;
}

/**
 * How many kernels are loaded. A file counts once, however often it was loaded.
 * @param kind `'ALL'`, or kernel types separated by spaces, such as `'SPK CK'`.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/ktotal_c.html
 */
export function ktotal(kind: KernelType | 'ALL' | (string & {})): number {
  return call('ktotal', kernelTypes('ktotal', kind));
}

/**
 * The loaded kernel at an index, from 0 in the order of loading, or undefined past the end.
 * @param kind As for `ktotal`.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/kdata_c.html
 */
export function kdata(
  which: number,
  kind: KernelType | 'ALL' | (string & {}),
): KernelInfo | undefined {
  return describe(call('kdata', integer('kdata', 'which', which), kernelTypes('kdata', kind)));
}

/**
 * A loaded kernel, named as for `unload`, or undefined if it is not loaded.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/kinfo_c.html
 */
export function kinfo(file: KernelSource): KernelInfo | undefined {
  return describe(call('kinfo', ...nameAndPath(nodeHost, 'kinfo', file)));
}
