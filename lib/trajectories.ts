// node-cspice/trajectories: what the commands brief, states and spk do.
export { brief } from './trajectories/brief.js';
export { readTrajectory } from './trajectories/read.js';
export { stateTable } from './trajectories/states/table.js';
export type * from './trajectories/types.js';
export { writeSpk } from './trajectories/spk/write.js';
