#include "support/errors.h"

#include <cstdlib>

#include "files/spice_path.h"

namespace {

// A lookup takes about a thousand steps.
constexpr std::int64_t kLeastSteps = 20'000'000;
// Past 100,000 segments CSPICE reads them all for each body of a chain, and again for each
// iteration of light time, at about ten steps a segment.
constexpr std::int64_t kStepsPerSegment = 1000;

bool tracing = false;

}  // namespace

std::int64_t stepsLeft = kLeastSteps;
std::int64_t stepsPerCall = kLeastSteps;
bool errorPending = false;

void allowForSegments(std::int64_t segments) {
  stepsPerCall = kLeastSteps + kStepsPerSegment * segments;
}

void configureErrors() {
  char action[] = "RETURN", printed[] = "NONE", device[] = "NULL";
  erract_c("SET", 0, action);
  errprt_c("SET", 0, printed);
  errdev_c("SET", 0, device);
  // Tracing more than doubles the cost of the small routines.
  const char* trace = std::getenv("NODE_CSPICE_TRACE");
  tracing = trace != nullptr && std::string(trace) == "1";
  if (!tracing) trcoff_c();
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

void forgetFault() {
  stepsLeft = kStepsPerFile;
  reset_c();
  SpiceInt depth = 0;
  if (tracing) trcdep_c(&depth);
  while (depth-- > 0) {
    char name[64] = "";
    trcnam_c(depth, sizeof name, name);
    chkout_c(name);
  }
}
