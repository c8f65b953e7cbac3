// The files that the package loads by path. Tracers such as @vercel/nft find them only in CommonJS,
// and only when they are spelt out like this. Nothing is required until it is asked for, since that
// throws in an ES module bundle.
/* eslint-disable @typescript-eslint/no-require-imports */
type Path = typeof import('node:path');
type Files = Record<'root' | 'leapSeconds' | 'longitudes' | 'worker', string>;

function loadAddon(): unknown {
  const path = require('node:path') as Path;
  return (require('node-gyp-build') as (root: string) => unknown)(path.join(__dirname, '../..'));
}

function paths(): Files {
  const path = require('node:path') as Path;
  return {
    // Not a join, at which a tracer would take the whole folder.
    root: path.dirname(path.dirname(__dirname)),
    leapSeconds: path.join(__dirname, '../../data/leapseconds.tls'),
    longitudes: path.join(__dirname, '../../data/longitudes.tpc'),
    worker: path.join(__dirname, '../node/worker.cjs'),
  };
}

export = { loadAddon, paths };
