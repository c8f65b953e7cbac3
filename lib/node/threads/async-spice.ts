/// <reference lib="esnext.disposable" preserve="true" />
import os from 'node:os';
import { BATCHES } from '../../addon/batches.js';
import { requireAddon } from '../../addon/load.js';
import * as api from '../../api.js';
import { integer, settings, wrongType } from '../../core/arguments.js';
import { CALLING_BACK, CHANGING, IN_ONE_THREAD, SEARCHES } from '../../generated/threads.js';
import type { KernelSource } from '../../kernels/source.js';
import { BatchJob } from './batch-job.js';
import { control, Outcome, runOnce, search, type Control } from './jobs.js';
import { closedError, mapFunctions, type AnyFunction } from '../../addon/members.js';
import { snapshot } from './messages.js';
import { Pool } from './scheduler.js';
import type { SpiceOptions } from '../../addon/instance.js';
import { split } from './split.js';

export type { Control };

export interface AsyncSpiceOptions extends SpiceOptions {
  /** How many threads, each with a CSPICE of its own. By default, one for each core. */
  threads?: number;
}

type Api = typeof api;

type Promising<Member> = Member extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Awaited<Result>>
  : Member;

type Controlled<Member> = Member extends (...args: infer Args) => infer Result
  ? Required<Args> extends [...infer Others, infer Options]
    ? (...args: [...Others, options?: Options & Control]) => Promise<Result>
    : never
  : never;

type Functions = {
  readonly [
    Name in keyof Api as Exclude<Name, (typeof CALLING_BACK)[number] | 'batch' | 'withKernels'>
  ]: Name extends keyof typeof SEARCHES ? Controlled<Api[Name]> : Promising<Api[Name]>;
};

/** The module's functions, as promises, on threads of their own. Those that take a callback are left out. */
export interface AsyncSpice extends Functions {
  /** The batches. Their rows are shared among the threads, and have the same bits as on one. */
  readonly batch: { readonly [Name in keyof Api['batch']]: Controlled<Api['batch'][Name]> };
  /** Loads `files` until what `fn` returns has settled. `fn` runs on the caller's thread. */
  withKernels<Result>(
    files: KernelSource | readonly KernelSource[],
    fn: () => Result,
  ): Promise<Awaited<Result>>;
  /** Lets the calls that were already made finish, and ends the threads. Any later call rejects. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

const CHANGES = new Set([...CHANGING, 'furnsh', 'unload', 'kclear', 'loadLeapSeconds', 'timdef']);
const PINNED = new Set([...IN_ONE_THREAD, 'kdata', 'kinfo', 'comments', 'segments']);

const leading = (args: unknown[], count: number): unknown[] =>
  Array.from({ length: count }, (_, i) => args[i]);

function runBatch(pool: Pool, name: string, args: unknown[]): unknown {
  const definition = BATCHES[name as keyof typeof BATCHES];
  const [watch, options] = control(name, args[definition.arity], ['out', 'onError']);
  const parts = split(name, definition, args, options);
  if (parts.count === 0) return parts.result;
  const outcome = new Outcome(watch);
  pool.add(new BatchJob(parts, outcome, PINNED.has(name), pool.size));
  return outcome.promise;
}

function runCall(pool: Pool, name: string, args: unknown[]): Promise<unknown> {
  if ((CALLING_BACK as readonly string[]).includes(name))
    throw new TypeError(
      `${name}: a callback cannot go to another thread. Use createSpice, in a worker if need be.`,
    );
  const at = (SEARCHES as Partial<Record<string, number>>)[name];
  if (at !== undefined)
    return search(pool, name, snapshot(name, leading(args, at)), control(name, args[at])[0]);
  const request = { kind: 'call', name, args: snapshot(name, args) } as const;
  return CHANGES.has(name) ? pool.change(request) : runOnce(pool, request, PINNED.has(name));
}

/**
 * Makes an instance whose functions run on other threads and return promises. Calls take effect in
 * the order in which they were made. While it is idle, it does not keep the process alive.
 * @throws SpiceError as `furnsh` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/req/kernel.html
 */
export async function createAsyncSpice(options?: AsyncSpiceOptions): Promise<AsyncSpice> {
  const caller = 'createAsyncSpice';
  const { kernels = [], threads = os.availableParallelism() } = settings(
    caller,
    'options',
    options,
    ['kernels', 'threads'],
  );
  requireAddon(caller);
  const pool = new Pool(integer(caller, 'options.threads', threads, 1, 1024));
  let closing: Promise<void> | undefined;
  let scopes = 0;

  async function withKernels(files: unknown, fn: unknown): Promise<unknown> {
    if (typeof fn !== 'function') throw wrongType('withKernels', 'fn', 'a function', fn);
    const scope = ++scopes;
    await pool.change({ kind: 'hold', scope, args: snapshot('withKernels', [files]) });
    try {
      return await (fn as AnyFunction)();
    } finally {
      if (!closing) await pool.change({ kind: 'release', scope });
    }
  }

  const members = mapFunctions(api, (call, name, isBatch) => async (...args) => {
    if (closing) throw closedError(name);
    if (name === 'withKernels') return withKernels(args[0], args[1]);
    if (name === 'fetchKernels') return call(...args);
    return isBatch ? runBatch(pool, name, args) : runCall(pool, name, args);
  });
  const close = (): Promise<void> => (closing ??= pool.close());
  const spice = Object.freeze({ ...members, close, [Symbol.asyncDispose]: close }) as AsyncSpice;
  try {
    await spice.furnsh(kernels as KernelSource);
  } catch (error) {
    await close();
    throw error;
  }
  return spice;
}
