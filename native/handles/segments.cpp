#include <algorithm>
#include <functional>

#include "handles/handles.h"

namespace {

// What CSPICE can read back.
constexpr SpiceInt kHighestDegree = 31;

Type14& unfinished(SpiceInt handle) {
  OpenFile& file = fileInUse(handle);
  if (file.type14) return *file.type14;
  throw Failure{"SPICE(CALLEDOUTOFORDER)", file.name + " has no unfinished segment from spk14b."};
}

}  // namespace

void checkRising(const SpiceDouble* epochs, SpiceInt n) {
  if (n < 1) throw Failure{"SPICE(INVALIDARGUMENT)", "There must be at least one epoch."};
  const double* const stall = std::adjacent_find(epochs, epochs + n, std::greater_equal<>());
  if (stall == epochs + n) return;
  throw Failure{"SPICE(UNORDEREDREFS)", "The epochs must rise, but the one at index " +
                                            std::to_string(stall - epochs + 1) + " does not."};
}

void beginType14(SpiceInt handle, const char* segid, SpiceInt body, SpiceInt center,
                 const char* frame, SpiceDouble first, SpiceDouble last, SpiceInt degree) {
  OpenFile& file = fileInUse(handle);
  if (file.type14) {
    throw Failure{"SPICE(CALLEDOUTOFORDER)", file.name + " has a segment that needs spk14e first."};
  }
  if (degree < 0 || degree > kHighestDegree) {
    throw Failure{"SPICE(INVALIDARGUMENT)", "The degree must be from 0 to 31."};
  }
  if (!*segid) throw Failure{"SPICE(EMPTYSTRING)", "The segment's name is empty."};
  SpiceDouble descriptor[5];
  spkpds_c(body, center, frame, 14, first, last, descriptor);
  throwIfFailed();
  file.type14 = Type14{segid, frame, body, center, degree, first, last, {}, {}};
}

void addToType14(SpiceInt handle, const SpiceDouble* coefficients, SpiceInt count,
                 const SpiceDouble* epochs, SpiceInt n) {
  Type14& segment = unfinished(handle);
  checkRising(epochs, n);
  const std::int64_t size = 6 * (segment.degree + 1) + 2;
  if (count != size * n) {
    throw Failure{kRangeError, "expected coeffs to have " + std::to_string(size) +
                                   " numbers for each epoch, but it has " + std::to_string(count) +
                                   " for " + std::to_string(n)};
  }
  if (!segment.epochs.empty() && epochs[0] <= segment.epochs.back()) {
    throw Failure{"SPICE(UNORDEREDREFS)", "The epochs must come after those already added."};
  }
  segment.coefficients.insert(segment.coefficients.end(), coefficients, coefficients + count);
  segment.epochs.insert(segment.epochs.end(), epochs, epochs + n);
}

void finishType14(SpiceInt handle) {
  const Type14& segment = unfinished(handle);
  if (segment.epochs.empty()) throw Failure{"SPICE(CALLEDOUTOFORDER)", "spk14a has added nothing."};
  spk14b_c(handle, segment.segid.c_str(), segment.body, segment.center, segment.frame.c_str(),
           segment.first, segment.last, segment.degree);
  spk14a_c(handle, static_cast<SpiceInt>(segment.epochs.size()), segment.coefficients.data(),
           segment.epochs.data());
  spk14e_c(handle);
  if (!errorPending) fileInUse(handle).type14.reset();
}
