// CSPICE's messages say what failed. These add what is missing, from what is loaded.
import { aboutVariable, LEAP_SECONDS } from './constants.js';
import { aboutEphemeris, LOAD_EPHEMERIS } from './ephemeris.js';
import { aboutBodyFrame, aboutFrameChain } from './frames.js';
import { withMemory } from './memory.js';
import { aboutNames } from './names.js';
import { aboutShapes, LOAD_SHAPE } from './shapes.js';
import { plainly, withoutGuesses } from './wording.js';

type Inquiry = (message: string, args: readonly unknown[]) => string | undefined;

const INQUIRIES: Partial<Record<string, Inquiry>> = {
  'SPICE(NOLEAPSECONDS)': () => LEAP_SECONDS,
  'SPICE(MISSINGTIMEINFO)': () => LEAP_SECONDS,
  'SPICE(NOLOADEDFILES)': (message) => (message.includes('SPK') ? LOAD_EPHEMERIS : undefined),
  'SPICE(NOLOADEDDSKFILES)': () => LOAD_SHAPE,
  'SPICE(SPKINSUFFDATA)': aboutEphemeris,
  'SPICE(NOFRAMECONNECT)': aboutFrameChain,
  'SPICE(FRAMEDATANOTFOUND)': aboutBodyFrame,
  'SPICE(KERNELVARNOTFOUND)': aboutVariable,
  'SPICE(MISSINGDATA)': aboutVariable,
  'SPICE(DSKDATANOTFOUND)': aboutShapes,
  'SPICE(NODSKSEGMENTS)': aboutShapes,
};

function adviceFor(code: string, message: string, args: readonly unknown[]): string | undefined {
  const isOfName = /IDCODENOTFOUND|NOTRANSLATION|FRAME|IRFNOTREC/.test(code);
  const inquiry = INQUIRIES[code] ?? (isOfName ? aboutNames : undefined);
  return inquiry && withMemory(() => inquiry(message, args));
}

/** The message for an error of a call with these arguments. */
export function explain(code: string, message: string, args: readonly unknown[]): string {
  const said = plainly(message) || code;
  try {
    const advice = adviceFor(code, message, args);
    return advice ? `${withoutGuesses(said).replace(/\.?$/, '.')} ${advice}` : said;
  } catch {
    // Whatever broke the call can break the inquiry too.
    return said;
  }
}
