#include "support/guard.h"

#include <cstdlib>

#include "kernels/kernel_set.h"

std::int64_t stepsLeft = kStepsPerLookup;
bool errorPending = false;
std::mutex toolkitMutex;

namespace {

bool tracing = false;

// A fault skips the check-outs of the routines that it left.
void unwindTrace() {
  SpiceInt depth = 0;
  if (tracing) trcdep_c(&depth);
  while (depth-- > 0) {
    char name[64] = "";
    trcnam_c(depth, sizeof name, name);
    chkout_c(name);
  }
}

}  // namespace

void configureToolkit() {
  static std::once_flag once;
  std::call_once(once, [] {
    guarded([] {
      char action[] = "RETURN", printed[] = "NONE", device[] = "NULL";
      erract_c("SET", 0, action);
      errprt_c("SET", 0, printed);
      errdev_c("SET", 0, device);
      // Tracing more than doubles the cost of the small routines.
      const char* trace = std::getenv("NODE_CSPICE_TRACE");
      tracing = trace != nullptr && std::string(trace) == "1";
      if (!tracing) trcoff_c();
    });
  });
}

Failure takeFailure() {
  char code[SPICE_ERROR_SMSGLN] = "", message[SPICE_ERROR_LMSGLN] = "";
  char traceback[SPICE_ERROR_TRCLEN] = "";
  getmsg_c("SHORT", sizeof code, code);
  getmsg_c("LONG", sizeof message, message);
  if (tracing) qcktrc_c(sizeof traceback, traceback);
  reset_c();
  return {code, SpicePath::withRealPaths(message), traceback};
}

Failure recoverFrom(const Fault& fault) {
  stepsLeft = kStepsPerFile;
  reset_c();
  unwindTrace();
  std::string outcome;
  try {
    outcome = "CSPICE was reset, and the loaded kernels and assigned variables were loaded again.";
    outcome += kernels().rebuild();
  } catch (const Fault&) {
    reset_c();
    unwindTrace();
    outcome = "CSPICE was reset: every kernel was unloaded and the pool was cleared.";
    try {
      stepsLeft = kStepsPerFile;
      kernels().clear();
    } catch (const Fault&) {
      outcome = "CSPICE could not be reset. Restart the process before you trust its results.";
    }
    reset_c();
  }
  return {"SPICE(TOOLKITFAULT)", fault.cause + " " + outcome, "", fault.row};
}
