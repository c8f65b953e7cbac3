#pragma once

#include <SpiceUsr.h>

#include <cstdint>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "kernels/spice_path.h"

// A file that JavaScript has checked.
struct Kernel {
  // As the user wrote it, and the meta-kernel that listed it, if any.
  std::string name, source;
  // The real, absolute path: what makes two kernels the same file.
  std::string path;
  // Changes when the file's contents do.
  std::string version;
  // SPK, CK, PCK, DSK, EK, TEXT or META.
  std::string type;
  // Whether CSPICE would misread the file as it stands.
  bool repaired = false;
  // A text kernel's assignments: the line where each begins, and its lines joined by '\n'.
  std::vector<std::tuple<SpiceInt, std::string>> assignments;
  // When it was loaded, on the clock that also orders assigned variables.
  std::uint64_t time = 0;
  // A binary kernel's file as it was checked, for when a change of priorities reopens it.
  std::unique_ptr<SpicePath> file;

  bool isText() const { return type == "TEXT" || type == "META"; }
  bool sameContents(const Kernel& other) const {
    return this == &other ||
           (path == other.path && version == other.version && assignments == other.assignments);
  }
};

using KernelPointer = std::shared_ptr<Kernel>;

// What one furnsh loads: a file, followed by its entries if it is a meta-kernel.
using Load = std::vector<KernelPointer>;
