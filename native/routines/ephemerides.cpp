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
}
