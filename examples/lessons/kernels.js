// The kernels of a lesson: those on the command line, or else its usual ones.
import { fetchKernels } from 'node-cspice/native';

/** The usual ones are downloaded from NAIF on the first run, and cached. */
export async function kernelsOr(usual) {
  const given = process.argv.slice(2);
  return given.length > 0 ? given : fetchKernels(usual);
}
