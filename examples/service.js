// An HTTP service for two missions whose kernels conflict. A search stops when its client leaves.
//
//   node examples/service.js <port> <name>=<kernel or meta-kernel> <name>=<another>
//   GET /<name>/state?target=MARS&observer=EARTH&time=2005-01-01
//   GET /<name>/closest?target=MARS&observer=EARTH&start=2005-01-01&stop=2006-01-01&step=86400
//   POST either of them with an SPK as the body, which then counts for that request alone
import { createServer } from 'node:http';
import { createAsyncSpice, SpiceError } from 'node-cspice/native';

const LARGEST_KERNEL = 2 ** 24;

const [port, ...given] = process.argv.slice(2);
const missions = new Map();
for (const [name, kernels] of given.map((each) => each.split(/=(.*)/))) {
  missions.set(name, {
    shared: await open(kernels),
    withOwnKernel: takingTurns(await open(kernels, 1)),
  });
}

async function open(kernels, threads) {
  const spice = await createAsyncSpice({ kernels, threads });
  await spice.loadLeapSeconds();
  return spice;
}

// Every call on an instance sees what withKernels has loaded. So the requests that bring a kernel
// have a separate instance, and use it one at a time.
function takingTurns(spice) {
  let previous = Promise.resolve();
  return (bytes, work) => {
    const result = previous.then(() => spice.withKernels(bytes, () => work(spice)));
    previous = result.catch(() => {});
    return result;
  };
}

async function kernelIn(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= LARGEST_KERNEL) chunks.push(chunk);
  }
  if (size > LARGEST_KERNEL) throw new RangeError('The kernel is too large');
  const bytes = Buffer.concat(chunks);
  // A meta-kernel would let a client load the server's files.
  if (bytes.toString('latin1', 0, 7) !== 'DAF/SPK') throw new TypeError('The body must be an SPK');
  return bytes;
}

const ROUTES = new Map(
  Object.entries({
    async state(spice, { target, observer, time }) {
      return spice.spkezr(target, await spice.toEt(time), 'J2000', 'NONE', observer);
    },
    async closest(spice, { target, observer, start, stop, step }, signal) {
      const span = [await spice.toEt(start), await spice.toEt(stop)];
      const [et] = await spice.gfdist(
        target,
        'NONE',
        observer,
        'ABSMIN',
        0,
        0,
        Number(step),
        span,
        { signal },
      );
      return { time: await spice.toDate(et) };
    },
  }),
);

const server = createServer(async (request, response) => {
  const send = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  const [path, query] = request.url.split('?');
  const [, name, route] = path.split('/');
  if (!missions.has(name) || !ROUTES.has(route)) return send(404, { error: 'No such page' });
  const left = new AbortController();
  response.on('close', () => left.abort());
  const { shared, withOwnKernel } = missions.get(name);
  const parameters = Object.fromEntries(new URLSearchParams(query));
  const answer = (spice) => ROUTES.get(route)(spice, parameters, left.signal);
  try {
    if (request.method === 'POST') send(200, await withOwnKernel(await kernelIn(request), answer));
    else send(200, await answer(shared));
  } catch (error) {
    if (left.signal.aborted) return console.log(`Stopped a search of ${name}`);
    const isTheirs = [SpiceError, TypeError, RangeError].some((type) => error instanceof type);
    send(isTheirs ? 400 : 500, { error: error.message });
  }
});
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`Listening on port ${server.address().port}`),
);
