import { creating, handleOf } from './support/files.js';
import { flag, integer, integers, matrix, number, vector, type Kind } from './support/kinds.js';
import {
  bodyId,
  corners,
  distance,
  dlaDescriptor,
  dskDescriptor,
  frame,
  km,
  points,
  time,
} from './support/quantities.js';
import { routine, type Details, type Routine, type Topic } from './support/routine.js';

const SEGMENT = { handle: handleOf('DSK'), dladsc: dlaDescriptor };
const KNOWN = { INVALIDDESCRIPTOR: "unless `dladsc` is one of that file's" };

const ofModel = (summary: string, details: Details): Routine =>
  routine(summary, {
    ...details,
    in: { ...SEGMENT, ...details.in },
    guard: 'checkPlateModel(handle, dladsc);',
    errors: { ...KNOWN, WRONGDATATYPE: 'unless `dladsc` is of type 2', ...details.errors },
  });

/** Part of one of a segment's lists. `words` is the most that the segment can hold of it. */
function part(summary: string, out: Record<string, Kind>, words: string, item?: Kind): Routine {
  const [[name, kind]] = Object.entries(out);
  return ofModel(summary, {
    in: {
      ...(item && { item }),
      start: integer(`The first to give, **from ${item ? 0 : 1}**.`, {
        default: item ? '0' : '1',
        most: 2 ** 31 - 2,
      }),
      count: integer('The most to give. By default, all.', { default: '0x7fffffff', least: 1 }),
    },
    out: { [name]: { ...kind, room: 'room' } },
    measure: `std::min({count, ${words}, kMostInList + 1})`,
    call: `handle, &dladsc, ${item ? 'item, ' : ''}start, count < room ? count : room, &n, ${name}`,
    errors: { INDEXOUTOFRANGE: 'if the list has no `start`' },
    throws: 'RangeError for more than 2^24 numbers at once.',
  });
}

const MESH = { vrtces: points('nv', 'The vertices'), plates: corners('np') };
const BAD_MESH = { BADVERTEXINDEX: 'if `plates` names a vertex that is not there' };
const SYSTEM = {
  corsys: integer(
    'The coordinates of the bounds: 1 for latitudinal, 3 for rectangular, 4 for planetodetic.',
  ),
  corpar: vector(
    10,
    'For planetodetic ones, the equatorial radius and the flattening come first. The rest is not used.',
  ),
};
const COUNTS = { nv: integer('How many vertices.'), np: integer('How many plates.') };
const plid = integer("A plate's number, **from 1**.");

export const dskFiles: Topic = {
  title: 'DSK files',
  introduction:
    'Writing plate models, and reading one segment of them. `dasopr` opens a DSK, and `dlabfs` gives its first segment. [Files](../files.md) has the rules of handles and of failed writes.',
  routines: {
    dskopn: creating('a DSK', 'createDsk'),
    dskcls: routine('Finishes and closes a DSK.', {
      in: {
        handle: handleOf('DSK', 'Close'),
        optmiz: flag('Whether to sort its records, so that it reads faster.', { default: 'true' }),
      },
    }),
    dskmi2: routine(
      'The spatial index of a mesh, for `dskw02`. It works out the room that this needs.',
      {
        in: {
          ...MESH,
          finscl: number("A voxel's edge, in mean extents of a plate. From 1 to 10 is usual."),
          corscl: integer("A coarse voxel's edge, in voxels. There may be 100,000 coarse ones."),
          makvtl: flag("Whether to list each vertex's plates too."),
        },
        out: {
          spaixd: vector(10),
          spaixi: integers('used', '', {
            typed: 'Int32Array',
            room: 'SPICE_DSK02_IXIFIX + 2 * room + 2 * nv + 3 * np',
          }),
        },
        guard: 'checkPlates(nv, np, plates);',
        measure: 'indexRoom(nv, vrtces, np, plates, finscl, corscl)',
        before: 'memset(spaixi, 0, SPICE_DSK02_IXIFIX * sizeof *spaixi);',
        call: 'nv, vrtces, np, plates, finscl, corscl, room, room, room, makvtl, SPICE_DSK02_IXIFIX + 2 * room + 2 * nv + 3 * np, (SpiceInt(*)[2])WORKSPACE(room), spaixd, spaixi',
        // dskw02 copies a pointer for each vertex, also if there are none.
        after:
          'used = SPICE_DSK02_IXIFIX + spaixi[4] + spaixi[5] + nv + spaixi[6]; if (!makvtl) memset(spaixi + used - nv, 0, nv * sizeof *spaixi);',
        errors: {
          ...BAD_MESH,
          COARSEGRIDOVERFLOW: 'if `corscl` is too small',
          VALUEOUTOFRANGE: 'if `finscl` is',
        },
      },
    ),
    dskrb2: routine(
      "The bounds of a mesh's third coordinate, for `dskw02`: its radius, z or altitude.",
      {
        in: { ...MESH, ...SYSTEM },
        out: { mncor3: distance(), mxcor3: distance() },
        guard: 'checkPlates(nv, np, plates); stepsLeft = kStepsPerFile;',
        call: 'nv, vrtces, np, plates, corsys, corpar, &mncor3, &mxcor3',
        errors: { ...BAD_MESH, NOTSUPPORTED: 'for another `corsys`' },
      },
    ),
    dskw02: routine('Writes a type 2 segment: a mesh of triangular plates.', {
      in: {
        handle: handleOf('DSK', 'Write'),
        center: bodyId,
        surfid: integer("The surface's ID."),
        dclass: integer('1 if each direction from the centre meets it once, and otherwise 2.'),
        frame: frame("The body's frame, which the vertices are in."),
        ...SYSTEM,
        mncor1: number('The least longitude in radians, or x in km.'),
        mxcor1: number('The greatest.'),
        mncor2: number('The least latitude in radians, or y in km.'),
        mxcor2: number('The greatest.'),
        mncor3: distance('From `dskrb2`'),
        mxcor3: distance('From `dskrb2`'),
        first: time("The start of the segment's coverage"),
        last: time('Its end'),
        ...MESH,
        spaixd: vector(10, 'From `dskmi2`.'),
        spaixi: integers('size', 'From `dskmi2`.'),
      },
      guard: 'checkIndex(nv, vrtces, np, plates, spaixd, spaixi, size);',
      call: 'handle, center, surfid, dclass, frame, corsys, corpar, mncor1, mxcor1, mncor2, mxcor2, mncor3, mxcor3, first, last, nv, vrtces, np, plates, spaixd, spaixi',
      errors: {
        ...BAD_MESH,
        INVALIDINDEX: "unless `spaixd` and `spaixi` are this mesh's",
        FRAMEIDNOTFOUND: 'for an unknown `frame`',
        BOUNDSOUTOFORDER: 'if a least bound is the greater',
      },
    }),

    dskgd: routine('What one segment of a DSK covers.', {
      in: SEGMENT,
      out: { dskdsc: dskDescriptor },
      guard: 'checkDlaSegment(handle, dladsc);',
      errors: KNOWN,
    }),
    dskz02: ofModel('How many vertices and plates a segment has.', { out: COUNTS }),
    dskb02: ofModel("The sizes of a segment's mesh and index.", {
      out: {
        ...COUNTS,
        nvxtot: integer('How many voxels.'),
        vtxbds: matrix(3, 2, 'Rows of the least and the greatest x, y and z, in km.'),
        voxsiz: distance("A voxel's edge"),
        voxori: km("The grid's corner"),
        vgrext: integers(3, 'The voxels along each axis.'),
        cgscal: integer("A coarse voxel's edge, in voxels."),
        vtxnpl: integer("The length of the list of each vertex's plates."),
        voxnpt: integer("That of the voxels' pointers."),
        voxnpl: integer("That of the list of each voxel's plates."),
      },
    }),
    dskv02: part("The vertices of a segment's mesh.", { vrtces: points('n') }, 'dladsc.dsize / 3'),
    dskp02: part("The plates of a segment's mesh.", { plates: corners('n') }, 'dladsc.isize / 3'),
    dski02: part(
      'One of the lists of integers in a segment.',
      { values: integers('n') },
      'dladsc.isize',
      integer(
        "1 to 3: the counts of vertices, plates and voxels. 4: the grid's extents. 5: its coarse scale. 6 to 8: the lengths of 10, 11 and 13. 9: the plates. 10 and 11: the voxels' pointers and plates. 12 and 13: the vertices'. 14: the coarse grid.",
      ),
    ),
    dskd02: part(
      'One of the lists of numbers in a segment.',
      { values: vector('n') },
      'dladsc.dsize',
      integer(
        "15: the descriptor. 16: the vertices' bounds. 17: the grid's corner. 18: a voxel's edge. 19: the vertices.",
      ),
    ),
    dskn02: ofModel("The outward unit normal of one of a segment's plates.", {
      in: { plid },
      out: { normal: vector(3) },
      errors: { INDEXOUTOFRANGE: 'if there is no plate `plid`' },
      rowErrors: { plid: ['INDEXOUTOFRANGE'] },
    }),
    dskx02: ofModel(
      "Where a ray first meets a segment's plates from outside, or undefined if it misses.",
      {
        in: {
          vertex: km("Where the ray starts, in the segment's frame"),
          raydir: vector(3, 'Its direction.'),
        },
        out: { plid, xpt: km() },
        found: true,
        errors: { RAYISZEROVECTOR: 'if `raydir` is zero' },
        rowErrors: {
          raydir: ['RAYISZEROVECTOR'],
          any: ['VERTEXNOTINGRID', 'VECTORTOOBIG', 'VALUEOUTOFRANGE'],
        },
      },
    ),
  },
};
