import type { CaseReport, Report } from '../../validate/types.js';
import { printable } from '../../tables/problem.js';

export const figure = (error: number | null): string =>
  error === null ? '-' : error === 0 ? '0' : error.toExponential(1);

export const REGION_HEADINGS = [
  'Region',
  'Cases',
  'Failed',
  'Uncertain',
  'Median',
  '99th',
  'Maximum',
];

export function regionRows({ regions }: Report): string[][] {
  return regions.map(({ region, cases, failed, uncertain, median, p99, max }) => [
    region,
    ...[cases, failed, uncertain].map(String),
    ...[median, p99, max].map(figure),
  ]);
}

export function summary({ passed, cases, failed, toolkit, tolerance, seed }: Report): string {
  const count =
    failed === 0
      ? `${passed ? 'All' : 'Only'} ${cases} cases agree with`
      : `${failed} of ${cases} cases differ from`;
  return `${count} ${toolkit} (tolerance ${tolerance}${seed === undefined ? '' : `, seed ${seed}`}).`;
}

export function caseHeading({ region, line, error, allowed }: CaseReport): string {
  return [
    region,
    line !== undefined && `line ${line}`,
    error !== null && `error ${figure(error)}, allowed ${figure(allowed)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export const NO_KNOWN_MISTAKE = 'No known mistake explains the differences.';

export function textReport(report: Report): string {
  const rows = [REGION_HEADINGS, ...regionRows(report)];
  const widths = REGION_HEADINGS.map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join('\n')] : [];
  const causes = report.diagnosis.map(({ explanation }) => explanation);
  const worst = report.worst
    .slice(0, 5)
    .flatMap((test) => [`${caseHeading(test)}: ${test.problem}`, `  ${test.call}`]);
  const sections = [
    `${report.passed ? 'PASS' : 'FAIL'} ${report.routine}: ${summary(report)}`,
    ...(report.failed > 0
      ? section('Likely cause', causes.length > 0 ? causes : [NO_KNOWN_MISTAKE])
      : []),
    rows
      .map((row) =>
        row
          .map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
          .join('  '),
      )
      .join('\n'),
    ...section('Notes', report.notes),
    ...(report.passed ? [] : section('Worst cases', worst)),
  ];
  return `${printable(sections.join('\n\n'))}\n`;
}
