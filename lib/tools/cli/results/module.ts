import { Console } from 'node:console';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Problem } from '../../tables/problem.js';

/** The function that a user's module exports for a routine. */
export async function importCandidate(
  file: string,
  routine: string,
  exportName?: string,
): Promise<unknown> {
  // What the candidate logs must not end up inside a JSON or HTML report.
  globalThis.console = new Console(process.stderr);
  let exports: Record<string, unknown>;
  try {
    exports = (await import(pathToFileURL(path.resolve(file)).href)) as typeof exports;
  } catch (error) {
    throw new Problem(
      `cannot load ${file}: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
  const name = exportName ?? routine;
  const main = exports.default as Record<string, unknown> | undefined;
  const candidate = [exports[name], main?.[name], exportName === undefined && main].find(
    (value) => typeof value === 'function',
  );
  if (candidate) return candidate;
  throw new Problem(
    `${file} exports no function ${name}${exportName === undefined ? ', and no default one. Name it with --export' : ''}.`,
  );
}
