#!/usr/bin/env node
// prebuildify only knows how to run node-gyp. This stands in for it and runs cmake-js, which
// leaves the addon in build/Release too. An N-API build needs none of node-gyp's arguments.
import os from 'node:os';
import { runTool } from './support.js';

const parallel = `--parallel=${os.availableParallelism()}`;
const built = ['configure', 'build'].every((step) =>
  runTool('cmake-js/bin/cmake-js', [step, parallel, '--log-level=warn']),
);
process.exitCode = built ? 0 : 1;
