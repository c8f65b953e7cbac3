// Servers on the loopback address.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { onTestFinished } from 'vitest';

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Gives the server's URL, and closes it after the test. */
export async function listening(server, scheme = 'http') {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => (server.closeAllConnections?.(), void server.close()));
  return `${scheme}://127.0.0.1:${server.address().port}/`;
}

/** Answers as a file server does, with ranges and editions. It sends no more than `cutAfter` bytes. */
export function sendFile(request, response, contents, { cutAfter, stall } = {}) {
  const bytes = Buffer.from(contents);
  const etag = `"${sha256(bytes).slice(0, 8)}"`;
  const { range, 'if-range': ifRange = etag, 'if-none-match': held } = request.headers;
  if (held === etag) return void response.writeHead(304).end();
  const start = range && ifRange === etag ? Number(/\d+/.exec(range)) : 0;
  if (start > 0 && start >= bytes.length) return void response.writeHead(416).end();
  response.writeHead(start > 0 ? 206 : 200, {
    etag,
    'content-length': bytes.length - start,
    ...(start > 0 && { 'content-range': `bytes ${start}-${bytes.length - 1}/${bytes.length}` }),
  });
  if (!(start + cutAfter < bytes.length)) return void response.end(bytes.subarray(start));
  response.write(bytes.subarray(start, start + cutAfter), () => {
    if (!stall) setTimeout(() => response.destroy(), 50);
  });
}

/** `files` holds, by path, contents or a function of the request, the response and its count. */
export async function fileServer(files) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request);
    const file = files[decodeURIComponent(request.url.split('?')[0].slice(1))];
    const count = requests.filter(({ url }) => url === request.url).length;
    if (typeof file === 'function') file(request, response, count);
    else if (file === undefined) response.writeHead(404).end('<html>Not here</html>');
    else sendFile(request, response, file);
  });
  return { url: await listening(server), requests };
}
