import { printable } from '../../tables/problem.js';
import { causes, headline, kernelNames, sourceLines, type View } from './view.js';

const MOST_KERNELS = 12;

/** Columns that are aligned, the first `leftColumns` of them to the left. */
export function aligned(rows: string[][], leftColumns = 1): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, i) => (i < leftColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
      .join('  ')
      .trimEnd(),
  );
}

export function textReport(view: View): string {
  const { passed, routine, notes } = view.report;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join('\n')] : [];
  const worst = view.worst
    .slice(0, 5)
    .flatMap(({ heading, problem, call }) => [`${heading}: ${problem}`, `  ${call}`]);
  const kernels = kernelNames(view);
  const more = `and ${kernels.length - MOST_KERNELS} more, which --json and --html list`;
  const sections = [
    `${passed ? 'PASS' : 'FAIL'} ${routine}: ${headline(view)}`,
    ...causes(view).flatMap(([, title, lines]) => section(title, lines)),
    ...view.grids.map(({ headings, rows }) => aligned([headings, ...rows]).join('\n')),
    ...section(
      'Kernels',
      kernels.length > MOST_KERNELS ? [...kernels.slice(0, MOST_KERNELS), more] : kernels,
    ),
    ...section("Horizons' ephemeris", sourceLines(view)),
    ...section('Notes', notes),
    ...(view.report.failed > 0 ? section('Worst cases', worst) : []),
  ];
  return `${printable(sections.join('\n\n'))}\n`;
}
