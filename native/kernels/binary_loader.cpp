#include "kernels/loaders.h"

void BinaryLoader::bringTo(const Load& wanted) {
  // Later files take priority, so an open file can stay only while the order agrees.
  size_t kept = 0;
  while (kept < open_.size()) {
    if (kept < wanted.size() && open_[kept].kernel->sameContents(*wanted[kept])) {
      kept++;
      continue;
    }
    unload_c(open_[kept].path->c_str());
    open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(kept));
    throwIfFailed();
  }
  for (size_t i = kept; i < wanted.size(); i++) open(wanted[i]);
}

void BinaryLoader::open(const KernelPointer& kernel) {
  std::unique_ptr<SpicePath> path;
  try {
    path = std::make_unique<SpicePath>(kernel->path, kernel->repaired);
    furnsh_c(path->c_str());
    throwIfFailed();
  } catch (const Failure& failure) {
    if (path) unload_c(path->c_str());
    reset_c();
    throw LoadFailure{failure, kernel};
  }
  char type[16] = "", source[SpicePath::kLongest + 1] = "";
  SpiceInt handle = 0;
  SpiceBoolean found = SPICEFALSE;
  kinfo_c(path->c_str(), sizeof type, sizeof source, type, source, &handle, &found);
  // The oldest files do not say whether they are an SPK or a CK; CSPICE works it out.
  if (found) kernel->type = type;
  open_.push_back({kernel, std::move(path), handle});
}

SpiceInt BinaryLoader::handleOf(const Kernel& kernel) const {
  for (const OpenFile& file : open_) {
    if (file.kernel->path == kernel.path) return file.handle;
  }
  return 0;
}
