// The user's functions as the plain pointers that CSPICE calls. The innermost one answers.
#pragma once

#include <utility>

#include "calls/call.h"

// If the function throws, its exception stays pending in JavaScript while CSPICE unwinds itself
// through its own error flag. A C++ throw would leak its workspace.
inline double callUser(const Function& function, double argument) {
  const std::optional<double> result = errorPending ? std::nullopt : function(argument);
  if (!result) signalError("SPICE(CALLBACKFAILED)", "A callback did not return.");
  return result.value_or(0);
}

template <class Pointer>
class Callback {
 public:
  explicit Callback(const Function& function) : outer_(std::exchange(current_, &function)) {}
  ~Callback() { current_ = outer_; }
  Callback(const Callback&) = delete;
  Callback& operator=(const Callback&) = delete;

  operator Pointer() const { return answer; }

 private:
  static void answer(SpiceDouble et, SpiceDouble* value) { *value = callUser(*current_, et); }
  static void answer(void (*)(SpiceDouble, SpiceDouble*), SpiceDouble et, SpiceBoolean* holds) {
    *holds = callUser(*current_, et) != 0;
  }

  static inline const Function* current_ = nullptr;
  const Function* outer_;
};

using NumberCallback = Callback<void (*)(SpiceDouble, SpiceDouble*)>;
using FlagCallback =
    Callback<void (*)(void (*)(SpiceDouble, SpiceDouble*), SpiceDouble, SpiceBoolean*)>;
