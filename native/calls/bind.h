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

// Adds an empty `batch`, and `bind`, which adds one routine by its name. Node frees a function only
// between turns of the event loop, so short-lived instances must not each make them all.
void addDescribedOnDemand(Napi::Object exports, Bindings& bindings);
