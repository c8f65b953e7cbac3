// A meta-kernel whose entries are not all there.
import fs from 'node:fs';
import path from 'node:path';
import { furnsh, ktotal } from 'node-cspice/native';
import { brief } from 'node-cspice/trajectories';
import { expect, test } from 'vitest';
import { runCli, temporaryFolder, thrownBy } from '../support/helpers.js';
import { textKernel, writeFile, writeKernels } from '../support/kernels.js';

const folder = temporaryFolder();
writeKernels(folder);
writeFile(folder, 'page.bsp', '<!DOCTYPE html><title>Log in</title>');
const metaKernel = (name, ...entries) =>
  writeFile(folder, name, textKernel(...entries.map((entry) => `KERNELS_TO_LOAD += '${entry}'`)));
const MISSING = ['gone.bsp', 'ck/<b>.bc'];
const meta = metaKernel('some.tm', MISSING[0], 'planets.bsp', 'page.bsp', MISSING[1], 'clock.tsc');

test('with partial, brief gives the rest, and lists what it could not read', () => {
  const [own, ...entries] = brief(meta, { partial: true });
  expect(own).toMatchObject({
    missing: MISSING,
    unreadable: [{ file: 'page.bsp', code: 'SPICE(NOTAKERNEL)' }],
  });
  expect(entries).toEqual(
    brief(metaKernel('whole.tm', 'planets.bsp', 'clock.tsc'))
      .slice(1)
      .map((entry) => ({ ...entry, source: meta })),
  );
});

test.each([brief, furnsh])('otherwise the error names every missing entry (case %#)', (read) => {
  expect(thrownBy(() => read(meta))).toMatchObject({
    code: 'SPICE(NOSUCHFILE)',
    message: expect.stringMatching(/^Cannot read "gone.bsp".* missing: "ck\/<b>.bc"\.$/),
  });
  expect(ktotal('ALL')).toBe(0);
});

test('the command shows the rest in each format, and still exits with 2', () => {
  const page = path.join(folder, 'page.html');
  const [text, json, html] = [[], ['--json'], ['-o', page]].map((flags) =>
    runCli(['brief', meta, ...flags]),
  );
  for (const { status, stderr } of [text, json, html]) {
    expect(status).toBe(2);
    expect(stderr).toMatch(/2 files that do not exist.*\n {2}gone.bsp\n {2}ck\/<b>.bc\n.*page.bsp/);
  }
  expect(text.stdout).toMatch(
    /Missing: gone.bsp\n.*Missing: ck[^]*Unreadable: page[^]*MARS \(499\)/,
  );
  expect(JSON.parse(json.stdout)).toEqual(brief(meta, { partial: true }));
  expect(fs.readFileSync(page, 'utf8')).toMatch(/Missing: ck\/&[^]*MARS \(499\)/);
});

test('the command lists all that are missing, however many', () => {
  const names = Array.from({ length: 300 }, (_, i) => `${i}.bsp`);
  const many = metaKernel('many.tm', ...names);
  expect(runCli(['brief', many]).stdout.match(/(?<=Missing: ).*/g)).toEqual(names);
  expect(() => furnsh(many)).toThrow('"20.bsp" and 279 more.');
});
