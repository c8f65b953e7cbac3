// CCSDS Orbit Ephemeris Messages in their text form, versions 1 to 3.
import { Problem, quoted, warn } from './problem.js';
import type { Part, RowReader } from './records.js';

const CONTEXT = {
  target: 'OBJECT_NAME',
  center: 'CENTER_NAME',
  frame: 'REF_FRAME',
  time_system: 'TIME_SYSTEM',
};
const ASSIGNMENT = /^(\w+)\s*=\s*(.*)$/;
const EPOCH = /^\d{4}-(\d\d-\d\d|\d{3})T/i;

export function oemRows(name: string, lines: string[]): RowReader | undefined {
  const refuse = (line: number, what: string): Problem =>
    new Problem(`${name}, line ${line}: ${what}`);
  const first = lines.findIndex((line) => /^\s*CCSDS_\w+_VERS\s*=|<oem\b/i.test(line));
  if (first < 0) return undefined;
  const [, key, version] = ASSIGNMENT.exec(lines[first].trim()) ?? [];
  if (!key) throw refuse(first + 1, 'this is an OEM in XML. Only the text form (KVN) is read.');
  if (key.toUpperCase() !== 'CCSDS_OEM_VERS')
    throw refuse(first + 1, `this is a CCSDS ${key.split('_')[1]}, not an OEM.`);
  if (!/^[123](\.0)?$/.test(version))
    throw refuse(first + 1, `OEM version ${quoted(version)} is not one of 1, 2 and 3.`);

  let section: 'header' | 'metadata' | 'data' | 'covariance' = 'header';
  let facts = new Map<string, string>();
  const lineOf = new Map<string, number>();
  /** The OBJECT_IDs that each OBJECT_NAME has had. */
  const idsOf = new Map<string, string[]>();
  let part: Part;
  let context: string[];
  let [openedAt, rowsInPart, hasWarned] = [0, 1, false];

  function endPart(): void {
    if (section === 'metadata' || section === 'covariance')
      throw refuse(openedAt, `the ${section} that begins here is never closed.`);
    if (rowsInPart === 0) throw refuse(openedAt, 'the segment that begins here has no states.');
  }

  function warnOfAnotherId(): void {
    const [object, id] = [facts.get('OBJECT_NAME')!, facts.get('OBJECT_ID')];
    const ids = idsOf.get(object) ?? [];
    if (!id || ids.includes(id)) return;
    idsOf.set(object, [...ids, id]);
    if (ids.length > 0)
      warn(
        `${name}, line ${lineOf.get('OBJECT_ID')}: the OBJECT_ID of ${quoted(object)} changes from ${quoted(ids[0])} to ${quoted(id)}, but its segments are taken as one body's. If they are two, put each in a file of its own.`,
      );
  }

  function startData(line: number): void {
    context = Object.values(CONTEXT).map((each) => {
      if (facts.get(each)) return facts.get(each)!;
      throw refuse(line, `the metadata that ends here has no ${each}.`);
    });
    const [start, stop, end, interpolation, degree] = [
      'USEABLE_START_TIME',
      'USEABLE_STOP_TIME',
      'STOP_TIME',
      'INTERPOLATION',
      'INTERPOLATION_DEGREE',
    ].map((each) => facts.get(each));
    const lines = {
      start: lineOf.get('USEABLE_START_TIME'),
      stop: lineOf.get('USEABLE_STOP_TIME'),
    };
    [part, section, rowsInPart] = [{ start, stop, end, interpolation, degree, lines }, 'data', 0];
    warnOfAnotherId();
  }

  return {
    header: [
      'epoch',
      ...[...'xyz'].map((axis) => `${axis} (km)`),
      ...[...'xyz'].map((axis) => `v${axis} (km/s)`),
      ...Object.keys(CONTEXT),
    ],
    take(raw, line) {
      const text = raw.trim();
      if (section === 'data' && EPOCH.test(text)) {
        const cells = text.split(/\s+/);
        if (cells.length !== 7 && cells.length !== 10)
          throw refuse(
            line,
            `a state has 6 or 9 numbers after its epoch, but this has ${cells.length - 1}.`,
          );
        if (cells.length === 10 && !hasWarned) warn(`${name}: its accelerations are not used.`);
        hasWarned ||= cells.length === 10;
        rowsInPart++;
        return { line, part, cells: [...cells.slice(0, 7), ...context] };
      }
      const word = text.toUpperCase();
      const [, key, value] = ASSIGNMENT.exec(text) ?? [];
      if (line <= first || text === '' || /^(COMMENT\b|#)/.test(word)) return undefined;
      if (word === 'META_START') {
        endPart();
        [section, facts, openedAt] = ['metadata', new Map<string, string>(), line];
      } else if (section === 'metadata' && word === 'META_STOP') startData(line);
      else if (section === 'data' && word === 'COVARIANCE_START')
        [section, openedAt] = ['covariance', line];
      else if (section === 'covariance') section = word === 'COVARIANCE_STOP' ? 'data' : section;
      else if (key && section !== 'data') {
        facts.set(key.toUpperCase(), value);
        lineOf.set(key.toUpperCase(), line);
      }
      // Messages that were joined.
      else if (key?.toUpperCase() === 'CCSDS_OEM_VERS') section = 'header';
      else throw refuse(line, `${quoted(text)} does not belong in an OEM's ${section}.`);
      return undefined;
    },
    end: endPart,
  };
}
