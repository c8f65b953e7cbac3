// A scatter plot as SVG, with no script and nothing to fetch.
import { figure } from '../../../core/results.js';
import { markup, type Markup } from './markup.js';

export interface Axis {
  label: string;
  ticks: [value: number, label: string][];
  /** From a value to its place along the axis, 0 to 1. */
  place(value: number): number;
}

export interface Series {
  label: string;
  colour: string;
  points: [x: number, y: number][];
  radius?: number;
  /** Pairs of points are joined, as the ends of bars. */
  isBars?: boolean;
}

export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  /** A dashed line across the plot. */
  rule?: { axis: 'x' | 'y'; value: number; label: string };
  width?: number;
  /** The room for the labels of the y-axis. */
  margin?: number;
  height?: number;
}

/** Distinct also to colour-blind readers. */
export const COLOURS = {
  blue: '#0072b2',
  red: '#d55e00',
  amber: '#e69f00',
  green: '#009e73',
  grey: '#8a8f98',
};

const clamp = (place: number): number => Math.min(1, Math.max(0, place));

export function linearAxis(label: string, ticks: number[]): Axis {
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  return {
    label,
    ticks: ticks.map((tick) => [tick, String(tick)]),
    place: (value) => clamp((value - low) / (high - low)),
  };
}

/** Round ticks that hold the values, and zero. */
export function axisAround(label: string, values: number[]): Axis {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low) / 5 || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999)!;
  const first = Math.floor(low / step);
  const ticks = Array.from(
    { length: Math.max(Math.ceil(high / step) - first, 1) + 1 },
    (_, i) => (first + i) * step,
  );
  return { ...linearAxis(label, ticks), ticks: ticks.map((tick) => [tick, figure(tick)]) };
}

/** Whole decades that hold the positive, finite `values`. Zero falls at the start and infinity at the end. */
export function logAxis(label: string, values: number[]): Axis {
  const logs = values.filter((value) => value > 0 && value < Infinity).map(Math.log10);
  const low = logs.length > 0 ? Math.floor(Math.min(...logs)) : 0;
  const high = Math.max(low + 1, Math.ceil(Math.max(...logs)));
  const step = Math.ceil((high - low) / 7);
  const ticks: Axis['ticks'] = [];
  for (let power = low; power <= high; power += step)
    ticks.push([10 ** power, Math.abs(power) < 4 ? String(Number(`1e${power}`)) : `1e${power}`]);
  return { label, ticks, place: (value) => clamp((Math.log10(value) - low) / (high - low)) };
}

/** Names from top to bottom. A value is an index into them. */
export function nameAxis(names: string[], longest = 18): Axis {
  return {
    label: '',
    ticks: names.map((name, i) => [
      i,
      name.length > longest ? `${name.slice(0, longest - 1)}…` : name,
    ]),
    place: (index) => 1 - (index + 0.5) / names.length,
  };
}

export function drawChart(chart: Chart): Markup {
  const {
    title,
    x,
    y,
    series,
    rule,
    width = 860,
    height = 340,
    margin = y.label ? 68 : 118,
  } = chart;
  const [left, right, top, bottom] = [
    margin,
    width - (x.ticks.at(-1)?.[1].length ?? 0) * 2 - 18,
    58,
    height - 46,
  ];
  const across = (value: number): string => (left + x.place(value) * (right - left)).toFixed(1);
  const down = (value: number): string => (bottom - y.place(value) * (bottom - top)).toFixed(1);
  const vertical = (value: number): string => `M${across(value)} ${top}V${bottom}`;
  const horizontal = (value: number): string => `M${left} ${down(value)}H${right}`;
  const shown = series.filter(({ points }) => points.length > 0);

  let cursor = 14;
  const key = (label: string, colour: string, symbol: string): Markup => {
    const start = cursor;
    cursor += 30 + 6.8 * label.length;
    return markup`<text x="${start}" y="42"><tspan fill="${colour}">${symbol}</tspan> ${label}</text>`;
  };
  // A round-capped stroke of no length is a dot, and far smaller than a circle element.
  const dots = shown.map(({ colour, points, radius = 2, isBars }) => {
    const path = points
      .filter(([a, b]) => !Number.isNaN(x.place(a) + y.place(b)))
      .map(([a, b], i) =>
        isBars && i % 2 === 1
          ? `H${Math.max(+across(a), +across(points[i - 1][0]) + 1)}`
          : `M${across(a)} ${down(b)}h0`,
      )
      .join('');
    return markup`<path class="dots" d="${path}" stroke="${colour}" stroke-width="${2 * radius}" stroke-linecap="${isBars ? 'butt' : 'round'}" opacity="0.8"/>\n`;
  });

  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}" font-family="system-ui, sans-serif" font-size="12" fill="#24292f">
<rect width="${width}" height="${height}" fill="#fff"/>
<text x="14" y="21" font-size="14" font-weight="600">${title}</text>
${shown.map(({ label, colour }) => key(label, colour, '●'))}${rule && key(rule.label, '#24292f', '- -')}
<path d="${[...x.ticks.map(([value]) => vertical(value)), ...y.ticks.map(([value]) => horizontal(value))].join('')}" stroke="#e3e6ea"/>
<g text-anchor="middle">${x.ticks.map(([value, label]) => markup`<text x="${across(value)}" y="${bottom + 18}">${label}</text>`)}
<text x="${(left + right) / 2}" y="${height - 8}">${x.label}</text>
<text transform="translate(16 ${(top + bottom) / 2}) rotate(-90)">${y.label}</text></g>
<g text-anchor="end">${y.ticks.map(([value, label]) => markup`<text x="${left - 8}" y="${down(value)}" dy="4">${label}</text>`)}</g>
${rule && markup`<path d="${(rule.axis === 'x' ? vertical : horizontal)(rule.value)}" stroke="#24292f" stroke-dasharray="5 4"/>`}
${dots}</svg>`;
}
