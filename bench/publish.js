import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { tkvrsn } from 'node-cspice/native';
import { format, resolveConfig } from 'prettier';
import { drawChart } from '../dist/cli/reports/chart.js';
import { root } from '../scripts/support.js';

export const table = (header, rows) =>
  [header, header.map((_, i) => (i ? '--:' : '--')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

export const machine = () =>
  `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${process.platform} ${process.arch}, Node ${process.versions.node}, ${tkvrsn()}`;

/** Prints the figures. With `write`, also puts them and the chart in docs/<page>.md and .svg. */
export async function publish(page, figures, chart, write) {
  const file = path.join(root, 'docs', `${page}.md`);
  const options = { ...(await resolveConfig(file)), parser: 'markdown' };
  const text = await format(figures, options);
  console.log(text);
  if (!write) return;
  const marked = /(?<=<!-- figures -->)[^]*(?=<!-- end of figures -->)/;
  fs.writeFileSync(
    file,
    fs.readFileSync(file, 'utf8').replace(marked, () => `\n\n${text}\n`),
  );
  fs.writeFileSync(path.join(root, 'docs', `${page}.svg`), `${drawChart(chart).source}\n`);
}
