// One GET, through any proxy and any redirects. Node 20's fetch ignores proxies.
import http, { type Agent, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { checkServerIdentity, type PeerCertificate } from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';
import { Setback, shown } from './errors.js';
import { withCredentials } from './names.js';

const MOST_REDIRECTS = 10;
const LONGEST_WAIT_MS = 30_000;

export interface Exchange {
  headers: Record<string, string>;
  signal: AbortSignal;
}

/** For messages. */
export const throughProxy = (url: URL): string =>
  getProxyForUrl(url.href) ? ' through the proxy' : '';

function agentFor(url: URL, signal: AbortSignal): Agent | undefined {
  const proxy = getProxyForUrl(url.href);
  if (!proxy) return undefined;
  // A bare "host:port" is given the scheme of the URL, but by custom means a plain proxy.
  const { https_proxy, HTTPS_PROXY, all_proxy, ALL_PROXY } = process.env;
  const isBare = !(https_proxy || HTTPS_PROXY || all_proxy || ALL_PROXY)?.includes('://');
  if (!/^https?:/.test(proxy)) throw new Setback('only HTTP proxies are supported');
  if (url.protocol === 'http:') return new HttpProxyAgent(proxy, { signal });
  return new HttpsProxyAgent(isBare ? proxy.replace(/^https:/, 'http:') : proxy, { signal });
}

function ask(url: URL, { headers, signal }: Exchange): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const all = { 'user-agent': 'node-cspice', 'accept-encoding': 'identity', ...headers };
    const options = {
      ...{ headers: all, signal, agent: agentFor(url, signal) },
      // Through a tunnel, the certificate of a bare address would be checked against "localhost".
      checkServerIdentity: (_: string, certificate: PeerCertificate) =>
        checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ''), certificate),
    };
    (url.protocol === 'http:' ? http : https)
      .get(url, options, resolve)
      .on('error', reject)
      .on('upgrade', (response, socket) => (socket.destroy(), resolve(response)));
  });
}

/** Retry-After is in seconds, or a date. That is by the server's clock, which may differ from ours. */
function askedWaitMs({ 'retry-after': after = '', date = '' }: IncomingHttpHeaders): number {
  if (!Number.isNaN(Number(after))) return 1000 * Number(after);
  // The oldest form of date is in GMT without saying so.
  const timeOf = (text: string): number => Date.parse(text.replace(/( GMT)?$/, ' GMT'));
  return timeOf(after) - (timeOf(date) || Date.now()) || 0;
}

function refusal({ statusCode: status = 0, statusMessage, headers }: IncomingMessage): Setback {
  const mayPass = status === 408 || status === 429 || status >= 500;
  const waitMs = Math.min(askedWaitMs(headers), LONGEST_WAIT_MS);
  const cause = `the server answered ${status} ${statusMessage}`.trim();
  return new Setback(cause, mayPass ? { status, waitMs } : { status });
}

/** A response of the status 200, 206, 304 or 416, and the URL that gave it. */
export async function get(url: URL, exchange: Exchange): Promise<[IncomingMessage, URL]> {
  for (let at = url, hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const response = await ask(at, exchange);
    const { statusCode = 0, headers } = response;
    if ([200, 206, 304, 416].includes(statusCode)) return [response, at];
    response.destroy();
    if (statusCode < 300 || statusCode >= 400 || !headers.location) throw refusal(response);
    const next = new URL(headers.location, at);
    if (next.protocol !== 'https:' && next.protocol !== at.protocol)
      throw new Setback(
        `it redirects to ${next.protocol === 'http:' ? shown(next) : next.protocol}, which is not secure`,
      );
    at = withCredentials(next, at);
  }
  throw new Setback(`it redirects more than ${MOST_REDIRECTS} times`);
}
