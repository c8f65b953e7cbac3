// Which link between two bodies the loaded SPKs lack.
import { covers, nearestOf } from '../../core/spans.js';
import {
  askFor,
  BARYCENTRE,
  bodyLabel,
  epochIn,
  everReached,
  knownSegments,
  loadedBodies,
  nearestInWords,
  someBodies,
  stretchesOf,
  suchAs,
} from './inventory.js';
import type { Loaded } from './loaded.js';
import { counterpart, isSmallBody, otherIds } from './numbering.js';

export const LOAD_EPHEMERIS =
  'Load an ephemeris (SPK) that covers these bodies and this time with furnsh, such as ' +
  "de440s.bsp for the Sun, the Earth, the Moon and the other planets' barycentres.";

const YEAR = 365.25 * 86_400;
const PLANETARY_FILES = [
  { name: 'de440s.bsp', firstYear: 1850, lastYear: 2150 },
  { name: 'de440.bsp', firstYear: 1550.1, lastYear: 2650 },
];

const isHeld = (loaded: Loaded, body: number): boolean =>
  knownSegments(loaded, 'SPK', body).length > 0;
const isCentre = (loaded: Loaded, body: number): boolean =>
  loadedBodies(loaded, 'centres').includes(body);

/** The body, its centre, that one's centre, and so on as far as the data goes at a time. */
function chainFrom(loaded: Loaded, body: number, et: number): number[] {
  const chain = [body];
  for (;;) {
    const segment = knownSegments(loaded, 'SPK', chain.at(-1)!).findLast(({ span }) =>
      covers(span, et),
    );
    if (!segment || chain.includes(segment.detail)) return chain;
    chain.push(segment.detail);
  }
}

function planetaryFileFor(body: number, et: number): string | undefined {
  if (!((body >= 1 && body <= 10) || [199, 299, 301, 399].includes(body))) return undefined;
  const year = 2000 + et / YEAR;
  return PLANETARY_FILES.find(({ firstYear, lastYear }) => year > firstYear && year < lastYear)
    ?.name;
}

/** A loaded body that is probably the one that was meant. */
function standIn(loaded: Loaded, body: number): number | undefined {
  if (isHeld(loaded, body)) return undefined;
  const other = counterpart(body);
  if (other !== undefined) return isHeld(loaded, other) ? other : undefined;
  return otherIds(body, loaded.bodyName(body) !== undefined).find((id) => isHeld(loaded, id));
}

/** No rule leads from one of a comet's IDs to another, so the user is shown what there is. */
function aboutSmallBodies(loaded: Loaded): string {
  const small = loaded.memory.remember('kernels', 'small', () =>
    loadedBodies(loaded, 'targets').filter(isSmallBody),
  );
  return small.length > 0
    ? ` The loaded comets and asteroids are ${someBodies(loaded, small)}.`
    : '';
}

function aboutEnd(loaded: Loaded, chain: number[], et: number): string {
  const end = chain.at(-1)!;
  const route =
    chain.length > 1
      ? `The chain ${chain.map((body) => bodyLabel(loaded, body)).join(' → ')} stops there: `
      : '';
  const nearest = nearestOf(stretchesOf(loaded, 'SPK', end), et);
  if (nearest)
    return `${route}${bodyLabel(loaded, end)} is not covered at that time. ${nearestInWords(loaded, nearest)}`;
  const absent = `${route}${route ? 'no' : 'No'} loaded SPK holds ${bodyLabel(loaded, end)}.`;
  const load = `Load one that does${suchAs(loaded, planetaryFileFor(end, et))}.`;
  return `${absent} ${load}${isSmallBody(end) ? aboutSmallBodies(loaded) : ''}`;
}

/** Two chains do not meet. This picks the one that stops too soon, or both. */
function chainsAtFault(loaded: Loaded, chains: number[][]): number[][] {
  const sides = [chains, chains.toReversed()];
  // At another time one chain reaches the other, which therefore lacks nothing.
  for (const [chain, other] of sides) {
    const reached = everReached(loaded, chain.at(-1)!);
    if (other.some((body) => reached.has(body))) return [chain];
  }
  // One body is in no SPK, and the other is only a centre. An SPK of the first would likely join them.
  for (const [[body], [other]] of sides)
    if (
      !isHeld(loaded, body) &&
      !isCentre(loaded, body) &&
      !isHeld(loaded, other) &&
      isCentre(loaded, other) &&
      body !== BARYCENTRE
    )
      return [[body]];
  return chains.filter((chain) => chain.at(-1) !== BARYCENTRE);
}

/** Past the end of a spacecraft's SPK, a planetary file cannot help, though a planet is missing too. */
function worthMending(loaded: Loaded, chains: number[][], et: number): number[][] {
  const isPlanetary = (chain: number[]): boolean =>
    planetaryFileFor(chain.at(-1)!, et) !== undefined;
  const hasEnded = (chain: number[]): boolean => isHeld(loaded, chain.at(-1)!);
  return chains.some((chain) => hasEnded(chain) && !isPlanetary(chain))
    ? chains.filter((chain) => hasEnded(chain) || !isPlanetary(chain))
    : chains;
}

function aboutStandIn(loaded: Loaded, body: number, other: number): string {
  const absent = `No loaded SPK holds ${bodyLabel(loaded, body)}, but ${bodyLabel(loaded, other)} is there`;
  return counterpart(body) === other
    ? `${absent}. Ask for ${askFor(loaded, other)}, or load an SPK that has ${loaded.bodyName(body)} itself.`
    : `${absent}, which is the same asteroid in another numbering. Ask for ${askFor(loaded, other)}.`;
}

/** Nothing if the two bodies are linked at that time. */
function aboutLink(loaded: Loaded, bodies: number[], et: number): string[] {
  const chains = bodies.map((body) => chainFrom(loaded, body, et));
  if (chains[0].some((body) => chains[1].includes(body))) return [];
  const atFault = chainsAtFault(loaded, chains);
  for (const [body] of atFault) {
    const other = standIn(loaded, body);
    if (other === undefined || bodies.includes(other)) continue;
    const meant = bodies.map((each) => (each === body ? other : each));
    return [aboutStandIn(loaded, body, other), ...aboutLink(loaded, meant, et)];
  }
  return worthMending(loaded, atFault, et).map((chain) => aboutEnd(loaded, chain, et));
}

export function aboutEphemeris(loaded: Loaded, message: string): string | undefined {
  const bodies = / of (-?\d+)\b.* relative to (-?\d+)\b/.exec(message)?.slice(1).map(Number);
  const written = epochIn(message);
  if (!bodies || written === undefined) return undefined;
  // The time that failed lies within a millisecond of the written one.
  for (const et of [written, written + 1e-3, written - 1e-3]) {
    const sentences = aboutLink(loaded, bodies, et);
    if (sentences.length > 0)
      return sentences.map((each) => each.replace(/^body/, 'Body')).join(' ');
  }
  return undefined;
}
