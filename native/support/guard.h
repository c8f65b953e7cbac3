// The one way into CSPICE: lock, call, check, reset, throw.
#pragma once

#include <SpiceUsr.h>

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <type_traits>

// An error that becomes a SpiceError. CSPICE is ready for the next call.
struct Failure {
  std::string code;
  std::string message;
  std::string traceback{};
  std::optional<size_t> row{};
};

// Thrown through CSPICE from where it would have ended the process or looped for ever.
// Its state cannot be trusted until the guard has rebuilt it.
struct Fault {
  std::string cause;
  std::optional<size_t> row{};
};

// How many more of its own routines CSPICE may enter before the call counts as endless.
extern std::int64_t stepsLeft;
// A lookup takes about a thousand steps, and about ten more for each segment it must search.
constexpr std::int64_t kStepsPerLookup = 20'000'000;
// For work that grows with the size of a file.
constexpr std::int64_t kStepsPerFile = 2'000'000'000;

extern bool errorPending;
extern std::mutex toolkitMutex;

// Sets CSPICE's error handling, once for the process.
void configureToolkit();

// Reads and clears CSPICE's pending error.
Failure takeFailure();

// Rebuilds CSPICE's state after a fault, and says what was reset.
Failure recoverFrom(const Fault& fault);

inline void throwIfFailed() {
  if (failed_c()) throw takeFailure();
}

// Runs `call`, which may use CSPICE but not JavaScript: that could re-enter and deadlock.
template <class Call>
auto guarded(Call&& call) {
  const std::lock_guard<std::mutex> lock(toolkitMutex);
  stepsLeft = kStepsPerLookup;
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
