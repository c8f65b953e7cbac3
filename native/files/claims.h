// The files that the user has open, as far as the kernel loader must know of them.
#pragma once

#include <SpiceUsr.h>

#include <string>
#include <unordered_set>

#include "support/failure.h"

inline std::unordered_set<SpiceInt> usersHandles;
inline std::unordered_set<std::string> pathsBeingWritten;

inline void refuseIfBeingWritten(const std::string& path) {
  if (pathsBeingWritten.count(path) == 0) return;
  throw Failure{"SPICE(FILEOPENCONFLICT)", path + " is open for writing. Close it first."};
}
