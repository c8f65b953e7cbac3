// What is loaded and what is known by name, for the explanations in lib/addon/advice/.
#include "kernels/kernel_set.h"
#include "kernels/marshal_kernel.h"
#include "support/cell.h"
#include "support/exports.h"
#include "support/string_table.h"

extern "C" int zzidmap_(SpiceInt* codes, char* names, SpiceInt nameLength);

namespace {

// As many as the pool holds.
constexpr size_t kMostVariables = 26'003;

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

// The items that `fill(name, cell)` reads from a kernel, which need not be loaded.
template <class T, class Fill>
std::vector<T> cellFrom(const Kernel& kernel, size_t room, Fill fill) {
  if (!kernel.contents) throw std::length_error("The addon expected a binary kernel");
  // A loaded file needs no second place among the 5,000 that CSPICE can have open.
  const auto* loaded = kernels().binaries().find(kernel.path);
  std::optional<SpicePath> own;
  if (!loaded || !loaded->kernel->sameContents(kernel)) own.emplace(kernel.contents);
  Cell<T> cell(room);
  stepsLeft = kStepsPerFile;
  fill((own ? *own : *loaded->name).c_str(), cell);
  if (!errorPending) return cell.items();
  // CSPICE leaves the file open.
  const Failure failure = takeFailure();
  kernels().binaries().closeStrays();
  throw failure;
}

}  // namespace

void addInventory(Exports& exports) {
  exports.add("spkobj", [](KernelPointer spk) {
    return cellFrom<SpiceInt>(*spk, spk->segments.size() + 2, spkobj_c);
  });
  exports.add("spkcov", [](KernelPointer spk, SpiceInt body) {
    return cellFrom<double>(*spk, spk->segments.size() + 2,
                            [&](const char* file, SpiceCell* cell) { spkcov_c(file, body, cell); });
  });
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
      const auto window = cellFrom<double>(ck, 1'000'000, [&](const char* file, SpiceCell* cell) {
        ckcov_c(file, instrument, SPICEFALSE, "INTERVAL", 0, "SCLK", cell);
      });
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
  exports.add("clockOf", [](SpiceInt instrument) {
    SpiceInt clock = 0;
    ckmeta_c(instrument, "SCLK", &clock);
    return clock;
  });
  exports.add("frameClass", [](SpiceInt frame) {
    SpiceInt center = 0, kind = 0, id = 0;
    SpiceBoolean found = SPICEFALSE;
    frinfo_c(frame, &center, &kind, &id, &found);
    return ifFound(found, std::tuple(kind, id));
  });
  exports.add("builtInBodyNames", [] {
    // The toolkit has 692, of 36 characters.
    constexpr size_t kRoom = 2000, kWidth = 36;
    std::vector<SpiceInt> codes(kRoom);
    std::string names(kRoom * kWidth, ' ');
    zzidmap_(codes.data(), names.data(), kWidth);
    return names.substr(0, names.find_last_not_of(' ') + 1);
  });
  exports.add("builtInFrames", [] {
    Cell<SpiceInt> frames(1000);
    bltfrm_c(SPICE_FRMTYP_ALL, frames);
    return frames.items();
  });
  exports.add("variableNames", [](Text pattern) {
    StringTable table(kMostVariables, 33);
    SpiceInt count = 0;
    SpiceBoolean found = SPICEFALSE;
    gnpool_c(pattern, 0, table.rows(), table.width(), &count, table.data(), &found);
    return table.first(found ? count : 0);
  });
}
