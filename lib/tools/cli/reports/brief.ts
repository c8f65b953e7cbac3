// What kernels hold, in text or on a page with a timeline.
import path from 'node:path';
import { figure } from '../../../core/results.js';
import type { Routines } from '../../engine.js';
import { printable } from '../../tables/problem.js';
import type { Coverage, KernelBrief, Named, Span } from '../../trajectories/types.js';
import { COLOURS, drawChart, nameAxis, type Series } from './chart.js';
import { dateAxis, onDateAxis } from './date-axis.js';
import { htmlGrid, page } from './html.js';
import { markup, type Markup } from './markup.js';
import { aligned } from './text.js';
import type { Grid } from './view.js';

const MOST_INTERVALS = 20;
const SUBJECTS = { SPK: 'Body', CK: 'Instrument', PCK: 'Frame', DSK: 'Body' } as Record<
  string,
  string
>;
const KIND_COLOURS = {
  SPK: COLOURS.blue,
  CK: COLOURS.amber,
  PCK: COLOURS.green,
  DSK: COLOURS.grey,
};
const DURATIONS = [
  ['days', 86_400],
  ['h', 3600],
  ['min', 60],
  ['s', 0],
] as const;

const label = ({ id, name }: Named): string => (name ? `${name} (${id})` : String(id));

function gapText({ startEt, stopEt }: Span): string {
  if (startEt === undefined) return 'then a gap';
  const [unit, size] = DURATIONS.find(([, least]) => stopEt! - startEt >= 2 * least)!;
  return `then a gap of ${figure((stopEt! - startEt) / (size || 1), 3)} ${unit}`;
}

function coverageGrid(type: string, coverage: Coverage[]): Grid {
  const rows = coverage.flatMap((each) => {
    const { center, surface, plates, frames, types, intervals, gaps } = each;
    const second = center ?? surface;
    const names = [
      label(each),
      ...(second ? [label(second) + (plates ? `, ${plates} plates` : '')] : []),
      frames.map(({ id, name }) => name ?? id).join(', '),
      types.join(', '),
    ];
    const spans = intervals.map(({ start, stop, ticks }, i) => [
      start,
      stop,
      [ticks && `only by its tick, ${ticks[0]}`, gaps[i] && gapText(gaps[i])]
        .filter(Boolean)
        .join('; '),
    ]);
    const more = spans.length - MOST_INTERVALS;
    if (more > 1) spans.splice(MOST_INTERVALS - 1, more, [`… ${more} more`, '', '--json has all']);
    return spans.map((span, i) => [...names.map((name) => (i === 0 ? name : '')), ...span]);
  });
  const second = { SPK: ['Centre'], DSK: ['Surface'] }[type] ?? [];
  const scale = coverage.every(({ note }) => note) ? 'ticks' : 'UTC';
  return {
    headings: [
      SUBJECTS[type],
      ...second,
      type === 'PCK' ? 'From' : 'Frame',
      'Type',
      `Start (${scale})`,
      `Stop (${scale})`,
      '',
    ],
    rows,
  };
}

function gridOf({ type, coverage, tables }: KernelBrief): Grid | undefined {
  if (coverage) return coverageGrid(type, coverage);
  return (
    tables && {
      headings: ['Table', 'Rows', 'Columns'],
      rows: tables.map(({ name, rows, columns }) => [name, `${rows}`, columns.join(', ')]),
    }
  );
}

function sentencesOf(kernel: KernelBrief, all: KernelBrief[]): string[] {
  const { defines, coverage = [], type, file, missing = [], unreadable = [] } = kernel;
  if (!defines) return [...new Set(coverage.flatMap(({ note }) => note ?? []))];
  const { variables, leapSeconds, ...lists } = defines;
  return [
    ...(type === 'META' ? [`Kernels: ${all.filter(({ source }) => source === file).length}`] : []),
    ...missing.map((entry) => `Missing: ${entry}`),
    ...unreadable.map((entry) => `Unreadable: ${entry.file}`),
    ...(variables > 0 ? [`Variables: ${variables}`] : []),
    ...Object.entries(lists)
      .filter(([, items]) => items.length > 0)
      .map(
        ([kind, items]) =>
          `${kind[0].toUpperCase()}${kind.slice(1)}: ${items.map(label).join(', ')}`,
      ),
    ...(leapSeconds
      ? [`Leap seconds: ${leapSeconds.count}, the last just before ${leapSeconds.latest}`]
      : []),
  ];
}

const titleOf = ({ file, type, source }: KernelBrief): string =>
  `${file}: ${type}${source ? `, from ${source}` : ''}`;

export function briefText(kernels: KernelBrief[]): string {
  const sections = kernels.map((kernel) => {
    const grid = gridOf(kernel);
    const lines = [
      ...(grid ? aligned([grid.headings, ...grid.rows], Infinity) : []),
      ...sentencesOf(kernel, kernels).flatMap((sentence) =>
        sentence
          .replace(/(.{1,96})(?:(?<=,) |$)/g, '$1\n  ')
          .trimEnd()
          .split('\n'),
      ),
    ];
    const comments = kernel.comments
      ? ['', ...kernel.comments.map((line) => line.replaceAll('\t', ' '))]
      : [];
    return [titleOf(kernel), ...lines.map((line) => `  ${line}`), ...comments].join('\n');
  });
  return `${printable(sections.join('\n\n'))}\n`;
}

interface Track {
  name: string;
  type: string;
  /** The ends of its intervals. */
  ends: number[];
}

/** One chart of all, and then closer ones of what was too short to see in it. */
function timelines(tracks: Track[], title = 'Coverage'): Markup[] {
  if (tracks.length === 0) return [];
  const low = tracks.reduce((least, { ends }) => Math.min(least, ends[0]), Infinity);
  const high = tracks.reduce((most, { ends }) => Math.max(most, ends.at(-1)!), -Infinity);
  const series = Object.entries(KIND_COLOURS).map(([kind, colour]): Series => ({
    ...{ label: kind, colour, radius: 6, isBars: true },
    points: tracks.flatMap(({ type, ends }, row): Series['points'] =>
      type === kind ? ends.map((end) => [end, row]) : [],
    ),
  }));
  const y = nameAxis(
    tracks.map(({ name }) => name),
    46,
  );
  const margin = 24 + 7 * y.ticks.reduce((most, [, name]) => Math.max(most, name.length), 0);
  const chart = drawChart({
    title,
    x: dateAxis(low, high),
    y,
    series,
    margin,
    height: 104 + 20 * tracks.length,
  });
  const short = tracks.filter(({ ends }) => ends.at(-1)! - ends[0] < (high - low) / 10);
  return [chart, ...(short.length < tracks.length ? timelines(short, 'The shorter ones') : [])];
}

export function briefPage(spice: Routines, kernels: KernelBrief[]): string {
  const binaries = kernels.filter(({ coverage }) => coverage);
  const tracks = binaries.flatMap(({ file, type, coverage }) =>
    coverage!
      .filter(({ note, intervals }) => !note && intervals.length > 0)
      .map(({ id, name, intervals }) => ({
        name: `${name ?? id}${binaries.length > 1 ? ` · ${path.parse(file).name}` : ''}`,
        type,
        ends: intervals
          .flatMap(({ startEt, stopEt }) => [startEt!, stopEt!])
          .map((et) => onDateAxis(spice, et)),
      })),
  );
  const sections = kernels.map((kernel) => {
    const grid = gridOf(kernel);
    const sentences = sentencesOf(kernel, kernels).map((sentence) => markup`<p>${sentence}</p>`);
    return markup`<h2>${titleOf(kernel)}</h2>\n${grid && htmlGrid(grid, 'words')}${sentences}${kernel.comments && markup`<pre>${kernel.comments.join('\n')}</pre>`}\n`;
  });
  const given = kernels.filter(({ source }) => !source).map(({ file }) => path.basename(file));
  const title = kernels.length === 1 ? '1 kernel' : `${kernels.length} kernels`;
  return page(
    title,
    'plain',
    markup`<p>${given.join(', ')}</p>`,
    markup`<div class="scroll">${timelines(tracks)}</div>\n${sections}`,
  );
}
