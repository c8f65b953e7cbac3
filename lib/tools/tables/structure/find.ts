// Works out a table's structure from its first lines.
import { byColumns } from './by-columns.js';
import { byHeader } from './by-header.js';
import { byWidth } from './by-width.js';
import type { Expectation, Structure } from './types.js';

export function findStructure(name: string, lines: string[], expectation: Expectation): Structure {
  const { required, columns } = expectation;
  if (columns) return byColumns(name, lines, required, columns);
  return byHeader(name, lines, required) ?? byWidth(name, lines, expectation);
}
