#pragma once

#include <optional>
#include <stdexcept>

#include "kernels/kernel_set.h"

// A name under which CSPICE can read a binary kernel that need not be loaded. Use it in the guard.
class KernelName {
 public:
  explicit KernelName(const Kernel& kernel) {
    if (!kernel.contents) throw std::length_error("The addon expected a binary kernel");
    const auto* loaded = kernels().binaries().find(kernel.path);
    const bool shares = loaded && loaded->kernel->sameContents(kernel);
    name_ = shares ? loaded->name->c_str() : own_.emplace(kernel.contents).c_str();
  }

  // A routine that fails leaves the file open.
  ~KernelName() {
    stepsLeft = kStepsPerFile;
    if (errorCount != errorsBefore_ && !errorPending) kernels().binaries().closeStrays();
  }

  const char* c_str() const { return name_; }

 private:
  const std::uint64_t errorsBefore_ = errorCount;
  std::optional<SpicePath> own_;
  const char* name_;
};
