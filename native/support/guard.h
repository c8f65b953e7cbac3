// The one way into CSPICE: lock, call, check, reset, throw.
#pragma once

#include <atomic>
#include <mutex>
#include <thread>
#include <type_traits>

#include "support/errors.h"

// Holds the one lock on this copy of CSPICE. A callback's calls come with the lock already held.
class ToolkitLock {
 public:
  ToolkitLock() {
    if (owner_.load(std::memory_order_relaxed) == std::this_thread::get_id()) {
      nest();
    } else {
      mutex_.lock();
      owner_.store(std::this_thread::get_id(), std::memory_order_relaxed);
    }
    stepsLeft = stepsPerCall;
  }

  ~ToolkitLock() {
    if (depth_ > 0) {
      depth_--;
      stepsLeft = outerSteps_;
      stopsGently = outerGentle_;
    } else {
      owner_.store({}, std::memory_order_relaxed);
      mutex_.unlock();
    }
  }

  ToolkitLock(const ToolkitLock&) = delete;
  ToolkitLock& operator=(const ToolkitLock&) = delete;

  static bool inCallback() { return depth_ > 0; }

 private:
  void nest();

  static inline std::mutex mutex_;
  static inline std::atomic<std::thread::id> owner_;
  static inline int depth_ = 0;
  std::int64_t outerSteps_ = 0;
  bool outerGentle_ = false;
};

// For whatever would change the ground under a routine that is calling back.
void refuseInCallback(const char* what);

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

template <class Call>
auto guarded(Call&& call) {
  const ToolkitLock lock;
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
