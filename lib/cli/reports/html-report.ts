// One page, with no script and nothing to fetch.
import { ROUTINES } from '../../core/routines.js';
import type { PlotPoint } from '../../validate/tally.js';
import type { Report } from '../../validate/types.js';
import { COLOURS, drawChart, linearAxis, logAxis, nameAxis, type Series } from './chart.js';
import { Markup, markup } from './markup.js';
import {
  caseHeading,
  NO_KNOWN_MISTAKE,
  REGION_HEADINGS,
  regionRows,
  summary,
} from './text-report.js';

const STYLE = new Markup(`
body { font: 15px/1.5 system-ui, sans-serif; color: #24292f; background: #fff; max-width: 900px; margin: 24px auto; padding: 0 16px; overflow-wrap: anywhere }
header { border-left: 8px solid; padding: 8px 18px; border-radius: 4px }
header.pass { border-color: ${COLOURS.green}; background: #e8f6f1 }
header.fail { border-color: ${COLOURS.red}; background: #fcefe6 }
h1 { font-size: 26px; margin: 0 } h2 { font-size: 18px; margin: 26px 0 8px } header p { margin: 2px 0 }
.scroll { overflow-x: auto } svg { min-width: 620px; margin-top: 14px }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 3px 10px; text-align: right; border-bottom: 1px solid #e3e6ea } tr > :first-child { text-align: left }
tr.fail { background: #fcefe6; font-weight: 600 }
li { margin-bottom: 8px } code { display: block; background: #f4f5f7; padding: 4px 8px; font-size: 13px; user-select: all }
small { color: #57606a }
`);

/** Exact agreement has no place on a logarithmic axis, and nor has a thousandth of a rounding. */
const FLOOR = 1e-17;
/** A difference of more than this is just wrong. */
const CEILING = 1e3;

function plots({ routine, regions, tolerance }: Report, points: PlotPoint[]): Markup[] {
  const shown = ({ error }: PlotPoint): number =>
    error === Infinity ? error : Math.min(CEILING, Math.max(FLOOR, error));
  const series = (
    place: (point: PlotPoint, i: number) => [number, number],
    among = points,
  ): Series[] => [
    {
      label: 'passed',
      colour: COLOURS.blue,
      points: among.filter(({ passed, uncertain }) => passed && !uncertain).map(place),
    },
    {
      label: 'passed, CSPICE uncertain',
      colour: COLOURS.grey,
      points: among.filter(({ passed, uncertain }) => passed && uncertain).map(place),
    },
    {
      label: 'failed',
      colour: COLOURS.red,
      points: among.filter(({ passed }) => !passed).map(place),
    },
  ];
  const errorAxis = logAxis('error', [FLOOR, 10 * tolerance, ...points.map(shown)]);
  const rule = { value: Math.max(FLOOR, tolerance), label: 'tolerance' };
  const names = regions.map(({ region }) => region);
  const spread = (i: number): number => 0.6 * (((i * 0.618) % 1) - 0.5);

  // Extreme scales would squeeze every ordinary case into one column.
  const ordinary = points.filter(
    ({ height }) => Math.abs(height) < 1e16 && Math.abs(height) > 1e-16,
  );
  const byHeight = ordinary.length > 0 ? ordinary : points;
  const overHeight = (title: string, label: string, among: PlotPoint[]): Markup[] =>
    among.length === 0
      ? []
      : [
          drawChart({
            title,
            x: logAxis(
              label,
              among.map(({ height }) => Math.abs(height)),
            ),
            y: errorAxis,
            series: series((point) => [Math.abs(point.height), shown(point)], among),
            rule: { axis: 'y', ...rule },
          }),
        ];

  return [
    drawChart({
      title: 'Error by region',
      x: errorAxis,
      y: nameAxis(names),
      series: series((point, i) => [shown(point), names.indexOf(point.region) + spread(i)]),
      rule: { axis: 'x', ...rule },
      height: 110 + 24 * names.length,
    }),
    drawChart({
      title: 'Error over latitude',
      x: linearAxis('latitude (degrees)', [-90, -60, -30, 0, 30, 60, 90]),
      y: errorAxis,
      series: series((point) => [(point.lat * 180) / Math.PI, shown(point)]),
      rule: { axis: 'y', ...rule },
    }),
    ...(ROUTINES[routine].shared === 'spheroid'
      ? [
          ...overHeight(
            'Error over altitude',
            'altitude (equatorial radii)',
            byHeight.filter(({ height }) => height >= 0),
          ),
          ...overHeight(
            'Error over negative altitude',
            'depth below the surface (equatorial radii)',
            byHeight.filter(({ height }) => height < 0),
          ),
        ]
      : overHeight('Error over altitude above the origin', 'distance from the origin', byHeight)),
  ];
}

export function htmlReport(report: Report, points: PlotPoint[], subject: string): string {
  const { passed, routine, diagnosis, notes, worst, regions } = report;
  const verdict = `${passed ? 'PASS' : 'FAIL'}: ${routine}`;
  const causes =
    diagnosis.length > 0 ? diagnosis.map(({ explanation }) => explanation) : [NO_KNOWN_MISTAKE];
  const list = (title: string, id: string, items: (string | Markup)[]): Markup | false =>
    items.length > 0 &&
    markup`<h2>${title}</h2>\n<ul id="${id}">${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
  const rows = regionRows(report).map(
    (cells, i) =>
      markup`<tr class="${regions[i].failed > 0 ? 'fail' : 'pass'}">${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`,
  );

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${verdict}</title>
<style>${STYLE}</style>
</head>
<body>
<header class="${passed ? 'pass' : 'fail'}"><h1>${verdict}</h1><p>${summary(report)}</p><p><small>${subject}</small></p></header>
${report.failed > 0 && list('Likely cause', 'diagnosis', causes)}
${list('Notes', 'notes', notes)}
<h2>Errors</h2>
<div class="scroll"><table><tr>${REGION_HEADINGS.map((heading) => markup`<th>${heading}</th>`)}</tr>\n${rows}</table></div>
<p><small>An angle's error is in radians. A length's is a fraction of the point's size, and a Jacobian's of its row or column.
"Uncertain" counts the cases where CSPICE's own rounding can exceed the tolerance. The plots show errors below ${FLOOR} at that
value, and failures without numbers at the far end.</small></p>
<div class="scroll">${plots(report, points)}</div>
${list(
  'Worst cases',
  'worst',
  worst.map(
    (test) => markup`<b>${caseHeading(test)}</b>: ${test.problem}<code>${test.call}</code>`,
  ),
)}
</body>
</html>
`.source;
}
