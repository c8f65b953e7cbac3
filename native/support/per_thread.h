#pragma once

#include <cstdint>
#include <map>

// The calling thread's own T. Use it in the guard. A thread_local with a destructor would keep a
// closed instance from being unloaded.
template <class T>
T& perThread() {
  static std::map<std::uint64_t, T> all;
  static std::uint64_t threads = 0;
  static thread_local std::uint64_t mine = 0;
  if (mine == 0) mine = ++threads;
  return all[mine];
}
