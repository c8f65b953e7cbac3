#include "support/guard.h"

std::mutex toolkitMutex;

namespace {

Recovery recovery;

}  // namespace

void configureToolkit(Recovery given) {
  static std::once_flag once;
  std::call_once(once, [&] {
    recovery = given;
    guarded(configureErrors);
  });
}

Failure recoverFrom(const Fault& fault) {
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
  return {"SPICE(TOOLKITFAULT)", fault.cause + " " + outcome, "", fault.row};
}
