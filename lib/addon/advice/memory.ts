// A program may catch the same error a million times, so what advice finds out is remembered.
import * as ask from '../ask.js';
import { cspice } from '../load.js';

const MOST_FACTS = 10_000;

interface Memory {
  kernelsVersion: number;
  poolVersion: number;
  /** What depends on the loaded files alone. */
  kernels: Map<string, unknown>;
  /** What depends on the pool too. */
  pool: Map<string, unknown>;
}

/** Each instance has its own. */
const memories = new WeakMap<object, Memory>();

/** That of the inquiry under way. Outside one nothing is remembered, since nothing has been checked. */
let current: Memory | undefined;

/** Without what may have changed. The addon is asked, since another thread may have changed it. */
function freshMemory(): Memory {
  const [kernelsVersion, poolVersion] = ask.call<number[]>('loadedVersions');
  const old = memories.get(cspice);
  const hasSameKernels = old?.kernelsVersion === kernelsVersion;
  if (hasSameKernels && old.poolVersion === poolVersion) return old;
  const kernels = hasSameKernels ? old.kernels : new Map<string, unknown>();
  const memory = { kernelsVersion, poolVersion, kernels, pool: new Map<string, unknown>() };
  memories.set(cspice, memory);
  return memory;
}

export function withMemory<T>(inquiry: () => T): T {
  current = freshMemory();
  try {
    return inquiry();
  } finally {
    current = undefined;
  }
}

/** What `find` gives, which is called again only after a change of what it depends on. */
export function remembered<T>(dependsOn: 'kernels' | 'pool', key: string, find: () => T): T {
  if (!current) return find();
  const facts = current[dependsOn];
  if (facts.has(key)) return facts.get(key) as T;
  const fact = find();
  if (facts.size >= MOST_FACTS) facts.clear();
  facts.set(key, fact);
  return fact;
}
