import { attitude } from './attitude.js';
import { bodies } from './bodies.js';
import { ckFiles } from './ck-files.js';
import { clocks } from './clocks.js';
import { constants } from './constants.js';
import { coordinates } from './coordinates.js';
import { daf } from './daf.js';
import { das } from './das.js';
import { dskFiles } from './dsk-files.js';
import { ek } from './ek.js';
import { ellipsoids } from './ellipsoids.js';
import { ephemerides } from './ephemerides.js';
import { events } from './events.js';
import { frames } from './frames.js';
import { instruments } from './instruments.js';
import { kernels } from './kernels.js';
import { matrices } from './matrices.js';
import { numerics } from './numerics.js';
import { orbits } from './orbits.js';
import { pool } from './pool.js';
import { rotations } from './rotations.js';
import { shapes } from './shapes.js';
import type { Topic } from './support/routine.js';
import { surfaces } from './surfaces.js';
import { times } from './times.js';
import { vectors } from './vectors.js';
import { windows } from './windows.js';
import { writing } from './writing.js';

/** By the name of their files, in the order of the reference. */
export const TOPICS: Record<string, Topic> = {
  kernels,
  pool,
  bodies,
  times,
  clocks,
  frames,
  attitude,
  ephemerides,
  orbits,
  instruments,
  surfaces,
  shapes,
  events,
  windows,
  coordinates,
  ellipsoids,
  vectors,
  matrices,
  rotations,
  constants,
  numerics,
  writing,
  'ck-files': ckFiles,
  'dsk-files': dskFiles,
  daf,
  das,
  ek,
};
