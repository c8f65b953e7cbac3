// Builds dist/, stages CSPICE, and builds the addon for this machine into prebuilds/.
import fs from 'node:fs';
import path from 'node:path';
import { stageToolkit } from '../cspice/stage.js';
import { addonInputs, buildAddon, buildJavaScript, emptyPrebuilds, prebuilds } from './steps.js';
import { main, Unobtainable, whenStale } from './support.js';

/** npm hides what a git install prints, so the reason is left for the loader to give. */
function goWithoutAddon(reason) {
  emptyPrebuilds();
  fs.writeFileSync(path.join(prebuilds, 'not-built.txt'), reason);
  console.error(`node-cspice: only the pure engine was built. ${reason}`);
}

await main(async () => {
  await buildJavaScript();
  try {
    await stageToolkit();
  } catch (error) {
    if (!(error instanceof Unobtainable && process.argv.includes('--or-pure'))) throw error;
    return goWithoutAddon(error.message);
  }
  await whenStale([prebuilds], addonInputs(), buildAddon);
});
