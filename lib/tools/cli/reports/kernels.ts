// How the report on an ephemeris, a frame or a time scale is shown.
import { figure } from '../../../core/results.js';
import type { Routines } from '../../engine.js';
import type { TimePoint } from '../../validate/kernels/locate.js';
import type { KernelReport } from '../../validate/kernels/types.js';
import { axisAround, COLOURS, drawChart, logAxis, type Series } from './chart.js';
import { dateAxis, onDateAxis } from './date-axis.js';
import type { Markup } from './markup.js';
import { errorFigure, regionGrid, shownCase, type View } from './view.js';

const PART_COLOURS = [COLOURS.blue, COLOURS.amber, COLOURS.green];

function plots(spice: Routines, { errors }: KernelReport, points: TimePoint[]): Markup[] {
  if (points.length === 0) return [];
  const times = points.map(({ et }) => onDateAxis(spice, et));
  const x = dateAxis(times[0], times.at(-1)!);
  return errors.flatMap(({ quantity, unit, tolerance, components }, k) => {
    const sizes = points.map((point) => point.errors[k]);
    const bySuccess = (label: string, colour: string, fails: boolean): Series => ({
      label,
      colour,
      points: points.flatMap((point, i): Series['points'] =>
        point.fails[k] === fails ? [[times[i], sizes[i]]] : [],
      ),
    });
    const parts = components.map(({ name }, part): Series => ({
      label: name,
      colour: PART_COLOURS[part],
      points: points.map((point, i) => [times[i], point.components[k][part]]),
    }));
    return [
      drawChart({
        title: `Error of the ${quantity} over time`,
        ...{ x, y: logAxis(unit, [tolerance / 10, 2 * tolerance, ...sizes]), height: 280 },
        series: [bySuccess('passed', COLOURS.blue, false), bySuccess('failed', COLOURS.red, true)],
        rule: { axis: 'y', value: tolerance, label: 'tolerance' },
      }),
      drawChart({
        title: `Signed error of the ${quantity}`,
        ...{ x, series: parts, height: 280, margin: 78 },
        y: axisAround(
          unit,
          parts.flatMap((part) => part.points.map(([, value]) => value)),
        ),
      }),
    ];
  });
}

export function kernelsView(spice: Routines, report: KernelReport, points: TimePoint[]): View {
  const { errors, regions, worst } = report;
  const byRegion = regionGrid(regions, [`Maximum (${errors[0].unit})`], ({ max }) => [
    errorFigure(max),
  ]);
  const byQuantity = {
    headings: ['Error', 'Mean', 'RMS', 'Maximum'],
    rows: errors.flatMap(({ quantity, unit, rms, max, components }) => [
      [`${quantity} (${unit})`, '', errorFigure(rms), errorFigure(max)],
      ...components.map((part) => [
        `\u00a0\u00a0${part.name}`,
        ...[part.mean, part.rms, part.max].map(errorFigure),
      ]),
    ]),
  };
  return {
    report,
    settings: [
      `tolerance ${errors.map(({ tolerance, unit }) => `${figure(tolerance)} ${unit}`).join(' and ')}`,
    ],
    grids: regions.length > 1 ? [byQuantity, byRegion] : [byQuantity],
    legend:
      "Each error is the candidate's value less CSPICE's. Beyond the tolerance, a case is allowed what the rounding of its time can do. Exact agreement lies on the bottom line of a plot of sizes.",
    worst: worst.map((each) => shownCase(each, regions.length > 1 && each.region, each.time)),
    plots: () => plots(spice, report, points),
  };
}
