import { compile } from './plain-c.js';

export default function setup() {
  compile('test/plain-c/oracle.c');
  compile('test/plain-c/cut_to_instant.c');
  compile('test/plain-c/mission.c');
  compile('test/plain-c/every_segment_type.c');
}
