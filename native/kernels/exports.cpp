#include "support/exports.h"

#include "kernels/kernel_set.h"
#include "kernels/marshal_kernel.h"

namespace {

using Types = std::vector<std::string>;

bool isOf(const Types& types, const KernelPointer& kernel) {
  return std::any_of(types.begin(), types.end(), [&](const std::string& type) {
    return type == "ALL" || type == kernel->type;
  });
}

auto describe(const KernelPointer& kernel) {
  using Description = std::tuple<std::string, std::string, std::string, SpiceInt>;
  if (!kernel) return std::optional<Description>();
  const auto* file = kernels().binaries().find(kernel->path);
  return std::optional(
      Description{kernel->name, kernel->type, kernel->source, file ? file->handle : 0});
}

}  // namespace

void addKernelSet(Exports& exports) {
  exports.add("furnsh", [](std::vector<Load> loads, bool scoped) {
    refuseInCallback("Loading a kernel");
    for (const Load& load : loads) {
      if (load.empty()) throw std::length_error("The addon expected a kernel");
      for (size_t i = 1; i < load.size(); i++) load[i]->source = load.front()->name;
    }
    return static_cast<double>(kernels().load(loads, scoped));
  });
  exports.add("release", [](double scope) { kernels().release(scope); });
  exports.add("unload", [](std::string name, std::string path) {
    refuseInCallback("Unloading a kernel");
    kernels().unload(name, path);
  });
  exports.add("kclear", [] {
    refuseInCallback("Unloading a kernel");
    kernels().clear();
  });
  exports.add("ktotal", [](Types types) {
    SpiceInt count = 0;
    for (const KernelPointer& kernel : kernels().inEffect()) count += isOf(types, kernel);
    return count;
  });
  exports.add("kdata", [](SpiceInt which, Types types) {
    SpiceInt index = 0;
    for (const KernelPointer& kernel : kernels().inEffect()) {
      if (isOf(types, kernel) && index++ == which) return describe(kernel);
    }
    return describe(nullptr);
  });
  exports.add("kinfo", [](std::string name, std::string path) {
    return describe(kernels().find(name, path));
  });
}
