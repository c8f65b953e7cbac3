#pragma once

#include <napi.h>

#include <deque>

#include "calls/call.h"

struct Binding {
  const Routine* routine;
  double* slots;
};

// They must last as long as the functions that use them.
struct Bindings {
  double* slots;
  std::deque<Binding> all;
};

// A Float64Array whose memory never moves.
Napi::Object makeSlots(Napi::Env env);

// Adds each described routine, and `batch` with their batches.
void addDescribed(Napi::Object exports, Bindings& bindings);
