// Replacements for the routines through which CSPICE ends the process or keeps its error state.
// The static library has them in object files of their own, so the linker takes ours instead.
#include <cstring>

#include "support/caller.h"
#include "support/errors.h"

namespace {

// The translated Fortran ends a name with a space or a NUL.
std::string fortranName(const char* name) { return {name, std::strcspn(name, " ")}; }

[[noreturn]] void wouldHaveEnded(const std::string& why) {
  throw Fault{"CSPICE would have ended the process: " + why +
              ". The likely cause is a damaged kernel or an extreme argument."};
}

// Counting down ends in all these bits every few milliseconds, and also at -1.
constexpr std::int64_t kPauseBits = 0xFFFF;

void pauseInCount() {
  if (stepsLeft < 0) return outOfSteps();
  if (Caller::shouldAbandon()) throw Fault{Caller::kStopMessage};
}

}  // namespace

extern "C" {

// CSPICE's error flag lives here, so that a batch can test it after each row without a call.
SpiceInt failed_() { return errorPending; }
SpiceInt seterr_(SpiceInt* status) {
  errorCount += *status != 0;
  return errorPending = *status != 0;
}

// Whether the error's message may still change. Signalling an error ends by saying no.
static SpiceInt messageIsOpen = true;
SpiceInt allowd_() { return messageIsOpen; }
SpiceInt accept_(SpiceInt* isOpen) {
  messageIsOpen = *isOpen;
  if (*isOpen || !AbruptErrors::isOn) return 0;
  const Failure failure = takeFailure();
  forgetFault();
  throw failure;
}

SpiceInt s_rnge(char* array, SpiceInt index, char* routine, SpiceInt) {
  wouldHaveEnded("index " + std::to_string(index) + " is outside the array " + fortranName(array) +
                 " in " + fortranName(routine));
}

void sig_die(char* why, int) { wouldHaveEnded(why); }
int s_stop(char*, SpiceInt) { wouldHaveEnded("it reached a STOP statement"); }
int byebye_(char*, SpiceInt) { wouldHaveEnded("it asked to exit"); }
void exit_(SpiceInt*) { wouldHaveEnded("it ran out of memory"); }

// Nearly every routine asks this on entry; in RETURN mode the answer is whether an error is
// pending. Counting the calls is what stops an endless loop.
SpiceInt return_() {
  if ((--stepsLeft & kPauseBits) == kPauseBits) pauseInCount();
  return errorPending;
}

}  // extern "C"
