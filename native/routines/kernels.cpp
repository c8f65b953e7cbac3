#include "kernels/kernel_set.h"
#include "support/exports.h"

namespace {

// A kernel as lib/toolkit/kernels/plan.ts describes it.
using Planned = std::tuple<std::string, std::string, std::string, std::string, bool,
                           std::vector<std::tuple<SpiceInt, std::string>>>;

Load toLoad(std::vector<Planned>& plan) {
  if (plan.empty()) throw std::length_error("The addon expected a kernel");
  Load load;
  for (auto& [name, path, version, type, repaired, assignments] : plan) {
    auto kernel = std::make_shared<Kernel>();
    kernel->name = name;
    kernel->source = load.empty() ? "" : load.front()->name;
    kernel->path = path;
    kernel->version = version;
    kernel->type = type;
    kernel->repaired = repaired;
    kernel->assignments = std::move(assignments);
    load.push_back(kernel);
  }
  return load;
}

auto describe(const KernelPointer& kernel) {
  using Description = std::tuple<std::string, std::string, std::string, SpiceInt>;
  if (!kernel) return std::optional<Description>();
  return std::optional(
      Description{kernel->name, kernel->type, kernel->source, kernels().handleOf(*kernel)});
}

}  // namespace

void addKernels(Exports& exports) {
  exports.add("furnsh", [](std::vector<std::vector<Planned>> plans, bool scoped) {
    std::vector<Load> loads;
    for (auto& plan : plans) loads.push_back(toLoad(plan));
    return static_cast<double>(kernels().load(loads, scoped));
  });
  exports.add("release", [](double scope) { kernels().release(scope); });
  exports.add("unload", [](std::string name, std::string path) { kernels().unload(name, path); });
  exports.add("kclear", [] { kernels().clear(); });
  exports.add("ktotal", [](std::vector<std::string> types) {
    return static_cast<SpiceInt>(kernels().ofTypes(types).size());
  });
  exports.add("kdata", [](SpiceInt which, std::vector<std::string> types) {
    const Load list = kernels().ofTypes(types);
    return describe(which >= 0 && static_cast<size_t>(which) < list.size() ? list[which] : nullptr);
  });
  exports.add("kinfo", [](std::string name, std::string path) {
    return describe(kernels().find(name, path));
  });
  exports.add("tkvrsn", [](Text item) {
    const char* version = tkvrsn_c(item);
    throwIfFailed();
    return std::string(version);
  });
}
