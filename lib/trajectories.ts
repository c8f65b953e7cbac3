// node-cspice/trajectories: what the commands brief, states and spk do.
export { brief } from './tools/trajectories/brief.js';
export { readTrajectory } from './tools/trajectories/read.js';
export { stateTable } from './tools/trajectories/states/table.js';
export type * from './tools/trajectories/types.js';
export { writeSpk } from './tools/trajectories/spk/write.js';
