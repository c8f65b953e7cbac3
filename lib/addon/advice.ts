// CSPICE's messages say what is missing, but seldom how to get it.

const LEAP_SECONDS =
  'Call loadLeapSeconds(), or furnsh a leap-seconds kernel (LSK) such as naif0012.tls.';
const EPHEMERIS =
  'Load an ephemeris (SPK) that covers these bodies and this time with furnsh, such as ' +
  'de440s.bsp for the planets; spkobj and spkcov show what a file covers.';
const CONSTANTS = 'Load planetary constants (PCK) with furnsh, such as pck00011.tpc.';

export function adviceFor(code: string, message: string): string | undefined {
  switch (code) {
    case 'SPICE(NOLEAPSECONDS)':
    case 'SPICE(MISSINGTIMEINFO)':
      return LEAP_SECONDS;
    case 'SPICE(NOLOADEDFILES)':
      return message.includes('SPK') ? EPHEMERIS : undefined;
    case 'SPICE(SPKINSUFFDATA)':
      return EPHEMERIS;
    case 'SPICE(KERNELVARNOTFOUND)':
    case 'SPICE(MISSINGDATA)':
    case 'SPICE(FRAMEDATANOTFOUND)':
      if (/DELTET|leapsec/i.test(message)) return LEAP_SECONDS;
      if (message.includes('SCLK')) return 'Load a spacecraft clock kernel (SCLK) with furnsh.';
      return /BODY-?\d+_(RADII|PM|POLE)|IAU_/.test(message) ? CONSTANTS : undefined;
    default:
      return undefined;
  }
}
