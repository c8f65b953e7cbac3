// Which link between two bodies the loaded SPKs lack.
import { bodyName } from '../ask.js';
import {
  bodyLabel,
  covers,
  epochIn,
  inWords,
  nearestStretch,
  segmentsOf,
  suchAs,
} from './inventory.js';

export const LOAD_EPHEMERIS =
  'Load an ephemeris (SPK) that covers these bodies and this time with furnsh, such as ' +
  'de440s.bsp for the planets.';

const BARYCENTRE = 0;

/** The body, its centre, that one's centre, and so on as far as the data goes at a time. */
function chainFrom(body: number, et: number): number[] {
  const chain = [body];
  for (;;) {
    const segment = segmentsOf('SPK', chain.at(-1)!).findLast(({ span }) => covers(span, et));
    if (!segment || chain.includes(segment.detail)) return chain;
    chain.push(segment.detail);
  }
}

/** For a planet its barycentre, and the reverse. */
function counterpart(body: number): number | undefined {
  if (body >= 1 && body <= 9) return 100 * body + 99;
  return body > 100 && body < 1000 && body % 100 === 99 ? (body - 99) / 100 : undefined;
}

function aboutEnd(chain: number[], et: number): string {
  const end = chain.at(-1)!;
  const links = chain.map(bodyLabel);
  const route = chain.length > 1 ? `The chain ${links.join(' → ')} stops there: ` : '';
  const spans = segmentsOf('SPK', end).map(({ span }) => span);
  if (spans.length > 0) {
    const nearest = inWords(nearestStretch(spans, et));
    return `${route}${bodyLabel(end)} is not covered at that time. Its nearest loaded span is ${nearest}.`;
  }
  const absent = `${route}${route ? 'no' : 'No'} loaded SPK holds ${bodyLabel(end)}`;
  const other = chain.length === 1 ? counterpart(end) : undefined;
  if (other !== undefined && segmentsOf('SPK', other).length > 0) {
    const late = chainFrom(other, et).length > 1 ? '' : ` ${aboutEnd([other], et)}`;
    return `${absent}, but ${bodyLabel(other)} is there. Ask for '${bodyName(other)}', or load an SPK that has ${bodyName(end)} itself.${late}`;
  }
  const isInPlanetaryFiles = (end >= 1 && end <= 10) || [199, 299, 301, 399].includes(end);
  return `${absent}. Load one that does${isInPlanetaryFiles ? suchAs('de440s.bsp') : ''}.`;
}

export function aboutEphemeris(message: string): string | undefined {
  const bodies = / of (-?\d+)\b.* relative to (-?\d+)\b/.exec(message)?.slice(1).map(Number);
  const written = epochIn(message);
  if (!bodies || written === undefined) return undefined;
  // The time that failed lies within a millisecond of the written one.
  for (const et of [written, written + 1e-3, written - 1e-3]) {
    const [target, observer] = bodies.map((body) => chainFrom(body, et));
    if (target.some((body) => observer.includes(body))) continue;
    return [target, observer]
      .filter((chain) => chain.at(-1) !== BARYCENTRE)
      .map((chain) => aboutEnd(chain, et))
      .join(' ');
  }
  return undefined;
}
