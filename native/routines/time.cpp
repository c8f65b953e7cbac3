#include "support/exports.h"
#include "support/string_table.h"

namespace {

// Longer than any time or clock string that CSPICE builds.
constexpr size_t kLongestTime = 1024;

// The number that `routine` writes through its last parameter.
template <class Routine, class... Args>
double outputNumber(Routine routine, const Args&... args) {
  double value = 0;
  routine(args..., &value);
  return value;
}

}  // namespace

void addTime(Exports& exports) {
  exports.add("str2et", [](Text time) { return outputNumber(str2et_c, time); });
  exports.add("utc2et", [](Text time) { return outputNumber(utc2et_c, time); });
  exports.add("unitim", [](double epoch, Text from, Text to) { return unitim_c(epoch, from, to); });
  exports.add("deltet",
              [](double epoch, Text type) { return outputNumber(deltet_c, epoch, type); });
  exports.add("scs2e", [](SpiceInt sc, Text clock) { return outputNumber(scs2e_c, sc, clock); });
  exports.add("sce2c", [](SpiceInt sc, double et) { return outputNumber(sce2c_c, sc, et); });
  exports.add("sct2e", [](SpiceInt sc, double ticks) { return outputNumber(sct2e_c, sc, ticks); });
  exports.add("sce2s", [](SpiceInt sc, double et) {
    return outputString(kLongestTime, [&](auto... out) { sce2s_c(sc, et, out...); });
  });
  exports.add("et2utc", [](double et, Text format, SpiceInt precision) {
    return outputString(kLongestTime,
                        [&](auto... out) { et2utc_c(et, format, precision, out...); });
  });
  exports.add("etcal", [](double et) {
    return outputString(kLongestTime, [&](auto... out) { etcal_c(et, out...); });
  });
  exports.add("timout", [](double et, Text picture) {
    const size_t longest = kLongestTime + 8 * picture.size();
    return outputString(longest, [&](auto... out) { timout_c(et, picture, out...); });
  });
}
