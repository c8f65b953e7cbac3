#include "support/guard.h"

#include <utility>

#include "plumbing/tracing.h"

namespace {

Recovery recovery;

}  // namespace

void ToolkitLock::nest() {
  // CSPICE's frames are large, and V8 does not count them when it guards the stack.
  constexpr int kDeepest = 16;
  if (depth_ == kDeepest) throw Failure{kRangeError, "callbacks are nested more than 16 deep"};
  depth_++;
  outerSteps_ = stepsLeft;
  outerGentle_ = std::exchange(stopsGently, false);
}

void refuseInCallback(const char* what) {
  if (!ToolkitLock::inCallback()) return;
  throw Failure{"SPICE(NOTALLOWEDINCALLBACK)",
                std::string(what) +
                    " is not allowed inside a callback: kernels, variables and "
                    "settings must stay as they are until the routine returns."};
}

void configureToolkit(Recovery given) {
  static std::once_flag once;
  std::call_once(once, [&] {
    recovery = given;
    guarded(configureErrors);
  });
}

Failure recoverFrom(const Fault& fault) {
  const std::string trace = currentTrace();
  forgetFault();
  std::string outcome;
  try {
    outcome = "CSPICE was reset, and the loaded kernels and assigned variables were loaded again.";
    outcome += recovery.rebuild();
  } catch (const Fault&) {
    forgetFault();
    outcome = "CSPICE was reset: every kernel was unloaded and the pool was cleared.";
    try {
      recovery.clear();
    } catch (const Fault&) {
      outcome = "CSPICE could not be reset. Restart the process before you trust its results.";
    }
    reset_c();
  }
  return {"SPICE(TOOLKITFAULT)", fault.cause + " " + outcome, trace, fault.row};
}
