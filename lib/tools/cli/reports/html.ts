// One page, with no script and nothing to fetch.
import { COLOURS } from './chart.js';
import { Markup, markup } from './markup.js';
import { causes, headline, kernelNames, sourceLines, type Grid, type View } from './view.js';

const STYLE = new Markup(`
body { font: 15px/1.5 system-ui, sans-serif; color: #24292f; background: #fff; max-width: 900px; margin: 24px auto; padding: 0 16px; overflow-wrap: anywhere }
header { border-left: 8px solid; padding: 8px 18px; border-radius: 4px }
header.pass { border-color: ${COLOURS.green}; background: #e8f6f1 }
header.fail { border-color: ${COLOURS.red}; background: #fcefe6 }
h1 { font-size: 26px; margin: 0 } h2 { font-size: 18px; margin: 26px 0 8px } header p { margin: 2px 0 }
.scroll { overflow-x: auto } .scroll + .scroll { margin-top: 16px } svg { min-width: 620px; margin-top: 14px }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 3px 10px; text-align: right; border-bottom: 1px solid #e3e6ea } tr > :first-child { text-align: left }
tr.fail { background: #fcefe6; font-weight: 600 }
li { margin-bottom: 8px } code { display: block; background: #f4f5f7; padding: 4px 8px; font-size: 13px; user-select: all }
header.plain { border-color: ${COLOURS.blue}; background: #eaf3f9 } table.words { font-size: 12.5px; white-space: normal; overflow-wrap: normal } table.words * { text-align: left; padding: 3px 6px } pre { font-size: 12px; overflow-x: auto }
small { color: #57606a }
`);

export function page(
  title: string,
  tone: 'pass' | 'fail' | 'plain',
  lead: Markup,
  body: Markup,
): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<header class="${tone}"><h1>${title}</h1>${lead}</header>
${body}
</body>
</html>
`.source;
}

export function htmlGrid(grid: Grid, kind: 'figures' | 'words' = 'figures'): Markup {
  const rows = grid.rows.map(
    (cells, i) =>
      markup`<tr class="${grid.isFailing?.(i) ? 'fail' : 'pass'}">${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="scroll"><table class="${kind}"><tr>${grid.headings.map((heading) => markup`<th>${heading}</th>`)}</tr>\n${rows}</table></div>\n`;
}

export function htmlReport(view: View, subject: string): string {
  const { passed, routine, notes } = view.report;
  const list = (id: string, title: string, items: (string | Markup)[]): Markup | false =>
    items.length > 0 &&
    markup`<h2>${title}</h2>\n<ul id="${id}">${items.map((item) => markup`<li>${item}</li>`)}</ul>\n`;
  const worst = view.worst.map(
    ({ heading, problem, call }) => markup`<b>${heading}</b>: ${problem}<code>${call}</code>`,
  );
  return page(
    `${passed ? 'PASS' : 'FAIL'}: ${routine}`,
    passed ? 'pass' : 'fail',
    markup`<p>${headline(view)}</p><p><small>${subject}</small></p>`,
    markup`${causes(view).map((cause) => list(...cause))}${list('notes', 'Notes', notes)}<h2>Errors</h2>
${view.grids.map((grid) => htmlGrid(grid))}<p><small>${view.legend}</small></p>
<div class="scroll">${view.plots()}</div>
${list('worst', 'Worst cases', worst)}${list('kernels', 'Kernels', kernelNames(view))}${list('source', "Horizons' ephemeris", sourceLines(view))}`,
  );
}
