// Why the pool lacks a variable.
import { bodyName, variables } from '../ask.js';
import { bodyLabel, suchAs } from './inventory.js';

export const LEAP_SECONDS =
  'Call loadLeapSeconds(), or furnsh a leap-seconds kernel (LSK) such as naif0012.tls.';

export function aboutConstant(body: number, item: string): string {
  const planet = 100 * body + 99;
  if (body >= 1 && body <= 9 && variables(`BODY${planet}_${item}`).length > 0)
    return `${bodyLabel(body)} is only a point. The loaded kernels give ${item} for ${bodyLabel(planet)}: ask for '${bodyName(planet)}'.`;
  const others = variables(`BODY*_${item}`).length;
  if (others > 0)
    return `The loaded kernels give ${item} for ${others} other ${others > 1 ? 'bodies' : 'body'}, but not for ${bodyLabel(body)}.`;
  if (item === 'GM')
    return `No loaded kernel gives masses. Load a PCK that does with furnsh${suchAs('gm_de440.tpc')}.`;
  if (/^(RADII|PM|POLE_RA|POLE_DEC)$/.test(item))
    return `Load planetary constants (PCK) with furnsh${suchAs('pck00011.tpc')}.`;
  const items = variables(`BODY${body}_*`).map((name) => name.replace(/^[^_]*_/, ''));
  return items.length > 0
    ? `For ${bodyLabel(body)}, the loaded kernels give only ${items.sort().join(', ')}.`
    : `The loaded kernels give no constants for ${bodyLabel(body)}.`;
}

export function aboutVariable(message: string): string | undefined {
  if (/DELTET|leapsec/i.test(message)) return LEAP_SECONDS;
  if (message.includes('SCLK')) {
    const clocks = variables('SCLK_DATA_TYPE_*').map((name) => -Number(name.split('_')[3]));
    return clocks.length > 0
      ? `The loaded clocks are those of ${clocks.join(', ')}. Load this spacecraft's clock kernel (SCLK) with furnsh.`
      : 'Load a spacecraft clock kernel (SCLK) with furnsh.';
  }
  const [, body, item] = /BODY(-?\d+)_(\w+)/.exec(message) ?? [];
  return item ? aboutConstant(Number(body), item) : undefined;
}
