// How the report on a coordinate routine is shown.
import { ROUTINES } from '../../../core/routines.js';
import type { PlotPoint } from '../../validate/coordinates/tally.js';
import type { Report } from '../../validate/coordinates/types.js';
import { COLOURS, drawChart, linearAxis, logAxis, nameAxis, type Series } from './chart.js';
import type { Markup } from './markup.js';
import { errorFigure, regionGrid, shownCase, type View } from './view.js';

/** Smaller errors are plotted at this value, since a logarithmic axis has no zero. */
const FLOOR = 1e-17;
/** Larger errors are plotted at this value. */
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

  // Extreme scales, and heights that are zero but for rounding, would squeeze the rest into a corner.
  const ordinary = points.filter(
    ({ height }) => Math.abs(height) < 1e16 && Math.abs(height) > 1e-10,
  );
  const byHeight = ordinary.filter(({ region }) => region !== 'extreme-scales');
  if (byHeight.length === 0) byHeight.push(...points);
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

export const coordinatesView = (report: Report, points: PlotPoint[]): View => ({
  report,
  settings: [`tolerance ${report.tolerance}`],
  grids: [
    regionGrid(
      report.regions,
      ['Uncertain', 'Median', '99th', 'Maximum'],
      ({ uncertain, median, p99, max }) => [`${uncertain}`, ...[median, p99, max].map(errorFigure)],
    ),
  ],
  legend: `An angle's error is in radians. A length's is a fraction of the point's size, and a Jacobian's of its row or column.
"Uncertain" counts the cases where CSPICE's own rounding can exceed the tolerance. The plots show errors below ${FLOOR} at that
value, and failures without numbers at the far end.`,
  worst: report.worst.map((each) =>
    shownCase(
      each,
      each.region,
      each.error !== null &&
        `error ${errorFigure(each.error)}, allowed ${errorFigure(each.allowed)}`,
    ),
  ),
  plots: () => plots(report, points),
});
