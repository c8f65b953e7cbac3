import { defineConfig } from 'vitest/config';
import { SlowFirst } from './test/support/slow-first.js';

/** These try the package as it is built, installed and documented: see `npm run test:install`. */
export const INSTALL_TESTS = ['test/install/*.test.js'];

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: INSTALL_TESTS,
    globalSetup: ['test/support/build-first.js', 'test/support/compile-programs.js'],
    // A process for each file, because CSPICE's kernel pool belongs to the process.
    pool: 'forks',
    // By default vitest leaves a core free, and so uses only one of two.
    maxWorkers: '100%',
    // The seeded trials make much short-lived garbage.
    execArgv: ['--max-semi-space-size=64', '--min-semi-space-size=16'],
    sequence: { sequencer: SlowFirst },
    // Node loads the built package itself, as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
    // No test may reach NAIF, nor go through this machine's proxy.
    env: {
      NODE_CSPICE_MIRROR: 'http://127.0.0.1:9/',
      CSPICE_MIRROR: 'http://127.0.0.1:9/',
      no_proxy: '127.0.0.1',
    },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
