// Known ways to misplace or mis-scale results that are otherwise right.
import { COORDINATES, isLongitude, ROUTINES, type RoutineName } from '../../../core/routines.js';
import { entryNames } from './case.js';
import type { Finding } from './types.js';

export interface Arrangement {
  finding?: Finding;
  /** Where the candidate put each of CSPICE's entries. */
  places: number[];
}

export const OTHER_ORDERS = [
  [1, 0, 2],
  [0, 2, 1],
  [2, 1, 0],
  [1, 2, 0],
  [2, 0, 1],
];

/** CSPICE's own arrangement first. */
export function arrangementsOf(routine: RoutineName): Arrangement[] {
  const { from, to, jacobian } = ROUTINES[routine];
  const each = (place: (row: number, column: number) => number): number[] =>
    entryNames(routine).map((_, k) =>
      jacobian ? place(Math.floor(k / 3), k % 3) : place(k, 0) / 3,
    );
  const reordered = (what: string, names: readonly string[], order: number[]): Finding => ({
    mistake: 'order',
    explanation: `Its ${what} are in another order: ${order.map((k) => names[k]).join(', ')}, where SPICE has ${names.join(', ')}.`,
  });
  const arrangements: Arrangement[] = [
    { places: each((row, column) => 3 * row + column) },
    ...OTHER_ORDERS.map((order) => ({
      finding: reordered(jacobian ? 'rows' : 'results', COORDINATES[to], order),
      places: each((row, column) => 3 * order.indexOf(row) + column),
    })),
  ];
  if (!jacobian) return arrangements;
  return [
    ...arrangements,
    {
      finding: {
        mistake: 'transposed',
        explanation: `The matrix is transposed, or stored column by column. SPICE's first row is ${entryNames(routine).slice(0, 3).join(', ')}.`,
      },
      places: each((row, column) => 3 * column + row),
    },
    ...OTHER_ORDERS.map((order) => ({
      finding: reordered('columns', COORDINATES[from], order),
      places: each((row, column) => 3 * row + order.indexOf(column)),
    })),
  ];
}

const DEGREES = [180 / Math.PI, Math.PI / 180];
const METRES = [1e3, 1e-3];

/** What an entry may have been multiplied by, with 1 first. */
export const FACTORS = [1, ...DEGREES, ...METRES].flatMap((factor) => [factor, -factor]);

export function factorFindings(routine: RoutineName, factors: number[]): Finding[] {
  const names = entryNames(routine);
  const where = (test: (factor: number) => boolean): string[] =>
    names.filter((_, k) => test(factors[k]));
  const degrees = where((factor) => DEGREES.includes(Math.abs(factor)));
  const metres = where((factor) => METRES.includes(Math.abs(factor)));
  const flipped = where((factor) => factor < 0);
  // Mirroring y is the same mistake as counting longitude westward.
  const allOf = (isCoordinate: (name: string) => boolean): boolean => {
    const involves = (entry: string): boolean =>
      entry.split('/').some((part) => isCoordinate(entry.includes('/') ? part.slice(1) : part));
    return flipped.every(involves) && flipped.length >= (ROUTINES[routine].jacobian ? 2 : 1);
  };
  const west = allOf(isLongitude) || allOf((name) => name === 'y');
  const findings: [string[], Finding['mistake'], string][] = [
    [degrees, 'degrees', 'It uses degrees where SPICE uses radians'],
    [metres, 'metres', 'It is off by a factor of 1,000, as with metres for kilometres'],
    west
      ? [flipped, 'west-longitude', 'It has a flipped sign, as with west longitude for east']
      : [flipped, 'sign', 'It has a flipped sign'],
  ];
  return findings
    .filter(([entries]) => entries.length > 0)
    .map(([entries, mistake, what]) => ({
      mistake,
      explanation: `${what}: ${entries.join(', ')}.`,
    }));
}
