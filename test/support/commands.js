// Runs commands without starting a process for each. A command is asynchronous, so it runs in a
// thread, for which the test waits as it would for a child.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

const TIME_LIMIT_MS = 110_000;
let thread;

function startThread() {
  const { port1: port, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL('./command-thread.js', import.meta.url), {
    workerData: { port: port2, answered },
    transferList: [port2],
    execArgv: [],
  });
  worker.unref();
  return { worker, port, answered };
}

/** Gives `{ status, stdout, stderr }`. Each command has a new CSPICE, apart from the test's. */
export function runInThread(args, input, cwd) {
  const { worker, port, answered } = (thread ??= startThread());
  const before = process.cwd();
  process.chdir(cwd);
  Atomics.store(answered, 0, 0);
  port.postMessage({ args, input });
  Atomics.wait(answered, 0, 0, TIME_LIMIT_MS);
  process.chdir(before);
  const { result, failure = 'It did not end in time.' } = receiveMessageOnPort(port)?.message ?? {};
  if (result) return result;
  thread = undefined;
  void worker.terminate();
  throw new Error(`node-cspice ${args.join(' ')}: ${failure}`);
}
