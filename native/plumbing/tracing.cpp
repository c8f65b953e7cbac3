#include "plumbing/tracing.h"

#include <SpiceUsr.h>

#include <algorithm>
#include <string_view>
#include <vector>

namespace {

// Some of CSPICE's routines never check out after an error, so there must be a limit.
constexpr size_t kDeepest = 100;

std::vector<std::string> names;
size_t depth = 0;
std::string frozen;

void enter(std::string_view name) {
  if (depth++ < kDeepest) names.emplace_back(name.substr(0, name.find_last_not_of(' ') + 1));
}

void leave() {
  if (depth > 0 && --depth < kDeepest) names.pop_back();
}

}  // namespace

const std::string& traceAtError() { return frozen; }

void setTraceAtError(std::string trace) { frozen = std::move(trace); }

std::string currentTrace() {
  std::string trace;
  for (const std::string& name : names) trace += (trace.empty() ? "" : " --> ") + name;
  return trace;
}

void clearTrace() {
  names.clear();
  depth = 0;
}

extern "C" {

int chkin_(const char* name, SpiceInt length) {
  if (isTracing) enter({name, static_cast<size_t>(length)});
  return 0;
}

int chkout_(const char*, SpiceInt) {
  if (isTracing) leave();
  return 0;
}

void chkin_c(const char* name) {
  if (isTracing) enter(name);
}

void chkout_c(const char*) {
  if (isTracing) leave();
}

int freeze_() {
  frozen = currentTrace();
  return 0;
}

// These two serve CSPICE's printing of errors.
int trcdep_(SpiceInt* count) { return *count = static_cast<SpiceInt>(names.size()), 0; }

int trcnam_(const SpiceInt* index, char* name, SpiceInt room) {
  std::fill_n(name, room, ' ');
  const auto at = static_cast<size_t>(*index - 1);
  if (at < names.size()) names[at].copy(name, static_cast<size_t>(room));
  return 0;
}

}  // extern "C"
