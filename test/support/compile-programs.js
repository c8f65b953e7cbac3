import { compile } from './plain-c.js';

export const PROGRAMS = [
  'oracle',
  'cut_to_instant',
  'mission',
  'every_segment_type',
  'large_entries',
];

export default function setup() {
  for (const name of PROGRAMS) compile(`test/plain-c/${name}.c`);
}
