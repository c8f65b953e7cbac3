#include "checked/checked.h"
#include "kernels/kernel_set.h"

namespace {

void assign(const char* name, std::function<void()> put, PoolEdit::Kind kind = PoolEdit::kAssigns) {
  // CSPICE ignores the spaces that end a name.
  std::string key = name;
  key.erase(key.find_last_not_of(' ') + 1);
  kernels().edit({{key, kind, std::move(put)}});
}

}  // namespace

size_t valueCount(const char* name) {
  SpiceBoolean found = SPICEFALSE;
  SpiceInt count = 0;
  char type[2] = "";
  dtpool_c(name, &found, &count, type);
  throwIfFailed();
  return found && count > 0 ? static_cast<size_t>(count) : 1;
}

void assignNumbers(const char* name, SpiceInt n, const SpiceDouble* values) {
  assign(name, [n, key = std::string(name), copy = std::vector(values, values + n)] {
    pdpool_c(key.c_str(), n, copy.data());
  });
}

void assignIntegers(const char* name, SpiceInt n, const SpiceInt* values) {
  assign(name, [n, key = std::string(name), copy = std::vector(values, values + n)] {
    pipool_c(key.c_str(), n, copy.data());
  });
}

void assignStrings(const char* name, SpiceInt n, SpiceInt width, const char* values) {
  const std::string copy(values, static_cast<size_t>(n) * static_cast<size_t>(width));
  assign(name, [=, key = std::string(name)] { pcpool_c(key.c_str(), n, width, copy.data()); });
}

void assignLines(const char* lines, SpiceInt width, SpiceInt n) {
  Kernel kernel;
  for (SpiceInt i = 0; i < n; i++, lines += width) {
    if (*lines) kernel.assignments.emplace_back(i + 1, lines);
  }
  assignKernel(kernel);
}

void assignKernel(const Kernel& kernel) {
  std::vector<PoolEdit> edits;
  for (const Assignment& assignment : kernel.assignments) {
    const std::string name(variableOf(assignment));
    const bool appends = std::get<1>(assignment).compare(name.size() + 1, 2, "+=") == 0;
    edits.push_back({name, appends ? PoolEdit::kAppends : PoolEdit::kAssigns,
                     [assignment] { makeAssignment(assignment); }});
  }
  try {
    kernels().edit(std::move(edits));
  } catch (Failure& failure) {
    if (!kernel.name.empty()) failure.message.insert(0, "Cannot load \"" + kernel.name + "\". ");
    throw;
  }
}

void removeVariable(const char* name) {
  assign(
      name, [key = std::string(name)] { dvpool_c(key.c_str()); }, PoolEdit::kRemoves);
}

void removeAllVariables() { kernels().edit({{std::nullopt, PoolEdit::kRemoves, clpool_c}}); }
