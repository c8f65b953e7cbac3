import fs from 'node:fs';
import { within } from '../../addon/load.js';
import * as spice from '../../api.js';
import type { KernelSource, KernelType } from '../../api.js';
import { flag, settings } from '../../core/arguments.js';
import { closeCopy, openCopy } from '../../addon/copy.js';
import type { CheckedKernel } from '../../kernels/check.js';
import { isMissing, planLoads, type BadEntry } from '../../kernels/plan.js';
import { sources } from '../../kernels/source.js';
import { decode } from '../../formats/text/lines.js';
import { warnOf } from '../../addon/file-checks.js';
import { body, coverageOf, frame } from './coverage.js';
import type { Definitions, KernelBrief } from './types.js';

function inOwnCspice<T>(work: () => T): T {
  const copy = openCopy('brief');
  try {
    return within(work, copy);
  } finally {
    closeCopy(copy);
  }
}

function assign(assignments: CheckedKernel['assignments']): void {
  if (assignments.length > 0) spice.lmpool(assignments.flatMap(([, lines]) => lines.split('\n')));
}

function tablesOf(file: KernelSource): KernelBrief['tables'] {
  const handle = spice.ekopr(file);
  const tables = new Map<string, { name: string; rows: number; columns: string[] }>();
  for (let segment = 0; segment < spice.eknseg(handle); segment++) {
    const { tabnam: name, nrows, cnames: columns } = spice.ekssum(handle, segment);
    tables.set(name, { name, rows: nrows + (tables.get(name)?.rows ?? 0), columns });
  }
  spice.ekcls(handle);
  return [...tables.values()];
}

function definitionsOf({ assignments }: CheckedKernel): Definitions {
  const [names, ids, leaps] = inOwnCspice(() => {
    assign(assignments);
    return [
      spice.gnpool('*') ?? [],
      spice.gipool('NAIF_BODY_CODE') ?? [],
      spice.gdpool('DELTET/DELTA_AT'),
    ] as const;
  });
  const idsIn = (pattern: RegExp, more: number[] = []): number[] =>
    [
      ...new Set([
        ...more,
        ...names.flatMap((name) => pattern.exec(name)?.slice(1).map(Number) ?? []),
      ]),
    ]
      .filter((id) => id === (id | 0))
      .sort((a, b) => Math.abs(a) - Math.abs(b));
  return {
    variables: names.length,
    bodies: idsIn(/^BODY(-?\d+)_/, ids).map(body),
    frames: idsIn(/^FRAME_(-?\d+)_NAME$/).map(frame),
    instruments: idsIn(/^INS(-?\d+)_/).map(body),
    clocks: idsIn(/^SCLK_DATA_TYPE_(-?\d+)$/).map((id) => body(-id)),
    // The first pair is the offset with which 1972 began.
    ...(leaps && {
      leapSeconds: { count: leaps.length / 2 - 1, latest: spice.etcal(leaps.at(-1)!).slice(0, 11) },
    }),
  };
}

function commentsOfText(bytes: Buffer): string[] {
  let isData = false;
  return decode(bytes)
    .split(/\r\n?|\n/)
    .filter((line) => {
      const marker = /^\s*\\begin(data|text)\s*$/.exec(line);
      if (marker) isData = marker[1] === 'data';
      return !marker && !isData;
    });
}

function faultsOf(bad: BadEntry[] = []): Pick<KernelBrief, 'missing' | 'unreadable'> {
  const missing = bad.filter(isMissing).map(({ entry }) => entry);
  const unreadable = bad
    .filter((each) => !isMissing(each))
    .map(({ entry, error }) => ({ file: entry, code: error.code, message: error.message }));
  return { ...(missing.length > 0 && { missing }), ...(unreadable.length > 0 && { unreadable }) };
}

/**
 * What kernels hold: an entry for each, and for each that a meta-kernel lists. Names and clocks come
 * from these kernels alone, and those that are loaded stay as they are.
 * @param options With `partial`, a meta-kernel's entries that are missing or cannot be read are no
 * error. The others are shown, and the meta-kernel's own entry lists those.
 * @throws SpiceError as `furnsh` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/req/kernel.html
 */
export function brief(
  kernels: KernelSource | readonly KernelSource[],
  options?: { comments?: boolean; partial?: boolean },
): KernelBrief[] {
  const { comments = false, partial = false } = settings('brief', 'options', options, [
    'comments',
    'partial',
  ]);
  const withComments = flag('brief', 'options.comments', comments);
  const mayBePartial = flag('brief', 'options.partial', partial);
  const given = sources('brief', 'kernels', kernels);
  const badEntries = new Map<CheckedKernel, BadEntry[]>();
  const note = (bad: BadEntry[], meta: CheckedKernel): void => void badEntries.set(meta, bad);
  const { loads } = planLoads('brief', given, () => undefined, mayBePartial ? note : undefined);
  return inOwnCspice(() => {
    spice.loadLeapSeconds();
    const texts = loads.flat().filter(({ type }) => type === 'TEXT' || type === 'META');
    for (const { assignments } of texts) assign(assignments);
    return loads.flatMap((load, i) =>
      load.map((kernel, k): KernelBrief => {
        const { bytes } = k === 0 ? given[i] : { bytes: undefined };
        const file = bytes ? { bytes, name: kernel.name } : kernel.path;
        const isText = texts.includes(kernel);
        if (isText) warnOf(kernel);
        const contents = isText
          ? { defines: definitionsOf(kernel) }
          : kernel.type === 'EK'
            ? { tables: tablesOf(file) }
            : { coverage: coverageOf(file) };
        return {
          file: kernel.name,
          type: kernel.type as KernelType,
          ...(k > 0 && { source: load[0].name }),
          ...contents,
          ...faultsOf(badEntries.get(kernel)),
          ...(withComments && {
            comments: isText
              ? commentsOfText(bytes ?? fs.readFileSync(kernel.path))
              : spice.comments(file),
          }),
        };
      }),
    );
  });
}
