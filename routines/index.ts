import { attitude } from './attitude.js';
import { bodies } from './bodies.js';
import { clocks } from './clocks.js';
import { constants } from './constants.js';
import { coordinates } from './coordinates.js';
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
import { spkFiles } from './spk-files.js';
import type { Topic } from './support/routine.js';
import { surfaces } from './surfaces.js';
import { times } from './times.js';
import { vectors } from './vectors.js';
import { windows } from './windows.js';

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
  'spk-files': spkFiles,
};
