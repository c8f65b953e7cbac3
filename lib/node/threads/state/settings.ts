// The settings that outlive `kclear`. Only the latest call for each is kept.
import type { Call } from '../messages.js';

/** As CSPICE compares names: ASCII letters in either case, and any number of spaces as one. */
export const normalized = (text: unknown): string =>
  String(text)
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase())
    .split(' ')
    .filter(Boolean)
    .join(' ');

/** Which of a routine's settings a call replaces. */
function subjectOf({ name, args }: Call): string {
  switch (name) {
    case 'gfstol':
    case 'tparch':
    case 'tsetyr':
      return '';
    case 'boddef':
    case 'dskstl':
      return normalized(args[0]);
    case 'timdef':
      // A time system and a time zone replace each other.
      return normalized(args[1]) === 'CALENDAR' ? 'calendar' : 'system';
    default:
      return JSON.stringify(args);
  }
}

export class Settings {
  private readonly calls = new Map<string, Call>();

  add(call: Call): void {
    const isIgnoredByCspice = call.name === 'tsetyr' && (call.args[0] as number) < 1;
    if (isIgnoredByCspice) return;
    const key = `${call.name} ${subjectOf(call)}`;
    // The call moves to the end, since a body's latest name is the one that `bodc2n` gives.
    this.calls.delete(key);
    this.calls.set(key, call);
  }

  all(): Call[] {
    return [...this.calls.values()];
  }
}
