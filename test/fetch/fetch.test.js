import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import path from 'node:path';
import { createAsyncSpice, createSpice, fetchKernels } from 'node-cspice';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  CLI,
  findProgram,
  runAside,
  runCli,
  runScript,
  temporaryFolder,
} from '../support/helpers.js';
import { CONSTANTS, textKernel, writeFile, writeSpk } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';
import { fileServer, listening, sendFile, sha256 } from '../support/server.js';

const folder = temporaryFolder();
const [SPK, OTHER] = [1e8, 2e8].map((radius) =>
  fs.readFileSync(writeSpk(path.join(folder, `${radius}.bsp`), [{ body: 7, radius, count: 3000 }])),
);

let sandbox, cache;
beforeEach(() => {
  sandbox = fs.mkdtempSync(path.join(folder, 'case-'));
  cache = path.join(sandbox, "a/b/it's é");
});

const filesIn = (place) =>
  fs
    .readdirSync(place, { recursive: true })
    .filter((name) => fs.statSync(path.join(place, name)).isFile());
const cached = () => filesIn(cache).filter((name) => !name.startsWith('.'));
const hashesOf = (files) => files.map((file) => sha256(fs.readFileSync(file)));
const ranges = ({ requests }) => requests.map(({ headers }) => headers.range);

async function serve(files) {
  const server = await fileServer(files);
  const fetch = (names, options) => fetchKernels(names, { cache, baseUrl: server.url, ...options });
  const env = { ...process.env, NODE_CSPICE_CACHE: cache, NODE_CSPICE_MIRROR: server.url };
  return { ...server, fetch, env };
}

test('each kind of name gives a path, and then needs no network', async () => {
  const { fetch, url, requests } = await serve({
    'spk/planets/de440s.bsp': SPK,
    'pck/pck00011.tpc': CONSTANTS,
    'lsk/naif0012.tls': textKernel('A = 1'),
    'pck/earth_latest_high_prec.bpc': OTHER,
    'spk/a b+c#.bsp': OTHER,
    'own.bsp': SPK,
  });
  const names = [
    ...['de440s.bsp', 'pck00011.tpc', 'naif0012.tls', 'earth_latest_high_prec.bpc'],
    'spk/a b+c#.bsp',
    new URL('own.bsp?token=1', url),
    'https://naif.jpl.nasa.gov/pub/naif/generic_kernels/spk/planets/de440s.bsp',
  ];
  const files = await fetch(names);
  expect(hashesOf(files)).toEqual(
    [SPK, CONSTANTS, textKernel('A = 1'), OTHER, OTHER, SPK, SPK].map(sha256),
  );
  expect(files[0]).toBe(path.join(cache, 'generic_kernels/spk/planets/de440s.bsp'));
  expect(await fetchKernels(names, { cache })).toEqual(files);
  expect(requests).toHaveLength(6);
});

test.skipIf(process.platform !== 'linux')(
  "the cache is in the platform's usual folder",
  async () => {
    const { env } = await serve({ 'a.bsp': SPK });
    const where = async (variables) =>
      (
        await runAside([CLI, 'fetch', 'a.bsp'], {
          env: { ...env, NODE_CSPICE_CACHE: '', XDG_CACHE_HOME: '', ...variables },
        })
      ).stdout;
    expect(await where({ HOME: sandbox })).toBe(
      `${sandbox}/.cache/node-cspice/generic_kernels/a.bsp\n`,
    );
    expect(await where({ XDG_CACHE_HOME: sandbox })).toBe(
      `${sandbox}/node-cspice/generic_kernels/a.bsp\n`,
    );
  },
);

test('importing the package loads nothing that could reach the network', () => {
  const source = `await import('node-cspice'); await import('node-cspice/validate');
    console.log(process.moduleLoadList.filter((name) => /^NativeModule (https?|tls)$/.test(name)))`;
  expect(runScript(source).stdout).toBe('[]\n');
});

test('an async instance has it too, with its signal', async () => {
  const { url: baseUrl } = await serve({ 'a.bsp': SPK });
  const spice = await createAsyncSpice({ threads: 1 });
  await spice.furnsh(
    await spice.fetchKernels('a.bsp', { cache, baseUrl, signal: new AbortController().signal }),
  );
  expect(await spice.ktotal('SPK').finally(spice.close)).toBe(1);
});

test('refresh brings a file only if it has changed, and a failed one loses nothing', async () => {
  const files = { 'a.bsp': SPK };
  const { fetch } = await serve(files);
  const [file] = await fetch('a.bsp');
  const { ino } = fs.statSync(file);
  await fetch('a.bsp', { refresh: true });
  expect(fs.statSync(file).ino).toBe(ino);
  files['a.bsp'] = OTHER;
  expect(hashesOf(await fetch('a.bsp'))).toEqual([sha256(SPK)]);
  expect(hashesOf(await fetch('a.bsp', { refresh: true }))).toEqual([sha256(OTHER)]);
  files['a.bsp'] = '<html>Down</html>';
  await expect(fetch('a.bsp', { refresh: true })).rejects.toThrow(/HTML/);
  expect(hashesOf([file])).toEqual([sha256(OTHER)]);
});

test("two missions' folders as the base keep their files apart", async () => {
  const { fetch, url } = await serve({ 'one/a.bsp': SPK, 'two/a.bsp': OTHER });
  const files = [
    await fetch('a.bsp', { baseUrl: `${url}one` }),
    await fetch('a.bsp', { baseUrl: `${url}two` }),
  ];
  expect(hashesOf(files.flat())).toEqual([SPK, OTHER].map(sha256));
});

test('a download that slept, and wakes, cannot spoil the one that took it over', async () => {
  let sleeper;
  const { fetch } = await serve({
    'a.bsp': (request, response, count) => {
      if (count === 1)
        return sendFile(request, (sleeper = response), SPK, { cutAfter: 40_000, stall: true });
      sleeper.end(SPK.subarray(40_000));
      first.finally(() => sendFile(request, response, SPK));
    },
  });
  const first = fetch('a.bsp').catch(() => {});
  const draft = () =>
    path.join(
      cache,
      filesIn(cache).find((name) => name.endsWith('data')),
    );
  await vi.waitFor(() => expect(fs.statSync(draft()).size).toBe(40_000), 60_000);
  fs.utimesSync(draft(), 0, 0);
  expect(hashesOf(await fetch('a.bsp', { retries: 0 }))).toEqual([sha256(SPK)]);
});

test('a hash is checked, in the cache too', async () => {
  const { fetch, requests } = await serve({ 'a.bsp': SPK, 'x/b.bsp': OTHER });
  await expect(fetch('a.bsp', { sha256: sha256(OTHER) })).rejects.toMatchObject({
    code: 'ERR_SPICE_HASH',
    message: expect.stringContaining(sha256(SPK)),
  });
  expect(filesIn(cache)).toEqual([]);
  await expect(fetch('x/b.bsp', { sha256: new Map([['b.bsp', sha256('')]]) })).rejects.toThrow(
    /hash/,
  );
  const hashes = { 'a.bsp': sha256(SPK).toUpperCase(), 'b.bsp': sha256(OTHER) };
  const files = await fetch(['a.bsp', 'x/b.bsp'], { sha256: hashes });
  fs.writeFileSync(files[0], OTHER);
  expect(hashesOf(await fetch(['a.bsp', 'x/b.bsp'], { sha256: hashes }))).toEqual(
    [SPK, OTHER].map(sha256),
  );
  expect(requests).toHaveLength(5);
  await expect(fetch('a.bsp', { sha256: { 'a.bps': sha256(SPK) } })).rejects.toThrow(/a\.bps/);
});

describe('a poor connection', () => {
  const cutting = (options) => (request, response) => sendFile(request, response, SPK, options);

  test('is resumed for as long as it brings anything', async () => {
    const server = await serve({ 'a.bsp': cutting({ cutAfter: 30_000 }) });
    const seen = [];
    const onProgress = ({ received, total }) => seen.push(received / total);
    expect(hashesOf(await server.fetch('a.bsp', { onProgress, retries: 1 }))).toEqual([
      sha256(SPK),
    ]);
    expect(ranges(server)).toEqual([
      undefined,
      ...[1, 2, 3, 4, 5].map((i) => `bytes=${30_000 * i}-`),
    ]);
    expect([seen.at(-1), seen]).toEqual([1, seen.toSorted((a, b) => a - b)]);
    expect(fs.readdirSync(path.join(cache, '.drafts'))).toEqual([]);
  });

  test('is tried again after a busy server, but not after a refusal', async () => {
    const { fetch, requests } = await serve({
      'a.bsp': (request, response, count) =>
        count < 3
          ? response.writeHead(count === 1 ? 503 : 429).end()
          : sendFile(request, response, SPK),
      'b.bsp': (_, response) => response.writeHead(500).end(),
    });
    await fetch('a.bsp');
    await expect(fetch('b.bsp', { retries: 1 })).rejects.toMatchObject({ status: 500 });
    await expect(fetch('c/c.bsp')).rejects.toMatchObject({ code: 'ERR_SPICE_FETCH', status: 404 });
    expect(requests.map(({ url }) => url[1]).join('')).toBe('aaabbc');
  });

  test.each([
    ['seconds', '1'],
    ['a date', 'Sun, 06 Nov 1994 08:49:38 GMT'],
    ['an old date', 'Sunday, 06-Nov-94 08:49:38 GMT'],
    ['a date with no zone', 'Sun Nov  6 08:49:38 1994'],
  ])("waits as a busy server asks in %s, by the server's clock", async (_, after) => {
    const times = [];
    const headers = { 'retry-after': after, date: 'Sun, 06 Nov 1994 08:49:37 GMT' };
    const { env } = await serve({
      'a.bsp': (request, response) =>
        times.push(performance.now()) === 1
          ? response.writeHead(503, headers).end()
          : sendFile(request, response, SPK),
    });
    await runAside([CLI, 'fetch', 'a.bsp'], { env: { ...env, TZ: 'Asia/Tokyo' } });
    expect(times[1] - times[0]).toBeGreaterThan(990);
  });

  test.each([
    ['honours If-Range', () => {}],
    ['ignores If-Range', (headers) => delete headers['if-range']],
    ['ignores ranges', (headers) => delete headers.range],
  ])('never joins two editions, where the server %s', async (_, tamper) => {
    const { fetch } = await serve({
      'a.bsp': (request, response, count) => {
        tamper(request.headers);
        sendFile(
          request,
          response,
          count === 1 ? SPK : OTHER,
          count === 1 ? { cutAfter: 50_000 } : {},
        );
      },
    });
    expect(hashesOf(await fetch('a.bsp'))).toEqual([sha256(OTHER)]);
  });

  test('cannot pass off a cut text, where only the closing marks the end', async () => {
    let count = 0;
    const server = net.createServer((socket) =>
      socket.once('data', () =>
        socket.end(`HTTP/1.0 200 OK\r\n\r\n${CONSTANTS.slice(0, ++count === 1 ? 99 : 1e6)}`),
      ),
    );
    const files = await fetchKernels(`${await listening(server)}a.tpc`, { cache });
    expect(hashesOf(files)).toEqual([sha256(CONSTANTS)]);
  });

  test('can be stopped, and a later call or process carries on', async () => {
    const files = { 'a.bsp': cutting({ cutAfter: 40_000, stall: true }) };
    const server = await serve(files);
    const stop = new AbortController();
    const onProgress = ({ received }) => received === 40_000 && stop.abort('enough');
    await expect(server.fetch('a.bsp', { signal: stop.signal, onProgress })).rejects.toBe('enough');
    const child = spawn(process.execPath, [CLI, 'fetch', 'a.bsp'], { env: server.env });
    const sizes = () => filesIn(cache).map((name) => fs.statSync(path.join(cache, name)).size);
    await vi.waitFor(() => expect(sizes()).toContain(80_000), 60_000);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(cached()).toEqual([]);
    files['a.bsp'] = SPK;
    expect(hashesOf(await server.fetch('a.bsp'))).toEqual([sha256(SPK)]);
    expect(ranges(server)).toEqual([undefined, 'bytes=40000-', 'bytes=80000-']);
  });
});

test.each([
  ['a.bsp', '<!DOCTYPE html><title>Log in</title>', /HTML or XML page/],
  ['a', '\n<html>Log in</html>', /HTML or XML page/],
  ['a.bsp', 'Service unavailable', /text, not a binary kernel/],
  ['a.tls', '{"error":"quota"}', /no \\begindata/],
  ['a.bsp', 'version https://git-lfs.github.com/spec/v1', /Git LFS/],
  ['a.bsp', SPK.subarray(0, 90_000), /cut off|truncated/],
  ['a.bsp', '', /empty/],
  ['download', 'Rate limit exceeded', /no \\begindata/],
  ['a.tpc', 'KPL/PCK\n\\begindata\nA = ( 1 2\n', /may be cut off/],
  ['a.tm', 'KPL/MK\n\\begindata\nKERNELS_TO_LOAD = 5\n', /single quotes/],
])('%s that is no kernel never enters the cache (case %#)', async (name, contents, message) => {
  const { fetch } = await serve({ [name]: contents });
  await expect(fetch(name)).rejects.toThrow(message);
  expect(filesIn(cache)).toEqual([]);
});

test('processes and calls may fetch one file at once', async () => {
  const waiting = [];
  const { fetch, env } = await serve({
    'a.bsp': (request, response) => {
      if (waiting.push(() => sendFile(request, response, SPK)) === 4)
        waiting.forEach((send) => send());
    },
  });
  const inChild = async () => [(await runAside([CLI, 'fetch', 'a.bsp'], { env })).stdout.trimEnd()];
  const files = await Promise.all([inChild(), inChild(), fetch('a.bsp'), fetch('a.bsp')]);
  expect(hashesOf(files.flat())).toEqual(Array(4).fill(sha256(SPK)));
  expect([cached().length, fs.readdirSync(path.join(cache, '.drafts'))]).toEqual([1, []]);
});

test('redirects are followed, but not for ever nor to a file', async () => {
  const to = (location) => (_, response) => response.writeHead(302, { location }).end();
  const { fetch } = await serve({
    'a.bsp': to('/blob'),
    blob: SPK,
    b: to('b'),
    c: to('file:///c'),
  });
  expect(hashesOf(await fetch('a.bsp'))).toEqual([sha256(SPK)]);
  await expect(fetch('b')).rejects.toThrow(/more than 10 times/);
  await expect(fetch('c')).rejects.toThrow(/redirects to file:/);
});

describe('a name with no folder', () => {
  const PLACES = [
    'spk/planets/a_old_versions/de421.bsp',
    'spk/satellites/jup365.bsp',
    'spk/satellites/a_old_versions/mar097.bsp',
    'spk/stations/a_old_versions/earthstns_itrf93_050714.bsp',
    'spk/comets/siding_spring_s46.bsp',
    'fk/stations/a_old_versions/earth_topo_050714.tf',
    'fk/satellites/moon_080317.tf',
    'pck/earth_fixed.tf',
    'pck/a_old_versions/pck00008.tpc',
    'lsk/a_old_versions/naif0009.tls',
  ];

  test.each(PLACES)('is found at %s, and then needs no network', async (place) => {
    const { fetch } = await serve({ [place]: place.endsWith('.bsp') ? SPK : CONSTANTS });
    const name = path.basename(place);
    const files = await fetch(name);
    expect(files).toEqual([path.join(cache, 'generic_kernels', place)]);
    expect(await fetchKernels([name, place], { cache })).toEqual([...files, ...files]);
  });

  test('that is nowhere gets an error that says where it was sought', async () => {
    const { fetch, url } = await serve({});
    await expect(fetch('jup999.bsp')).rejects.toMatchObject({
      code: 'ERR_SPICE_FETCH',
      status: 404,
      message: expect.stringContaining(
        `jup999.bsp: the server answered 404 Not Found in ${url} and in its folders ` +
          'spk/satellites/, spk/satellites/a_old_versions/, spk/planets/',
      ),
    });
    expect(filesIn(cache)).toEqual([]);
  });

  test('is not sought further after another failure, nor for a missing entry', async () => {
    const { fetch, requests } = await serve({
      'spk/planets/de421.bsp': (_, response) => response.writeHead(403).end(),
      'a.tf': textKernel("KERNELS_TO_LOAD = 'gone.bsp'"),
    });
    await expect(fetch('de421.bsp')).rejects.toMatchObject({ status: 403 });
    await expect(fetch('a.tf')).rejects.toThrow(/gone\.bsp.*lists it/);
    expect(requests).toHaveLength(3);
  });

  test('has its hash checked wherever it is found, and is followed when it is retired', async () => {
    const files = { 'spk/satellites/jup365.bsp': SPK };
    const { fetch } = await serve(files);
    await expect(fetch('jup365.bsp', { sha256: sha256(OTHER) })).rejects.toThrow(/hash/);
    await fetch('jup365.bsp', { sha256: sha256(SPK) });
    delete files['spk/satellites/jup365.bsp'];
    files['spk/satellites/a_old_versions/jup365.bsp'] = SPK;
    expect(hashesOf(await fetch('jup365.bsp', { refresh: true }))).toEqual([sha256(SPK)]);
  });

  test('is found offline where the first version of the cache has it', async () => {
    const files = ['jup365.bsp', 'spk/planets/de421.bsp', 'spk/satellites/jup365.bsp'].map(
      (place) => writeFile(cache, `generic_kernels/${place}`, SPK),
    );
    expect(await fetchKernels(['jup365.bsp', 'de421.bsp'], { cache })).toEqual(files.slice(0, 2));
  });
});

describe('a user name and password', () => {
  const to = (location) => (_, response) => response.writeHead(302, { location }).end();
  const signedIn = (url) => url.replace('//', '//reader:s3cret@');
  const sent = ({ requests }) => requests.map(({ headers }) => headers.authorization);
  const BASIC = `Basic ${btoa('reader:s3cret')}`;

  test('follow a redirect on their server, but not to another, and are never kept or shown', async () => {
    const other = await fileServer({ 'c.bsp': SPK });
    const files = { 'b.bsp': to(`${other.url}c.bsp`) };
    const own = await serve(files);
    files['a.bsp'] = to(`${own.url}b.bsp`);
    await own.fetch(`${signedIn(own.url)}a.bsp`);
    expect([sent(own), sent(other)]).toEqual([[BASIC, BASIC], [undefined]]);
    const kept = filesIn(cache).map((name) => name + fs.readFileSync(path.join(cache, name)));
    const { message } = await own.fetch('d.bsp', { baseUrl: signedIn(own.url) }).catch((e) => e);
    expect(message).toContain('404');
    expect(kept.join() + message).not.toContain('s3cret');
  });

  test.each([
    ['its own server', BASIC],
    ['another', undefined],
  ])('and the entries of a meta-kernel that has moved to %s', async (_, expected) => {
    const files = { 'new/a.tm': textKernel("KERNELS_TO_LOAD = 'a.bsp'"), 'new/a.bsp': SPK };
    const [own, other] = [await serve(files), await fileServer(files)];
    const home = expected ? own : other;
    files['a.tm'] = to(`${home.url}new/a.tm`);
    await own.fetch(`${signedIn(own.url)}a.tm`);
    expect(sent(home).slice(-2)).toEqual([expected, expected]);
  });
});

// Root may write anywhere, so then the command runs as nobody, if nobody can read it.
const asReader = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
const hasReader = process.platform !== 'win32' && runCli(['--version'], asReader).status === 0;

describe.skipIf(!hasReader)('a cache that was moved, and is read-only', () => {
  const META = textKernel("KERNELS_TO_LOAD = 'a.bsp'");

  async function moved(files) {
    const server = await serve(files);
    await server.fetch('a.tm');
    const [place, temporary] = ['moved', 'tmp'].map((name) => path.join(sandbox, name));
    fs.renameSync(cache, place);
    fs.mkdirSync(temporary);
    fs.chmodSync(temporary, 0o777);
    execFileSync('chmod', ['a+rx', folder, sandbox]);
    execFileSync('chmod', ['-R', 'a+rX,a-w', place]);
    onTestFinished(() => void execFileSync('chmod', ['-R', 'u+w', place]));
    const env = { ...server.env, NODE_CSPICE_CACHE: place, TMPDIR: temporary };
    const run = (...args) => runAside([CLI, 'fetch', ...args], { env, ...asReader });
    return { ...server, place, temporary, run };
  }

  test('gives a meta-kernel that points at its new place, with no network', async () => {
    const { run, place, requests } = await moved({ 'a.tm': META, 'a.bsp': SPK });
    const spice = createSpice({ kernels: (await run('a.tm')).stdout.trimEnd() });
    expect(spice.kdata(0, 'SPK').file).toBe(`${place}/generic_kernels/a.bsp`);
    spice.close();
    expect(requests).toHaveLength(2);
  });

  test.each([
    ['has editions', (bytes) => bytes],
    ['has none', (bytes) => (_, response) => response.end(bytes)],
  ])('is refreshed while nothing has changed on a server that %s', async (_, served) => {
    const files = { 'a.tm': META, 'a.bsp': served(SPK) };
    const { run, place, temporary, requests } = await moved(files);
    expect(await run('a.bsp', '--refresh')).toEqual({
      status: 0,
      stdout: `${place}/generic_kernels/a.bsp\n`,
      stderr: '',
    });
    expect(requests).toHaveLength(3);
    for (const newer of [OTHER, SPK.subarray(1024)]) {
      files['a.bsp'] = served(newer);
      expect(await run('a.bsp', '--refresh')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/a\.bsp: it has changed on the server, .*moved is read-only/),
      });
    }
    expect(fs.readdirSync(temporary)).toEqual([]);
  });

  test('says so for a file that it lacks', async () => {
    const { run } = await moved({ 'a.tm': META, 'a.bsp': SPK, 'b.bsp': SPK });
    expect((await run('b.bsp')).stderr).toMatch(/no sound copy is cached, .*moved is read-only/);
  });
});

describe('a meta-kernel', () => {
  const meta = (value, ...entries) =>
    textKernel(
      `PATH_VALUES = '${value}'`,
      "PATH_SYMBOLS = 'K'",
      'OWN = 5',
      ...entries.map((entry) => `KERNELS_TO_LOAD += '${entry}'`),
    );

  test.each([
    ['m/spice_kernels/mk/all.tm', '..', 'm/spice_kernels'],
    ['m/extras/mk/all.tm', './data', 'm/data'],
  ])('at %s brings its entries, and loads from anywhere', async (name, value, data) => {
    const { fetch, url, requests } = await serve({
      [name]: meta(value, '$K/spk/a.bsp', '$K/pck/b+', ' c.tpc'),
      [`${data}/spk/a.bsp`]: SPK,
      [`${data}/pck/b c.tpc`]: CONSTANTS,
    });
    cache = path.join(sandbox, "it's", 'long'.repeat(20));
    const kernels = await fetch(url + name);
    const spice = createSpice({ kernels });
    expect([spice.ktotal('ALL'), spice.gdpool('OWN'), spice.bodvrd('MARS', 'RADII')[2]]).toEqual([
      3,
      [5],
      3376.2,
    ]);
    const [, inC] = oracle([
      ['furnsh', kernels[0]],
      ['spkgps', 7, 0, 'J2000', 0],
    ]);
    expect(Object.values(spice.spkgps(7, 0, 'J2000', 0)).flat()).toEqual(inC);
    spice.close();
    expect([await fetch(url + name), requests.length]).toEqual([kernels, 3]);
  });

  test('with absolute paths finds its entries beside it', async () => {
    const { fetch } = await serve({
      'm/kernels/mk/a.tm': meta('/ftp/pub/m/kernels', '$K/spk/a.bsp'),
      'm/kernels/spk/a.bsp': SPK,
    });
    await fetch('m/kernels/mk/a.tm');
    expect(cached()).toContain('generic_kernels/m/kernels/spk/a.bsp');
  });

  test('stays usable after a refresh that fails', async () => {
    const files = { 'a.tm': meta('.', '$K/a.bsp'), 'a.bsp': SPK };
    const { fetch } = await serve(files);
    const before = hashesOf(await fetch('a.tm'));
    files['a.tm'] = meta('.', '$K/gone.bsp');
    await expect(fetch('a.tm', { refresh: true })).rejects.toMatchObject({ status: 404 });
    expect(hashesOf(await fetchKernels('a.tm', { cache }))).toEqual(before);
  });

  test('names the entry that is missing', async () => {
    const { fetch } = await serve({ 'a.tm': meta('.', '$K/gone.bsp') });
    await expect(fetch('a.tm')).rejects.toThrow(/gone\.bsp: .*404.*meta-kernel .*a\.tm lists it/);
  });

  test('cannot write or load outside the cache, and nor can a name', async () => {
    const server = http.createServer((request, response) =>
      response.end(request.url.endsWith('.tm') ? meta('../../../..', ...entries) : CONSTANTS),
    );
    const url = await listening(server);
    const entries = [
      '$K/a.tpc',
      '/b.tpc',
      '..\\..\\..\\c.tpc',
      '%2e%2e/%2e%2e/d.tpc',
      '//elsewhere/e.tpc',
    ];
    const names = [
      'mk/a.tm',
      '..%2f..%2f..%2ff.tpc',
      '%2e%2e/%2e%2e/g.tpc',
      '..%5c..%5ch.tpc',
      'aux.tpc',
    ];
    const kernels = await fetchKernels(
      names.map((name) => url + name),
      { cache },
    );
    expect(filesIn(sandbox)).toHaveLength(filesIn(cache).length);
    const spice = createSpice({ kernels });
    const loaded = Array.from({ length: 10 }, (_, i) => spice.kdata(i, 'ALL').file);
    spice.close();
    expect(loaded.filter((file) => !fs.realpathSync(file).startsWith(cache))).toEqual([]);
  });
});

test.each([
  ['../a.bsp', {}, /a path inside generic_kernels/],
  ['/a.bsp', {}, /a path inside generic_kernels/],
  ['spk\\..\\a.bsp', {}, /a path inside generic_kernels/],
  ['spk/', {}, /not a folder/],
  ['file:///a.bsp', {}, /http: or https: URL/],
  [['a', 5], {}, /names\[1\] to be a string/],
  ['a', { sha256: 'abc' }, /64 hexadecimal digits/],
  [['a', 'b'], { sha256: sha256('') }, /hashes by name/],
  ['a', { baseUrl: 'mirror' }, /options.baseUrl/],
  ['a', { refesh: true }, /"refesh"/],
])('%j with %j is refused before any request', async (names, options, message) => {
  const { fetch, requests } = await serve({});
  await expect(fetch(names, options)).rejects.toThrow(message);
  expect(requests).toEqual([]);
});

test.skipIf(!findProgram('openssl'))('proxies are honoured, for http: and https:', async () => {
  const [key, cert] = ['key', 'cert'].map((name) => path.join(sandbox, name));
  const making =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...making.split(' '), '-keyout', key, '-out', cert], {
    stdio: 'ignore',
  });
  const send = (request, response) => sendFile(request, response, SPK);
  const secure = https.createServer(
    { key: fs.readFileSync(key), cert: fs.readFileSync(cert) },
    send,
  );
  const secureUrl = await listening(secure, 'https');
  const seen = [];
  const proxy = http.createServer(
    (request, response) => (seen.push(request.url), send(request, response)),
  );
  proxy.on('connect', (request, client) => {
    seen.push(request.url);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    const onward = net.connect(secure.address().port, '127.0.0.1').on('error', () => {});
    client
      .on('error', () => {})
      .pipe(onward)
      .pipe(client);
  });
  const proxyUrl = await listening(proxy);
  const { env, url } = await serve({ 'direct.bsp': SPK });
  const variables = {
    ...env,
    http_proxy: proxyUrl,
    https_proxy: new URL(proxyUrl).host,
    NO_PROXY: '',
    no_proxy: '',
  };
  const fetch = (name, more) => runAside([CLI, 'fetch', name], { env: { ...variables, ...more } });

  expect(await fetch(`${secureUrl}a.bsp`, { no_proxy: '*' })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/self.signed/),
  });
  expect(await fetch(`${secureUrl}a.bsp`, { NODE_EXTRA_CA_CERTS: cert })).toMatchObject({
    status: 0,
  });
  expect(await fetch('a.bsp')).toMatchObject({ status: 0 });
  expect(await fetch('direct.bsp', { no_proxy: '127.0.0.1' })).toMatchObject({ status: 0 });
  expect(seen).toEqual([new URL(secureUrl).host, `${url}a.bsp`]);
});

test('the command prints paths alone, and shows progress on a terminal', async () => {
  const { env } = await serve({ 'a.bsp': SPK, 'b.bsp': OTHER });
  expect(await runAside([CLI, 'fetch', 'a.bsp', '--sha256', sha256(SPK)], { env })).toEqual({
    status: 0,
    stdout: `${cache}/generic_kernels/a.bsp\n`,
    stderr: '',
  });
  expect(await runAside([CLI, 'fetch', 'c.bsp'], { env })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^node-cspice: Cannot fetch .*404/),
  });
  if (process.platform !== 'linux' || !findProgram('script')) return;
  const options = { env: { ...env, NODE: process.execPath, CLI } };
  const { stdout } = await runAside(
    ['-qec', '"$NODE" "$CLI" fetch b.bsp', '/dev/null'],
    options,
    'script',
  );
  expect(stdout).toMatch(/b\.bsp: [\d.]+ of 0\.2 MB, \d+%/);
});
