// The ways to name a kernel.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { settings, text, typedArrayKind, wrongType } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import { realPath } from '../node/files/paths.js';

/** A kernel in memory. `kdata`, `unload` and messages use its `name`, which is made up if missing. */
export interface KernelBytes {
  bytes: Uint8Array;
  name?: string;
}

/** A kernel: its path, its `file:` URL, or its bytes. */
export type KernelSource = string | URL | Uint8Array | KernelBytes;

/** @internal */
export interface Source {
  name: string;
  /** Without these, `name` is a path. */
  bytes?: Buffer;
}

const isBytes = (value: unknown): value is Uint8Array => typedArrayKind(value) === 'Uint8Array';
const isUrl = (value: unknown): value is URL =>
  Object.prototype.toString.call(value) === '[object URL]';

/** @internal */
export const digest = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

/**
 * What tells one kernel in memory from another. No real path looks like it.
 * @internal
 */
export const memoryKey = (name: string): string => `memory:${name}`;

/**
 * A path, from a path or a `file:` URL.
 * @internal
 */
export function filePath(routine: string, name: string, value: unknown): string {
  if (typeof value !== 'string' && !isUrl(value))
    throw wrongType(routine, name, 'a string or a file: URL', value);
  const given = text(routine, name, String(value));
  if (typeof value === 'string' && (!/^file:\//i.test(given) || fs.existsSync(given))) return given;
  let converted: string;
  try {
    converted = fileURLToPath(given);
  } catch {
    throw wrongType(routine, name, 'the file: URL of a local file', given);
  }
  return text(routine, name, converted);
}

function inMemory(routine: string, label: string, given: unknown, name: unknown): Source {
  if (!isBytes(given)) throw wrongType(routine, `${label}.bytes`, 'a Uint8Array', given);
  // Another thread could change shared memory between the checks and the load.
  const bytes =
    given.buffer[Symbol.toStringTag] === 'ArrayBuffer' && given.length > 0
      ? Buffer.from(given.buffer, given.byteOffset, given.length)
      : Buffer.from(given.length > 0 ? given : []);
  if (name === '') throw new SpiceError('SPICE(EMPTYSTRING)', routine, 'The name is empty.');
  return {
    bytes,
    name: name === undefined ? `bytes-${digest(bytes)}` : text(routine, 'name', name),
  };
}

/** @internal */
export function source(routine: string, label: string, value: unknown, name?: unknown): Source {
  if (isBytes(value)) return inMemory(routine, label, value, name);
  if (typeof value === 'string' || isUrl(value)) return { name: filePath(routine, label, value) };
  if (typeof value !== 'object' || value === null || !('bytes' in value))
    throw wrongType(
      routine,
      label,
      'a string, a file: URL, a Uint8Array or { bytes, name }',
      value,
    );
  const fields = settings(routine, label, value, ['bytes', 'name']);
  return inMemory(routine, label, fields.bytes, fields.name);
}

/**
 * One kernel or a list of them.
 * @internal
 */
export function sources(routine: string, label: string, value: unknown, name?: unknown): Source[] {
  return Array.isArray(value)
    ? Array.from(value, (item, i) => source(routine, `${label}[${i}]`, item))
    : [source(routine, label, value, name)];
}

/**
 * The name as given, and the real path that it has now or had before the file went.
 * @internal
 */
export function nameAndPath(routine: string, file: unknown): [string, string] {
  const { name, bytes } = source(routine, 'file', file);
  if (bytes) return [name, memoryKey(name)];
  if (name === '') throw new SpiceError('SPICE(EMPTYSTRING)', routine, 'The file name is empty.');
  for (const [existing, rest] of [
    [name, ''],
    [path.dirname(name), path.basename(name)],
  ]) {
    if (fs.existsSync(existing)) return [name, path.join(realPath(existing), rest)];
  }
  return [name, path.isAbsolute(name) ? path.normalize(name) : ''];
}
