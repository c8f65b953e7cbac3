// One thread of an async instance. It has one request at a time.
import os from 'node:os';
import { parentPort } from 'node:worker_threads';
import { BATCHES } from '../../addon/batches.js';
import { within } from '../../addon/load.js';
import * as api from '../../api.js';
import type { KernelSource } from '../../kernels/source.js';
import { openCopy } from '../../addon/copy.js';
import type { AnyFunction } from '../../addon/members.js';
import { sendable, type Part, type Reply, type Request } from './messages.js';

// With a busy thread on every core, the event loop must still come first. Elsewhere than on Linux
// this would slow the whole process.
if (process.platform === 'linux') os.setPriority(Math.min(os.getPriority() + 5, 19));

const port = parentPort!;
const instance = openCopy('createAsyncSpice');
const functions = api as unknown as Record<string, AnyFunction>;
const releases = new Map<number, () => Promise<void>>();

let reply: Reply;
// The main thread emits them, and only once.
process.emitWarning = (warning: string | Error, options: unknown): void =>
  void reply.warnings.push([String(warning), (options as { code: string }).code]);

function hold(scope: number, [files]: unknown[]): void {
  let end: () => void;
  const ended = api.withKernels(
    files as KernelSource,
    () => new Promise<void>((resolve) => (end = resolve)),
  );
  releases.set(scope, () => (releases.delete(scope), end(), ended));
}

function computeRows(name: string, { widths, textCount, hasFound, ...part }: Part): void {
  const outputs = widths.map((width) => new Float64Array(width * part.count));
  const texts = Array.from({ length: textCount }, (): string[] => []);
  const found = hasFound ? new Uint8Array(part.count) : undefined;
  reply.value = [...outputs, ...texts, ...(found ? [found] : [])];
  BATCHES[name as keyof typeof BATCHES].loop(name, { ...part, outputs, texts, found });
}

function answer(request: Request): unknown {
  switch (request.kind) {
    case 'call':
      return (reply.value = functions[request.name](...request.args));
    case 'search': {
      const onProgress = (done: number): void => {
        if (Atomics.load(request.stop, 0)) throw new Error('The search was stopped');
        if (request.reports) port.postMessage(done);
      };
      return (reply.value = functions[request.name](...request.args, { onProgress }));
    }
    case 'rows':
      return computeRows(request.name, request.part);
    case 'hold':
      return hold(request.scope, request.args);
    case 'release':
      return releases.get(request.scope)?.();
  }
}

async function serve(request: Request): Promise<void> {
  const start = performance.now();
  reply = { warnings: [], milliseconds: 0 };
  try {
    await within(() => answer(request), instance);
  } catch (error) {
    reply.error = sendable(error);
  }
  reply.milliseconds = performance.now() - start;
  const arrays = request.kind === 'rows' ? (reply.value as unknown[]) : [];
  port.postMessage(
    reply,
    arrays.filter((each) => ArrayBuffer.isView(each)).map(({ buffer }) => buffer as ArrayBuffer),
  );
}

port.on('message', (request: Request) => void serve(request));
