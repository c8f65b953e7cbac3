#include "kernels/kernel_set.h"
#include "support/exports.h"

namespace {

using Position = std::array<double, 3>;

// The state and light time that `fill(state, &lt)` writes.
template <class Fill>
auto stateAndLightTime(Fill fill) {
  std::tuple<std::array<double, 6>, double> result{};
  fill(std::get<0>(result).data(), &std::get<1>(result));
  return result;
}

// The contents of a cell, with room for `size` items, that `fill(path, &cell)` reads from a file.
template <class T, class Fill>
std::vector<T> cellFromFile(const std::string& path, bool pad, size_t size, Fill fill) {
  if (size > INT32_MAX / 2) throw std::length_error("The file has too many segments");
  std::vector<T> memory(SPICE_CELL_CTRLSZ + size);
  T* items = memory.data() + SPICE_CELL_CTRLSZ;
  const SpiceCellDataType type = std::is_same_v<T, double> ? SPICE_DP : SPICE_INT;
  const auto room = static_cast<SpiceInt>(size);
  SpiceCell cell{type, 0, room, 0, SPICETRUE, SPICEFALSE, SPICEFALSE, memory.data(), items};
  const SpicePath file(path, pad);
  stepsLeft = kStepsPerFile;
  fill(file.c_str(), &cell);
  if (!failed_c()) return {items, items + cell.card};
  // CSPICE leaves the file open, and would take the next file of that name for it.
  Failure failure = takeFailure();
  failure.message += kernels().rebuild();
  throw failure;
}

}  // namespace

void addEphemerides(Exports& exports) {
  exports.addRows<1, 6, 4, 1>("spkezr", [](const Row& r) {
    spkezr_c(r.text[0], r.in[0], r.text[1], r.text[2], r.text[3], r.out, r.extra);
  });
  exports.addRows<1, 3, 4, 1>("spkpos", [](const Row& r) {
    spkpos_c(r.text[0], r.in[0], r.text[1], r.text[2], r.text[3], r.out, r.extra);
  });
  exports.add("spkgeo", [](SpiceInt targ, double et, Text ref, SpiceInt obs) {
    return stateAndLightTime([&](auto... out) { spkgeo_c(targ, et, ref, obs, out...); });
  });
  exports.add("spkcpo", [](Text target, double et, Text outref, Text refloc, Text abcorr,
                           Position obspos, Text obsctr, Text obsref) {
    return stateAndLightTime([&](double* state, double* lt) {
      spkcpo_c(target, et, outref, refloc, abcorr, obspos.data(), obsctr, obsref, state, lt);
    });
  });
  exports.add("azlcpo", [](Text method, Text target, double et, Text abcorr, bool azccw,
                           bool elplsz, Position obspos, Text obsctr, Text obsref) {
    return stateAndLightTime([&](double* state, double* lt) {
      azlcpo_c(method, target, et, abcorr, azccw, elplsz, obspos.data(), obsctr, obsref, state, lt);
    });
  });
  exports.add("spkobj", [](std::string path, bool pad, SpiceInt segments) {
    return cellFromFile<SpiceInt>(path, pad, size_t{1} + std::max<SpiceInt>(segments, 0), spkobj_c);
  });
  exports.add("spkcov", [](std::string path, bool pad, SpiceInt segments, SpiceInt body) {
    return cellFromFile<double>(
        path, pad, 2 * (size_t{1} + std::max<SpiceInt>(segments, 0)),
        [&](const char* file, SpiceCell* cell) { spkcov_c(file, body, cell); });
  });
}
