// The thread in which commands.js runs commands.
import { Readable, Writable } from 'node:stream';
import { workerData } from 'node:worker_threads';

const { port, answered } = workerData;
const PIPE_BYTES = 65_536;

function answer(message) {
  port.postMessage(message);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

/** In the pieces in which a pipe would bring it. */
function* piecesOf(bytes) {
  for (let at = 0; at < bytes.length; at += PIPE_BYTES) yield bytes.subarray(at, at + PIPE_BYTES);
}

const collecting = (pieces) =>
  new Writable({ write: (piece, _, done) => (pieces.push(piece), done()) });

process.removeAllListeners('warning');
process.on('uncaughtException', (error) => answer({ failure: error.stack }));

port.on('message', async ({ args, input = '' }) => {
  // Not static imports: the waiting test would never hear that they failed.
  const { runCommandLine } = await import('../../dist/cli/run.js');
  const { createSpice } = await import('../../dist/native.js');
  const [out, errors] = [[], []];
  const streams = {
    stdin: Readable.from(piecesOf(Buffer.from(input))),
    stdout: collecting(out),
    stderr: collecting(errors),
  };
  const spice = createSpice();
  const status = await runCommandLine(args, streams, spice);
  spice.close();
  const [stdout, stderr] = [out, errors].map((pieces) => Buffer.concat(pieces).toString());
  answer({ result: { status, stdout, stderr } });
});
