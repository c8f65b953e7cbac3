#include "support/exports.h"
#include "support/string_table.h"

namespace {

// The numbers that `fill(room, &count, values)` reads from one pool variable.
template <class Fill>
std::vector<double> bodyValues(Fill fill) {
  // As many as the whole pool holds.
  static double values[400'000];
  SpiceInt count = 0;
  fill(static_cast<SpiceInt>(std::size(values)), &count, values);
  throwIfFailed();
  return {values, values + count};
}

std::optional<SpiceInt> bodyCode(decltype(bodn2c_c) lookUp, const Text& name) {
  SpiceInt code = 0;
  SpiceBoolean found = SPICEFALSE;
  lookUp(name, &code, &found);
  return ifFound(found, code);
}

}  // namespace

void addBodies(Exports& exports) {
  exports.add("bodn2c", [](Text name) { return bodyCode(bodn2c_c, name); });
  exports.add("bods2c", [](Text name) { return bodyCode(bods2c_c, name); });
  exports.add("bodc2n", [](SpiceInt code) {
    SpiceBoolean found = SPICEFALSE;
    const std::string name = outputString(80, [&](auto... out) { bodc2n_c(code, out..., &found); });
    return ifFound(found, name);
  });
  exports.add("bodfnd",
              [](SpiceInt body, Text item) { return bodfnd_c(body, item) != SPICEFALSE; });
  exports.add("bodvrd", [](Text body, Text item) {
    return bodyValues([&](auto... out) { bodvrd_c(body, item, out...); });
  });
  exports.add("bodvcd", [](SpiceInt body, Text item) {
    return bodyValues([&](auto... out) { bodvcd_c(body, item, out...); });
  });
  exports.add("srfrec", [](SpiceInt body, double lon, double lat) {
    std::array<double, 3> point{};
    srfrec_c(body, lon, lat, point.data());
    return point;
  });
}
