// The one way into CSPICE: lock, call, check, reset, throw.
#pragma once

#include <mutex>
#include <type_traits>

#include "support/errors.h"

extern std::mutex toolkitMutex;

// How to make CSPICE sound after a fault.
struct Recovery {
  // Restores what the user loaded and set. Returns sentences on anything that was lost.
  std::string (*rebuild)();
  // The last resort.
  void (*clear)();
};

// Prepares CSPICE, once for the process.
void configureToolkit(Recovery recovery);

// Rebuilds CSPICE's state after a fault, and says what was reset.
Failure recoverFrom(const Fault& fault);

// Runs `call`, which may use CSPICE but not JavaScript: that could re-enter and deadlock.
template <class Call>
auto guarded(Call&& call) {
  const std::lock_guard<std::mutex> lock(toolkitMutex);
  stepsLeft = stepsPerCall;
  try {
    if constexpr (std::is_void_v<decltype(call())>) {
      call();
      throwIfFailed();
    } else {
      auto result = call();
      throwIfFailed();
      return result;
    }
  } catch (const Fault& fault) {
    throw recoverFrom(fault);
  } catch (...) {
    reset_c();
    throw;
  }
}
