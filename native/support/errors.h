// CSPICE's error state, and its allowance of steps.
#pragma once

#include <SpiceUsr.h>

#include <cstdint>
#include <utility>

#include "support/failure.h"

// How many more of its own routines CSPICE may enter before the call counts as endless.
extern std::int64_t stepsLeft;
// What a call starts with.
extern std::int64_t stepsPerCall;
// For work that grows with the size of a file.
constexpr std::int64_t kStepsPerFile = 2'000'000'000;

// Scales `stepsPerCall` to the number of segments that a lookup may have to search.
void allowForSegments(std::int64_t segments);

// Whether running out of steps first sets the error flag, so that CSPICE can free what it holds.
extern bool stopsGently;
void outOfSteps();

extern bool errorPending;
// How many errors there have been.
extern std::uint64_t errorCount;

// While one of these lives, an error is thrown from where CSPICE signals it. The EK routines would
// go on with the lengths that they failed to read. Nothing that allocates may be under way.
class AbruptErrors {
 public:
  explicit AbruptErrors(bool areOn = true) : before_(std::exchange(isOn, areOn)) {}
  ~AbruptErrors() { isOn = before_; }
  AbruptErrors(const AbruptErrors&) = delete;
  AbruptErrors& operator=(const AbruptErrors&) = delete;

  static inline bool isOn = false;

 private:
  const bool before_;
};

// Raises an error as CSPICE's own routines do. If one is pending, that one stands.
void signalError(const char* code, const char* message);
// The same for a failure that was caught or taken. It keeps its chain of calls.
void signalError(const Failure& failure);

// Whether the pending error has one of some codes, given without "SPICE()" and with spaces between.
bool pendingErrorIsIn(const std::string& codes);

// Makes CSPICE return from errors in silence.
void configureErrors();

// Reads and clears CSPICE's pending error.
Failure takeFailure();

// Clears the error, and the chain of calls that a fault left half-way.
void forgetFault();

inline void throwIfFailed() {
  if (errorPending) throw takeFailure();
}
