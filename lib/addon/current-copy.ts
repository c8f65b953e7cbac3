// Which copy of CSPICE the calls go to.
import { addon, requireAddon, type Functions } from './load.js';
import { isForeign, withLocalResults } from './realm.js';

const isInSandbox = addon !== undefined && isForeign(addon.slots);
const usable = (functions: Functions): Functions =>
  isInSandbox ? withLocalResults(functions) : functions;

// Without the addon, using one of these throws and says why.
const own: Functions =
  addon?.functions ?? new Proxy({}, { get: (_, name) => requireAddon(String(name)) });

/** The module's own CSPICE, except while a function of an instance runs. */
export let cspice = usable(own);

/** Runs `call` with the functions of an instance, or by default with the module's own. */
export function within<Result>(call: () => Result, functions = own): Result {
  const outer = cspice;
  cspice = usable(functions);
  try {
    return call();
  } finally {
    cspice = outer;
  }
}
