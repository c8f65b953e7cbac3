// Files that a script makes and git tracks, so that a change to them shows in review.
import fs from 'node:fs';
import path from 'node:path';
import { root } from './support.js';

/** Makes `folder` hold just these texts, by name. With --check, only reports what differs. */
export function keepCurrent(folder, files) {
  const place = (name = '') => path.join(root, folder, name);
  const read = (name) =>
    fs.existsSync(place(name)) ? fs.readFileSync(place(name), 'utf8') : undefined;
  const present = fs.existsSync(place()) ? fs.readdirSync(place()) : [];
  const stale = [...new Set([...present, ...Object.keys(files)])].filter(
    (name) => read(name) !== files[name],
  );
  if (!process.argv.includes('--check')) {
    fs.mkdirSync(place(), { recursive: true });
    for (const name of stale) {
      if (name in files) fs.writeFileSync(place(name), files[name]);
      else fs.rmSync(place(name));
    }
  } else if (stale.length > 0) {
    console.error(
      `Out of date in ${folder}/: ${stale.join(', ')}. Run "npm run snapshots", and review the change.`,
    );
    process.exitCode = 1;
  }
}
