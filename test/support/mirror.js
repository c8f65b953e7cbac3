// A worker that serves the files of `workerData`, by path, and posts its URL.
import fs from 'node:fs';
import http from 'node:http';
import { parentPort, workerData } from 'node:worker_threads';

const server = http.createServer((request, response) => {
  const file = workerData[request.url.slice(1)];
  if (file) response.end(fs.readFileSync(file));
  else response.writeHead(404).end();
});
server.listen(0, '127.0.0.1', () =>
  parentPort.postMessage(`http://127.0.0.1:${server.address().port}/`),
);
