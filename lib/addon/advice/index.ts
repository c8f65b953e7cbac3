// CSPICE's messages say what failed. These add what is missing, from what is loaded.
import { aboutVariable, LEAP_SECONDS } from './constants.js';
import { aboutEphemeris, LOAD_EPHEMERIS } from './ephemeris.js';
import { aboutBodyFrame, aboutFrameChain } from './frames.js';
import { aboutNames } from './names.js';
import { plainly } from './wording.js';

function adviceFor(code: string, message: string, args: readonly unknown[]): string | undefined {
  switch (code) {
    case 'SPICE(NOLEAPSECONDS)':
    case 'SPICE(MISSINGTIMEINFO)':
      return LEAP_SECONDS;
    case 'SPICE(NOLOADEDFILES)':
      return message.includes('SPK') ? LOAD_EPHEMERIS : undefined;
    case 'SPICE(SPKINSUFFDATA)':
      return aboutEphemeris(message);
    case 'SPICE(NOFRAMECONNECT)':
      return aboutFrameChain(message);
    case 'SPICE(FRAMEDATANOTFOUND)':
      return aboutBodyFrame(message);
    case 'SPICE(KERNELVARNOTFOUND)':
    case 'SPICE(MISSINGDATA)':
      return aboutVariable(message);
    default:
      return /IDCODENOTFOUND|NOTRANSLATION|FRAME/.test(code)
        ? aboutNames(message, args)
        : undefined;
  }
}

/** The message for an error of a call with these arguments. */
export function explain(code: string, message: string, args: readonly unknown[]): string {
  const said = plainly(message) || code;
  try {
    const advice = adviceFor(code, message, args);
    return advice ? `${said.replace(/\.?$/, '.')} ${advice}` : said;
  } catch {
    // Whatever broke the call can break the inquiry too.
    return said;
  }
}
