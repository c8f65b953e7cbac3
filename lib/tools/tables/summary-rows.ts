// A spreadsheet's last rows are often totals or means, which would pass for places.
import { quoted, warn } from './problem.js';
import type { Row } from './records.js';
import type { Table } from './table.js';

const WORDS = [
  'totals?|sums?|summary|means?|averages?|avg|median|centroid|count|σ',
  'min(imum)?|max(imum)?|rms|variance|sd|st(d|andard)?[ ._]*dev(iation)?|std',
  'summe|gesamt|mittelwert|somme|moyenne|suma|promedio|totale|totaal|итого|合计|合計|平均',
].join('|');
const LABEL = new RegExp(
  `^((grand|sub|overall|weighted)[ -]?)?(${WORDS})( (position|location|value)s?| (of|for) .*| ?[.:=(].*)?$`,
  'i',
);
const ROWS_KEPT = 30;

export class SummaryRows {
  private last: Row[] = [];

  constructor(private readonly table: Table) {}

  see(rows: Row[]): void {
    this.last = [...this.last, ...rows.slice(-ROWS_KEPT)].slice(-ROWS_KEPT);
  }

  /** Warns if the rows seen so far end with labelled ones. */
  warn(): void {
    const { table, last } = this;
    for (const column of table.header.keys()) {
      const labelOf = ({ cells }: Row): string => cells[column].trim();
      const start = last.findLastIndex((row) => !LABEL.test(labelOf(row))) + 1;
      // In a column that says what kind of value each row has, the first row has such a word too.
      if (start === 0 || start === last.length || LABEL.test(labelOf(table.sample[0] ?? last[0])))
        continue;
      const labels = last.slice(start).map((row) => quoted(labelOf(row)));
      const [rows, it] = labels.length > 1 ? ['rows', 'them'] : ['row', 'it'];
      return warn(
        `${table.source.name}, line ${last[start].line}: the ${rows} labelled ${labels.join(', ')} may sum up the others, but each row is taken as a place. If so, remove ${it}.`,
      );
    }
  }
}
