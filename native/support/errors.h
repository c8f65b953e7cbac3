// CSPICE's error state, and its allowance of steps.
#pragma once

#include <SpiceUsr.h>

#include <cstdint>

#include "support/failure.h"

// How many more of its own routines CSPICE may enter before the call counts as endless.
extern std::int64_t stepsLeft;
// What a call starts with.
extern std::int64_t stepsPerCall;
// For work that grows with the size of a file.
constexpr std::int64_t kStepsPerFile = 2'000'000'000;

// Scales `stepsPerCall` to the number of segments that a lookup may have to search.
void allowForSegments(std::int64_t segments);

extern bool errorPending;

// Makes CSPICE return from errors in silence.
void configureErrors();

// Reads and clears CSPICE's pending error.
Failure takeFailure();

// Clears the error, and the chain of calls that a fault left half-way.
void forgetFault();

inline void throwIfFailed() {
  if (errorPending) throw takeFailure();
}
