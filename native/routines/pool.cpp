#include "kernels/kernel_set.h"
#include "support/exports.h"
#include "support/string_table.h"

namespace {

// How many values a variable has; at least 1, the least room that CSPICE accepts.
SpiceInt roomFor(const Text& name) {
  SpiceBoolean found = SPICEFALSE;
  SpiceInt count = 0;
  char type[2] = "";
  dtpool_c(name, &found, &count, type);
  throwIfFailed();
  return found ? std::max<SpiceInt>(count, 1) : 1;
}

// CSPICE adds one to `start`, which must not overflow.
SpiceInt clamped(SpiceInt start, SpiceInt room) { return std::min(start, room); }

template <class T, class Get>
std::optional<std::vector<T>> getNumbers(Get get, const Text& name, SpiceInt start) {
  const SpiceInt room = roomFor(name);
  std::vector<T> values(room);
  SpiceInt count = 0;
  SpiceBoolean found = SPICEFALSE;
  get(name, clamped(start, room), room, &count, values.data(), &found);
  throwIfFailed();
  values.resize(found ? count : 0);
  return ifFound(found, values);
}

template <class T>
SpiceInt sizeOf(const std::vector<T>& values) {
  if (values.empty() || values.size() > INT32_MAX) {
    throw std::length_error("The addon expected another number of values");
  }
  return static_cast<SpiceInt>(values.size());
}

}  // namespace

void addPool(Exports& exports) {
  exports.add("gdpool",
              [](Text name, SpiceInt start) { return getNumbers<double>(gdpool_c, name, start); });
  exports.add("gipool", [](Text name, SpiceInt start) {
    return getNumbers<SpiceInt>(gipool_c, name, start);
  });
  exports.add("gcpool", [](Text name, SpiceInt start) {
    // The pool keeps 80 characters of a string.
    StringTable table(roomFor(name), 81);
    SpiceInt count = 0;
    SpiceBoolean found = SPICEFALSE;
    gcpool_c(name, clamped(start, table.rows()), table.rows(), table.width(), &count, table.data(),
             &found);
    throwIfFailed();
    return ifFound(found, table.first(found ? count : 0));
  });
  exports.add("pdpool", [](Text name, std::vector<double> values) {
    kernels().assign(name, [=, n = sizeOf(values)] { pdpool_c(name, n, values.data()); });
  });
  exports.add("pipool", [](Text name, std::vector<SpiceInt> values) {
    kernels().assign(name, [=, n = sizeOf(values)] { pipool_c(name, n, values.data()); });
  });
  exports.add("pcpool", [](Text name, std::vector<std::string> values) {
    kernels().assign(name, [=, n = sizeOf(values)] {
      StringTable table(values);
      pcpool_c(name, n, table.width(), table.data());
    });
  });
}
