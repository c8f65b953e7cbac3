// The thread whose call is inside CSPICE. Node cannot stop a worker there, so a long call asks.
#pragma once

#include <utility>

class Caller {
 public:
  // Whether the thread of a Node environment has been told to stop.
  using Test = bool (*)(void* environment);

  // Make it under the lock.
  Caller(Test test, void* environment)
      : test_(test), environment_(environment), outer_(std::exchange(current_, this)) {}
  ~Caller() { current_ = outer_; }
  Caller(const Caller&) = delete;
  Caller& operator=(const Caller&) = delete;

  static bool isStopping() { return current_ && current_->test_(current_->environment_); }

  // For a long call that only reads, and has no step of its own at which to end. It is then
  // abandoned wherever it is, and the guard rebuilds CSPICE's state.
  static void allowAbandoning() { current_->mayAbandon_ = true; }
  static bool shouldAbandon() { return current_ && current_->mayAbandon_ && isStopping(); }

  // Nobody sees this error, since a thread that is stopping runs no more JavaScript.
  static constexpr const char* kStopCode = "SPICE(THREADSTOPPED)";
  static constexpr const char* kStopMessage = "The calling thread was terminated.";

 private:
  static inline Caller* current_ = nullptr;
  const Test test_;
  void* const environment_;
  Caller* const outer_;
  bool mayAbandon_ = false;
};
