// Just enough SVG for the lessons: strokes on a grid.
import { writeFileSync } from 'node:fs';

const [WIDTH, HEIGHT] = [860, 460];
const [LEFT, RIGHT, TOP, BOTTOM] = [64, WIDTH - 20, 58, HEIGHT - 46];
const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/**
 * `x` and `y` are `[label, ticks]`. A layer is `{ colour, width, label, lines }`. A line is a list
 * of `[x, y]`, and a line of one point is a dot.
 */
export function draw(file, title, [xLabel, xTicks], [yLabel, yTicks], layers) {
  const scale = (ticks, from, to) => (value) =>
    (from + ((to - from) * (value - ticks[0])) / (ticks.at(-1) - ticks[0])).toFixed(1);
  const [across, down] = [scale(xTicks, LEFT, RIGHT), scale(yTicks, BOTTOM, TOP)];
  const text = (x, y, anchor, words, more = '') =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}" ${more}>${escaped(words)}</text>`;
  const stroke = ({ colour, width, lines }) => {
    const path = lines.map(
      (line) => `M${line.map(([x, y]) => `${across(x)} ${down(y)}`).join('L')}h0`,
    );
    return `<path d="${path.join('')}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round"/>`;
  };
  const grid = [
    ...xTicks.map((x) => [yTicks[0], yTicks.at(-1)].map((y) => [x, y])),
    ...yTicks.map((y) => [xTicks[0], xTicks.at(-1)].map((x) => [x, y])),
  ];
  const keys = layers.filter(({ label }) => label);
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="white"/>`,
    text(LEFT, 22, 'start', title, 'font-size="16"'),
    ...keys.map(({ label, colour }, i) =>
      text(LEFT + 195 * i, 44, 'start', `● ${label}`, `fill="${colour}"`),
    ),
    ...[{ colour: '#ddd', width: 1, lines: grid }, ...layers].map(stroke),
    ...xTicks.map((x) => text(across(x), BOTTOM + 18, 'middle', x)),
    ...yTicks.map((y) => text(LEFT - 8, down(y), 'end', y, 'dy="4"')),
    text((LEFT + RIGHT) / 2, HEIGHT - 8, 'middle', xLabel),
    text(-(TOP + BOTTOM) / 2, 18, 'middle', yLabel, 'transform="rotate(-90)"'),
  ];
  writeFileSync(file, `${parts.join('\n')}\n</svg>\n`);
}

export const steps = (first, last, step) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) => first + i * step);

/** A line of longitudes and latitudes in degrees, cut where it leaves one side of the map. */
export function cutAtEdges(points) {
  const lines = [[]];
  points.forEach((point, i) => {
    if (i > 0 && Math.abs(point[0] - points[i - 1][0]) > 180) lines.push([]);
    lines.at(-1).push(point);
  });
  return lines;
}
