#include <algorithm>
#include <array>
#include <cmath>

#include "handles/handles.h"

namespace {

using Box = std::array<std::array<double, 2>, 3>;

Box boxOf(const SpiceDouble vertices[][3], const SpiceInt* plate) {
  Box box;
  for (size_t axis = 0; axis < 3; axis++) {
    const auto [low, high] = std::minmax(
        {vertices[plate[0] - 1][axis], vertices[plate[1] - 1][axis], vertices[plate[2] - 1][axis]});
    box[axis] = {low, high};
  }
  return box;
}

// The box of all plates, and a plate's mean extent along an axis.
std::pair<Box, double> measure(const SpiceDouble vertices[][3], SpiceInt np,
                               const SpiceInt plates[][3]) {
  Box whole = boxOf(vertices, plates[0]);
  double sum = 0;
  for (SpiceInt i = 0; i < np; i++) {
    const Box box = boxOf(vertices, plates[i]);
    for (size_t axis = 0; axis < 3; axis++) {
      whole[axis] = {std::min(whole[axis][0], box[axis][0]),
                     std::max(whole[axis][1], box[axis][1])};
      sum += box[axis][1] - box[axis][0];
    }
  }
  return {whole, sum / (3. * np)};
}

// The cells of a grid through the origin that a box may touch. CSPICE adds half of this margin.
Box cellsOf(Box box, double cell, double voxel) {
  for (auto& [low, high] : box) {
    low = std::floor((low - 0.002 * voxel) / cell);
    high = std::floor((high + 0.002 * voxel) / cell);
  }
  return box;
}

double countOf(const Box& cells) {
  double count = 1;
  for (const auto& [low, high] : cells) count *= high - low + 1;
  return count;
}

[[noreturn]] void refuseIndex(const char* why) {
  throw Failure{"SPICE(INVALIDINDEX)",
                std::string("spaixd and spaixi are not dskmi2's index of this mesh: ") + why + "."};
}

}  // namespace

void checkPlateModel(SpiceInt handle, const SpiceDLADescr& descriptor) {
  checkDlaSegment(handle, descriptor);
  SpiceDSKDescr about{};
  dskgd_c(handle, &descriptor, &about);
  throwIfFailed();
  if (about.dtype == 2) return;
  throw Failure{"SPICE(WRONGDATATYPE)",
                "The segment's type is " + std::to_string(about.dtype) + ", not 2."};
}

void checkPlates(SpiceInt nv, SpiceInt np, const SpiceInt plates[][3]) {
  if (np < 1) throw Failure{"SPICE(BADPLATECOUNT)", "There must be at least one plate."};
  for (SpiceInt i = 0; i < np; i++) {
    for (const SpiceInt vertex : plates[i]) {
      if (vertex >= 1 && vertex <= nv) continue;
      throw Failure{"SPICE(BADVERTEXINDEX)",
                    "plates[" + std::to_string(i) + "] has the vertex number " +
                        std::to_string(vertex) + ", but they run from 1 to " + std::to_string(nv) +
                        "."};
    }
  }
}

SpiceInt indexRoom(SpiceInt nv, const SpiceDouble vertices[][3], SpiceInt np,
                   const SpiceInt plates[][3], SpiceDouble fineScale, SpiceInt coarseScale) {
  stepsLeft = kStepsPerFile;
  // CSPICE refuses these.
  if (fineScale <= 0 || coarseScale < 1) return 1;
  const auto [whole, extent] = measure(vertices, np, plates);
  const double voxel = fineScale * extent, coarse = voxel * coarseScale;
  const double inCoarse = std::pow(coarseScale, 3);
  Box grid;
  for (size_t axis = 0; axis < 3; axis++) {
    grid[axis] = {std::round(whole[axis][0] / coarse - 1),
                  std::round(whole[axis][1] / coarse + 1) - 1};
  }
  // CSPICE's own test comes after its count has overflowed.
  const bool isNear = std::all_of(grid.begin(), grid.end(),
                                  [&](auto ends) { return std::abs(ends[0]) * coarseScale < 1e9; });
  if (!(countOf(grid) * inCoarse <= SPICE_DSK02_MAXVOX) || !isNear || !std::isfinite(4 * coarse)) {
    throw Failure{"SPICE(VALUEOUTOFRANGE)",
                  "The grid would have more than 1e8 voxels, or voxels too small or large to "
                  "count. Change finscl, or lower corscl."};
  }

  double pairs = 0;
  std::vector<bool> isUsed(static_cast<size_t>(countOf(grid)));
  for (SpiceInt i = 0; i < np; i++) {
    const Box box = boxOf(vertices, plates[i]);
    listRoom((pairs += countOf(cellsOf(box, voxel, voxel))) / 4);
    const Box cells = cellsOf(box, coarse, voxel);
    for (double x = cells[0][0]; x <= cells[0][1]; x++) {
      for (double y = cells[1][0]; y <= cells[1][1]; y++) {
        for (double z = cells[2][0]; z <= cells[2][1]; z++) {
          const double row = (x - grid[0][0]) * (grid[1][1] - grid[1][0] + 1) + y - grid[1][0];
          isUsed.at(static_cast<size_t>(row * (grid[2][1] - grid[2][0] + 1) + z - grid[2][0])) =
              true;
        }
      }
    }
  }
  const double voxels =
      static_cast<double>(std::count(isUsed.begin(), isUsed.end(), true)) * inCoarse;
  // To list each vertex's plates, CSPICE wants a cell for each corner, and for each vertex too.
  const double forVertices = std::max(3. * np, 1. * nv);
  return static_cast<SpiceInt>(std::max({pairs + std::min(pairs, voxels), voxels, forVertices}) +
                               2);
}

void checkIndex(SpiceInt nv, const SpiceDouble vertices[][3], SpiceInt np,
                const SpiceInt plates[][3], const SpiceDouble* doubles, const SpiceInt* integers,
                SpiceInt size) {
  checkPlates(nv, np, plates);
  if (size < SPICE_DSK02_IXIFIX) refuseIndex("spaixi is too short");
  // The grid's three sizes, the coarse scale, and the lengths of three lists.
  const SpiceInt scale = integers[3], *const lengths = integers + 4;
  const auto fits = [&](SpiceInt voxels) { return scale > 0 && voxels > 0 && voxels % scale == 0; };
  const double voxels = 1. * integers[0] * integers[1] * integers[2];
  if (!std::all_of(integers, integers + 3, fits) || voxels > SPICE_DSK02_MAXVOX ||
      voxels > SPICE_DSK02_MAXCGR * std::pow(scale, 3) || !(doubles[9] > 0)) {
    refuseIndex("its grid is impossible");
  }
  if (lengths[0] < 1 || lengths[1] < 1 || lengths[2] < 0 ||
      size < 1. * SPICE_DSK02_IXIFIX + lengths[0] + lengths[1] + nv + lengths[2]) {
    refuseIndex("spaixi is too short");
  }
  const Box whole = measure(vertices, np, plates).first;
  for (size_t i = 0; i < 6; i++) {
    if (doubles[i] != whole[i / 2][i % 2]) refuseIndex("the bounds differ");
  }
  const SpiceInt* const list = integers + SPICE_DSK02_IXIFIX + lengths[0];
  const auto [least, most] = std::minmax_element(list, list + lengths[1]);
  if (*least < 1 || *most != np) refuseIndex("the plates differ");
}
