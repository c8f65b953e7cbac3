// Why the pool lacks a variable.
import { askFor, bodyLabel, suchAs, variablesLike } from './inventory.js';
import type { Loaded } from './loaded.js';
import { counterpart, otherIds } from './numbering.js';

export const LEAP_SECONDS =
  'Call loadLeapSeconds(), or furnsh a leap-seconds kernel (LSK) such as naif0012.tls.';

/** The Sun, the planets and the main moons, which NAIF's general PCKs are sure to have. */
const WELL_MEASURED = /^(10|[1-9]99|301|40[12]|50[1-5]|60[1-689]|70[1-5]|801|901)$/;
const SHAPE_OR_SPIN = /^(RADII|PM|POLE_RA|POLE_DEC)$/;

const isBarycentre = (body: number): boolean => body >= 1 && body <= 9;

export function aboutConstant(loaded: Loaded, body: number, item: string): string {
  const has = (id: number): boolean => loaded.hasVariable(`BODY${id}_${item}`);
  const instead = (id: number): string =>
    `The loaded kernels give ${item} for ${bodyLabel(loaded, id)}: ask for ${askFor(loaded, id)}.`;
  if (isBarycentre(body)) {
    const [planet, point] = [counterpart(body)!, `${bodyLabel(loaded, body)} is only a point.`];
    if (has(planet)) return `${point} ${instead(planet)}`;
    if (SHAPE_OR_SPIN.test(item))
      return `${point} Ask for ${askFor(loaded, planet)}. ${aboutConstant(loaded, planet, item)}`;
  }
  const alias = otherIds(body, loaded.bodyName(body) !== undefined).find(has);
  if (alias) return `This asteroid has IDs in several numberings. ${instead(alias)}`;
  const others = variablesLike(loaded, `BODY*_${item}`).length;
  if (others > 0)
    return `The loaded kernels give ${item} for ${others} other ${others > 1 ? 'bodies' : 'body'}, but not for ${bodyLabel(loaded, body)}.`;
  const isUsual = WELL_MEASURED.test(String(body)) || isBarycentre(body);
  // The barycentre of the solar system and spacecraft are in no planetary kernel.
  if (body > 0 && item === 'GM')
    return `No loaded kernel gives masses. Load a PCK that has this one with furnsh${suchAs(loaded, isUsual && 'gm_de440.tpc')}.`;
  if (body > 0 && SHAPE_OR_SPIN.test(item))
    return `Load planetary constants (PCK) for ${bodyLabel(loaded, body)} with furnsh${suchAs(loaded, isUsual && 'pck00011.tpc')}.`;
  const items = variablesLike(loaded, `BODY${body}_*`).map((name) => name.replace(/^[^_]*_/, ''));
  return items.length > 0
    ? `For ${bodyLabel(loaded, body)}, the loaded kernels give only ${items.sort().join(', ')}.`
    : `The loaded kernels give no constants for ${bodyLabel(loaded, body)}.`;
}

function aboutClock(loaded: Loaded, message: string): string {
  const clocks = variablesLike(loaded, 'SCLK_DATA_TYPE_*').map(
    (name) => -Number(name.split('_')[3]),
  );
  if (clocks.length === 0) return 'Load a spacecraft clock kernel (SCLK) with furnsh.';
  const asked = -Number(/SCLK\w*_(-?\d+)\b/.exec(message)?.[1]);
  if (clocks.includes(asked)) return `The kernel of the clock ${asked} is loaded, but lacks this.`;
  // Its sign is easily lost, and an instrument's ID is easily given for its spacecraft's.
  const meant = [-asked, Math.trunc(asked / 1000)].find((clock) => clocks.includes(clock));
  return meant === undefined
    ? `The loaded clocks are those of ${clocks.join(', ')}. Load this spacecraft's clock kernel (SCLK) with furnsh.`
    : `The clock ${meant} is loaded. Did you mean that, in place of ${asked}?`;
}

export function aboutVariable(loaded: Loaded, message: string): string | undefined {
  if (/DELTET|leapsec/i.test(message)) return LEAP_SECONDS;
  if (message.includes('SCLK')) return aboutClock(loaded, message);
  const [, body, item] = /BODY(-?\d+)_(\w+)/.exec(message) ?? [];
  return item ? aboutConstant(loaded, Number(body), item) : undefined;
}
