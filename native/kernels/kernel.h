#pragma once

#include <SpiceUsr.h>

#include <cstdint>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "files/contents.h"

// A line's number, and its values as one whole assignment. A long one holds '\n'.
using Assignment = std::tuple<SpiceInt, std::string>;

// A kernel that JavaScript has checked: a CheckedKernel of lib/kernels/check.ts.
struct Kernel {
  // Numbers to a segment in `segments`: an ID, a detail, the start and the stop.
  static constexpr size_t kSegmentWidth = 4;

  // As the user wrote it, and the meta-kernel that listed it, if any.
  std::string name, source;
  // What makes two kernels the same file: the real, absolute path, or a key for bytes.
  std::string path;
  // Changes when the file's contents do.
  std::string version;
  // SPK, CK, PCK, DSK, EK, TEXT or META.
  std::string type;
  // Of a text kernel.
  std::vector<Assignment> assignments;
  // Of a binary kernel.
  std::shared_ptr<Contents> contents;
  std::vector<double> segments;
  // When it was loaded, on the clock that also orders assigned variables.
  std::uint64_t time = 0;

  bool isText() const { return type == "TEXT" || type == "META"; }
  bool sameContents(const Kernel& other) const {
    return this == &other ||
           (path == other.path && version == other.version && assignments == other.assignments);
  }
};

using KernelPointer = std::shared_ptr<Kernel>;

// What one furnsh loads: a file, followed by its entries if it is a meta-kernel.
using Load = std::vector<KernelPointer>;
