#pragma once

#include <optional>
#include <string>

// An error that becomes a SpiceError. CSPICE is ready for the next call.
struct Failure {
  std::string code;
  std::string message;
  std::string traceback{};
  std::optional<size_t> row{};
};

// The code of a Failure that becomes a RangeError instead.
constexpr char kRangeError[] = "SPICE(RANGE)";

// Thrown through CSPICE from where it would have ended the process or looped for ever.
// Its state cannot be trusted until the guard has rebuilt it.
struct Fault {
  std::string cause;
  std::optional<size_t> row{};
};
