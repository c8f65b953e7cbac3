#pragma once

#include <algorithm>

#include "support/errors.h"

// The room for a result whose size only CSPICE knows. It grows for as long as that is too small.
class Room {
 public:
  // Past this, the bytes of a search's workspace would overflow CSPICE's 32-bit count.
  static constexpr SpiceInt kMost = 8'000'000;

  explicit Room(size_t first) : size_(static_cast<SpiceInt>(std::min<size_t>(first, kMost))) {}
  operator SpiceInt() const { return size_; }

  // Whether the last call failed for lack of room. If so, the error is gone and there is more.
  bool outgrown() {
    const bool isShort = errorPending && size_ < kMost &&
                         pendingErrorIsIn(
                             "ARRAYTOOSMALL BOUNDARYTOOBIG CELLTOOSMALL OUTOFROOM SETEXCESS "
                             "SETTOOSMALL WINDOWEXCESS WINDOWTOOSMALL");
    if (!isShort) return false;
    reset_c();
    size_ = std::min(8 * size_, kMost);
    stepsLeft = std::max(stepsLeft, stepsPerCall);
    return true;
  }

 private:
  SpiceInt size_;
};
