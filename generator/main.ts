// Writes everything that follows from routines/. scripts/build.js runs it, from the project's root.
import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { TOPICS } from '../routines/index.js';
import { addonFiles } from './addon.js';
import { modules } from './modules.js';
import { plainC } from './plain-c.js';
import { plan } from './plan.js';

const NOTICE = 'Generated from routines/ by generator/. Do not edit.';

/** A file that is the same keeps its time, so that the compiler can skip it. */
function writeFolder(folder: string, files: Map<string, string>): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const isStale = path.extname(name) && !files.has(name.replaceAll(path.sep, '/'));
    if (isStale) fs.rmSync(path.join(folder, name));
  }
  for (const [name, text] of files) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text)
      fs.writeFileSync(file, text);
  }
}

const topics = Object.entries(TOPICS).map(([slug, topic]) => ({
  ...topic,
  slug,
  plans: Object.entries(topic.routines).map(([name, routine]) => plan(name, routine)),
}));
const plans = topics.flatMap((topic) => topic.plans);

const style = { ...(await resolveConfig('lib/index.ts')), parser: 'typescript' };
const typeScript = new Map<string, string>();
for (const [name, code] of Object.entries(modules(topics)))
  typeScript.set(`${name}.ts`, await format(`// ${NOTICE}\n${code}`, style));
writeFolder('lib/generated', typeScript);

const cpp = Object.entries(addonFiles(plans, 4));
writeFolder(
  'native/generated',
  new Map(cpp.map(([name, code]) => [`${name}.cpp`, `// ${NOTICE}\n${code}`])),
);
writeFolder('test/plain-c/generated', new Map([['calls.h', `/* ${NOTICE} */\n${plainC(plans)}`]]));
