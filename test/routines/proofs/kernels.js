import * as spice from 'node-cspice/native';
import { circleState, segmentArguments } from '../../support/kernels.js';
import { FILES } from '../../support/mission.js';
import { HANDLE, near, same } from '../proof.js';

const writing = {
  script: (file) => [
    ['spkopn', file, 'test', 0],
    ['spkw09', HANDLE, ...segmentArguments({ body: 599, center: 10, radius: 7e8 })],
    ['spkcls', HANDLE],
    ['furnsh', file],
    ['spkgeo', 599, 4321.5, 'J2000', 10],
  ],
  check: (_, results) => near(results.at(-1).state, circleState(7e8, 4321.5)),
};

export default {
  spkobj: { args: [FILES.planets], check: (ids) => same(ids, [10, 399, 499]) },
  spkcov: {
    args: [FILES.planets, 499],
    others: [[FILES.planets, 599]],
    check: (cover) => same(cover, [-1e5, 1e6]),
  },
  pckfrm: { args: [FILES.orientation], check: (ids) => same(ids, [3000, 3001]) },
  pckcov: { args: [FILES.orientation, 3000], check: (cover) => same(cover, [0, 19]) },
  getfat: {
    args: [FILES.attitude],
    others: [FILES.shape, FILES.constants, FILES.leapSeconds].map((file) => [file]),
    check(kind) {
      same(kind, { arch: 'DAF', kertyp: 'CK' });
      same(spice.getfat(Buffer.from('DAFETF NAIF DAF ENCODED\n')), { arch: 'XFR', kertyp: 'DAF' });
    },
  },
  tkvrsn: { args: ['TOOLKIT'], check: (version) => same(version, 'CSPICE_N0067') },
  spkopn: writing,
  spkw09: writing,
  spkcls: writing,
};
