// What is loaded and what is known by name, for the explanations in lib/kernels/advice/.
#include <set>

#include "kernels/kernel_name.h"
#include "support/cell.h"
#include "support/exports.h"

extern "C" int zzidmap_(SpiceInt* codes, char* names, SpiceInt nameLength);
extern "C" int zzctruin_(SpiceInt* counter);
extern "C" int zzpctrck_(SpiceInt* counter, SpiceBoolean* hasChanged);

namespace {

// Calls `visit(place, segment)` for each loaded segment of a type, from the lowest priority.
// `place` is that of its kernel among those in effect.
template <class Visit>
void eachSegment(const std::string& type, Visit visit) {
  const Load& loaded = kernels().inEffect();
  for (size_t place = 0; place < loaded.size(); place++) {
    if (loaded[place]->type != type) continue;
    const std::vector<double>& all = loaded[place]->segments;
    for (size_t i = Kernel::kSegmentWidth; i <= all.size(); i += Kernel::kSegmentWidth) {
      visit(place, &all[i - Kernel::kSegmentWidth]);
    }
  }
}

std::vector<double> pointingIn(size_t place, SpiceInt instrument) {
  const KernelName name(*kernels().inEffect().at(place));
  Cell<double> cover(2'000'000);
  stepsLeft = kStepsPerFile;
  ckcov_c(name.c_str(), instrument, SPICEFALSE, "INTERVAL", 0, "SCLK", cover);
  throwIfFailed();
  return cover.items();
}

// A number that grows whenever the kernels in effect are not those of the last call.
double kernelsVersion() {
  // Weak, so that an unloaded kernel is freed, and yet no new one is taken for it.
  static std::vector<std::weak_ptr<Kernel>> seen;
  static double version = 0;
  const Load& loaded = kernels().inEffect();
  const auto isSame = [](const std::weak_ptr<Kernel>& old, const KernelPointer& now) {
    return !old.owner_before(now) && !now.owner_before(old);
  };
  if (std::equal(seen.begin(), seen.end(), loaded.begin(), loaded.end(), isSame)) return version;
  seen.assign(loaded.begin(), loaded.end());
  return ++version;
}

// The same for the pool's variables, from the counter by which CSPICE keeps its own caches fresh.
double poolVersion() {
  static SpiceInt counter[2];
  static double version = 0;
  if (version == 0) zzctruin_(counter);
  SpiceBoolean hasChanged = SPICETRUE;
  zzpctrck_(counter, &hasChanged);
  return hasChanged ? ++version : version;
}

}  // namespace

void addInventory(Exports& exports) {
  exports.add("loadedVersions", [] {
    return std::vector<double>{kernelsVersion(), poolVersion()};
  });
  // For each segment of an ID: the place of its kernel, its detail, its start and its stop.
  exports.add("loadedSegments", [](std::string type, SpiceInt id) {
    std::vector<double> found;
    eachSegment(type, [&](size_t place, const double* segment) {
      if (segment[0] != id) return;
      found.push_back(static_cast<double>(place));
      found.insert(found.end(), segment + 1, segment + Kernel::kSegmentWidth);
    });
    return found;
  });
  // Each body that the SPKs hold, or with `asCentres` each body that they measure from.
  exports.add("loadedBodies", [](bool asCentres) {
    std::set<double> ids;
    eachSegment("SPK", [&](size_t, const double* segment) { ids.insert(segment[asCentres]); });
    return std::vector<double>(ids.begin(), ids.end());
  });
  // An instrument's intervals, in ticks, in the CK at a place.
  exports.add("pointingIn", [](SpiceInt place, SpiceInt instrument) {
    return pointingIn(static_cast<size_t>(place), instrument);
  });
  // The same in all the CKs that have a segment for the instrument at that time.
  exports.add("pointingAround", [](SpiceInt instrument, double ticks) {
    std::set<size_t> places;
    eachSegment("CK", [&](size_t place, const double* segment) {
      if (segment[0] == instrument && ticks >= segment[2] && ticks <= segment[3])
        places.insert(place);
    });
    std::vector<double> found;
    for (const size_t place : places) {
      const std::vector<double> window = pointingIn(place, instrument);
      found.insert(found.end(), window.begin(), window.end());
    }
    return found;
  });
  // Pairs of a body and one of its surfaces, from the DSKs.
  exports.add("loadedSurfaces", [] {
    std::vector<double> found;
    for (const KernelPointer& kernel : kernels().inEffect()) {
      if (kernel->type != "DSK") continue;
      const KernelName name(*kernel);
      Cell<SpiceInt> bodies(10'000);
      stepsLeft = kStepsPerFile;
      dskobj_c(name.c_str(), bodies);
      throwIfFailed();
      for (const SpiceInt body : bodies.items()) {
        Cell<SpiceInt> surfaces(10'000);
        dsksrf_c(name.c_str(), body, surfaces);
        throwIfFailed();
        for (const SpiceInt surface : surfaces.items()) {
          found.insert(found.end(), {static_cast<double>(body), static_cast<double>(surface)});
        }
      }
    }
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
