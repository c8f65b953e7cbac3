// An HTTP service for two missions whose kernels conflict. A search stops when its client leaves.
//
//   node examples/service.js <port> <name>=<kernel or meta-kernel> <name>=<another>
//   GET /<name>/state?target=MARS&observer=EARTH&time=2005-01-01
//   GET /<name>/closest?target=MARS&observer=EARTH&start=2005-01-01&stop=2006-01-01&step=86400
import { createServer } from 'node:http';
import { createAsyncSpice, SpiceError } from 'node-cspice/native';

const [port, ...given] = process.argv.slice(2);
const missions = new Map();
for (const [name, kernels] of given.map((each) => each.split(/=(.*)/))) {
  const spice = await createAsyncSpice({ kernels });
  await spice.loadLeapSeconds();
  missions.set(name, spice);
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
  try {
    send(
      200,
      await ROUTES.get(route)(
        missions.get(name),
        Object.fromEntries(new URLSearchParams(query)),
        left.signal,
      ),
    );
  } catch (error) {
    if (left.signal.aborted) return console.log(`Stopped a search of ${name}`);
    const isTheirs = [SpiceError, TypeError, RangeError].some((type) => error instanceof type);
    send(isTheirs ? 400 : 500, { error: error.message });
  }
});
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`Listening on port ${server.address().port}`),
);
