// Which link between two bodies the loaded SPKs lack.
import { bodyName } from '../ask.js';
import {
  askFor,
  bodyLabel,
  epochIn,
  loadedBodies,
  knownSegments,
  someOf,
  stretchesOf,
  suchAs,
} from './inventory.js';
import { remembered } from './memory.js';
import { counterpart, isSmallBody, otherIds } from './numbering.js';
import { covers, nearestInWords, nearestOf } from './spans.js';

export const LOAD_EPHEMERIS =
  'Load an ephemeris (SPK) that covers these bodies and this time with furnsh, such as ' +
  "de440s.bsp for the Sun, the Earth, the Moon and the other planets' barycentres.";

const BARYCENTRE = 0;
const YEAR = 365.25 * 86_400;
const PLANETARY_FILES = [
  { name: 'de440s.bsp', firstYear: 1850, lastYear: 2150 },
  { name: 'de440.bsp', firstYear: 1550.1, lastYear: 2650 },
];

const isHeld = (body: number): boolean => knownSegments('SPK', body).length > 0;
const isCentre = (body: number): boolean => loadedBodies('centres').includes(body);

/** The body, its centre, that one's centre, and so on as far as the data goes at a time. */
function chainFrom(body: number, et: number): number[] {
  const chain = [body];
  for (;;) {
    const segment = knownSegments('SPK', chain.at(-1)!).findLast(({ span }) => covers(span, et));
    if (!segment || chain.includes(segment.detail)) return chain;
    chain.push(segment.detail);
  }
}

/** Every body that a chain from this one can reach, at any time. */
const everReached = (body: number): Set<number> =>
  remembered('kernels', `reached ${body}`, () => {
    const reached = new Set([body]);
    for (const each of reached)
      for (const { detail: centre } of knownSegments('SPK', each)) reached.add(centre);
    return reached;
  });

function planetaryFileFor(body: number, et: number): string | undefined {
  if (!((body >= 1 && body <= 10) || [199, 299, 301, 399].includes(body))) return undefined;
  const year = 2000 + et / YEAR;
  return PLANETARY_FILES.find(({ firstYear, lastYear }) => year > firstYear && year < lastYear)
    ?.name;
}

/** A loaded body that is probably the one that was meant. */
function standIn(body: number): number | undefined {
  if (isHeld(body)) return undefined;
  const other = counterpart(body);
  if (other !== undefined) return isHeld(other) ? other : undefined;
  return otherIds(body, bodyName(body) !== undefined).find(isHeld);
}

/** No rule leads from one of a comet's IDs to another, so the user is shown what there is. */
function aboutSmallBodies(): string {
  const small = remembered('kernels', 'small', () => loadedBodies('targets').filter(isSmallBody));
  return small.length > 0 ? ` The loaded comets and asteroids are ${someOf(small)}.` : '';
}

function aboutEnd(chain: number[], et: number): string {
  const end = chain.at(-1)!;
  const route =
    chain.length > 1 ? `The chain ${chain.map(bodyLabel).join(' → ')} stops there: ` : '';
  const nearest = nearestOf(stretchesOf('SPK', end), et);
  if (nearest)
    return `${route}${bodyLabel(end)} is not covered at that time. ${nearestInWords(nearest)}`;
  const absent = `${route}${route ? 'no' : 'No'} loaded SPK holds ${bodyLabel(end)}.`;
  const load = `Load one that does${suchAs(planetaryFileFor(end, et))}.`;
  return `${absent} ${load}${isSmallBody(end) ? aboutSmallBodies() : ''}`;
}

/** Of two chains that do not meet, those that must go on for them to meet. */
function chainsAtFault(chains: number[][]): number[][] {
  const sides = [chains, chains.toReversed()];
  // At another time one chain reaches the other, which therefore lacks nothing.
  for (const [chain, other] of sides) {
    const reached = everReached(chain.at(-1)!);
    if (other.some((body) => reached.has(body))) return [chain];
  }
  // An SPK of a body that is quite absent may well be centred where the loaded ones are.
  for (const [[body], [other]] of sides)
    if (
      !isHeld(body) &&
      !isCentre(body) &&
      !isHeld(other) &&
      isCentre(other) &&
      body !== BARYCENTRE
    )
      return [[body]];
  return chains.filter((chain) => chain.at(-1) !== BARYCENTRE);
}

function aboutStandIn(body: number, other: number): string {
  const absent = `No loaded SPK holds ${bodyLabel(body)}, but ${bodyLabel(other)} is there`;
  return counterpart(body) === other
    ? `${absent}. Ask for ${askFor(other)}, or load an SPK that has ${bodyName(body)} itself.`
    : `${absent}, which is the same asteroid in another numbering. Ask for ${askFor(other)}.`;
}

/** Nothing if the two bodies are linked at that time. */
function aboutLink(bodies: number[], et: number): string[] {
  const chains = bodies.map((body) => chainFrom(body, et));
  if (chains[0].some((body) => chains[1].includes(body))) return [];
  const atFault = chainsAtFault(chains);
  for (const [body] of atFault) {
    const other = standIn(body);
    if (other === undefined || bodies.includes(other)) continue;
    const meant = bodies.map((each) => (each === body ? other : each));
    return [aboutStandIn(body, other), ...aboutLink(meant, et)];
  }
  return atFault.map((chain) => aboutEnd(chain, et));
}

export function aboutEphemeris(message: string): string | undefined {
  const bodies = / of (-?\d+)\b.* relative to (-?\d+)\b/.exec(message)?.slice(1).map(Number);
  const written = epochIn(message);
  if (!bodies || written === undefined) return undefined;
  // The time that failed lies within a millisecond of the written one.
  for (const et of [written, written + 1e-3, written - 1e-3]) {
    const sentences = aboutLink(bodies, et);
    if (sentences.length > 0)
      return sentences.map((each) => each.replace(/^body/, 'Body')).join(' ');
  }
  return undefined;
}
