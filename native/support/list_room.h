#pragma once

#include <SpiceUsr.h>

#include <algorithm>

#include "support/failure.h"

// The most items in a result that becomes a plain array. Many more could exhaust V8's heap.
constexpr SpiceInt kMostInList = 1 << 24;

// Room for so many, and at least 1.
inline SpiceInt listRoom(double count) {
  if (count <= kMostInList) return static_cast<SpiceInt>(std::max(count, 1.));
  throw Failure{kRangeError, "the list would have more than 2^24 items"};
}
