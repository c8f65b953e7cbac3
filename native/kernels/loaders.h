// Each class brings one part of CSPICE to a wanted list of kernels with the least work.
#pragma once

#include <functional>
#include <map>

#include "kernels/kernel.h"
#include "support/guard.h"

// A kernel that CSPICE refused.
struct LoadFailure : Failure {
  KernelPointer kernel;
};

class BinaryLoader {
 public:
  void bringTo(const Load& wanted);
  SpiceInt handleOf(const Kernel& kernel) const;
  // Call after kclear_c. Also closes any file that a failed call left open for reading.
  void forget();

 private:
  struct OpenFile {
    KernelPointer kernel;
    SpiceInt handle;
  };
  void open(const KernelPointer& kernel);

  std::vector<OpenFile> open_;
};

// CSPICE's own unload rebuilds the pool from the files on disk, which fails once one has moved and
// drops the variables assigned from code. This rebuilds it from memory, with those variables.
class PoolLoader {
 public:
  // Kernels loaded after `newSince` may still be read from their files.
  void bringTo(const Load& wanted, std::uint64_t newSince);
  void assign(const std::string& name, std::function<void()> put, std::uint64_t time);
  // The pool no longer matches what was loaded, so the next bringTo starts from an empty one.
  void distrust() { trusted_ = false; }
  // Call after kclear_c.
  void forget() { *this = {}; }

 private:
  struct Assigned {
    std::uint64_t time;
    std::function<void()> put;
  };
  bool holdsStartOf(const Load& wanted) const;
  void replay(const Load& wanted, std::uint64_t newSince);

  Load loaded_;
  std::map<std::string, Assigned> assigned_;
  std::uint64_t lastAssigned_ = 0;
  bool trusted_ = true;
};
