// What is loaded and what is known by name, for the explanations in lib/addon/advice/.
#include "kernels/kernel_name.h"
#include "support/cell.h"
#include "support/exports.h"

extern "C" int zzidmap_(SpiceInt* codes, char* names, SpiceInt nameLength);

namespace {

// Calls `visit(kernel, segment)` for each loaded segment of a type, from the lowest priority.
template <class Visit>
void eachSegment(const std::string& type, Visit visit) {
  for (const KernelPointer& kernel : kernels().inEffect()) {
    if (kernel->type != type) continue;
    const std::vector<double>& all = kernel->segments;
    for (size_t i = Kernel::kSegmentWidth; i <= all.size(); i += Kernel::kSegmentWidth) {
      visit(*kernel, &all[i - Kernel::kSegmentWidth]);
    }
  }
}

}  // namespace

void addInventory(Exports& exports) {
  exports.add("loadedSegments", [](std::string type, SpiceInt id) {
    std::vector<double> found;
    eachSegment(type, [&](const Kernel&, const double* segment) {
      if (segment[0] == id) found.insert(found.end(), segment + 1, segment + Kernel::kSegmentWidth);
    });
    return found;
  });
  // The intervals, in ticks, of the CKs that have a segment for the instrument at that time.
  exports.add("pointingAround", [](SpiceInt instrument, double ticks) {
    std::vector<double> found;
    const Kernel* last = nullptr;
    eachSegment("CK", [&](const Kernel& ck, const double* segment) {
      if (segment[0] != instrument || ticks < segment[2] || ticks > segment[3]) return;
      if (std::exchange(last, &ck) == &ck) return;
      const KernelName name(ck);
      Cell<double> cover(2'000'000);
      stepsLeft = kStepsPerFile;
      ckcov_c(name.c_str(), instrument, SPICEFALSE, "INTERVAL", 0, "SCLK", cover);
      throwIfFailed();
      const std::vector<double> window = cover.items();
      found.insert(found.end(), window.begin(), window.end());
    });
    return found;
  });
  exports.add("isLoadedAs", [](std::string part) {
    const Load& all = kernels().inEffect();
    return std::any_of(all.begin(), all.end(), [&](const KernelPointer& kernel) {
      return kernel->path.find(part) != std::string::npos;
    });
  });
  exports.add("builtInBodies", [] {
    // The toolkit has 692, of 36 characters.
    constexpr size_t kRoom = 2000, kWidth = 36;
    std::vector<SpiceInt> codes(kRoom);
    std::string names(kRoom * kWidth, ' ');
    zzidmap_(codes.data(), names.data(), kWidth);
    std::vector<std::tuple<std::string, SpiceInt>> bodies;
    for (size_t i = 0; i < kRoom && names[i * kWidth] != ' '; i++) {
      bodies.emplace_back(names.substr(i * kWidth, kWidth), codes[i]);
    }
    return bodies;
  });
}
