#include "kernels/loaders.h"

extern "C" {
int dafhof_(SpiceInt* handles);
int dashof_(SpiceInt* handles);
int dafsih_(SpiceInt* handle, const char* access, SpiceInt accessLength);
}

namespace {

// The handles that a Fortran routine puts in a cell, whose control words end with size and count.
std::vector<SpiceInt> listed(int (*list)(SpiceInt*)) {
  constexpr SpiceInt kMostFiles = 5000;
  std::vector<SpiceInt> cell(SPICE_CELL_CTRLSZ + kMostFiles);
  const auto items = cell.begin() + SPICE_CELL_CTRLSZ;
  items[-2] = kMostFiles;
  list(cell.data());
  return {items, items + items[-1]};
}

bool succeeded() {
  const bool failed = failed_c();
  reset_c();
  return !failed;
}

// Closes once each file that is open for reading, and says whether there was one.
bool closeReaders() {
  bool closed = false;
  for (SpiceInt handle : listed(dafhof_)) {
    dafsih_(&handle, "WRITE", 5);
    if (succeeded()) continue;
    dafcls_c(handle);
    closed |= succeeded();
  }
  for (const SpiceInt handle : listed(dashof_)) {
    dasllc_c(handle);
    closed |= succeeded();
  }
  return closed;
}

}  // namespace

void BinaryLoader::bringTo(const Load& wanted) {
  // Later files take priority, so an open file can stay only while the order agrees.
  size_t kept = 0;
  while (kept < open_.size()) {
    if (kept < wanted.size() && open_[kept].kernel->sameContents(*wanted[kept])) {
      kept++;
      continue;
    }
    unload_c(open_[kept].kernel->file->c_str());
    open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(kept));
    throwIfFailed();
  }
  for (size_t i = kept; i < wanted.size(); i++) open(wanted[i]);
}

void BinaryLoader::open(const KernelPointer& kernel) {
  std::unique_ptr<SpicePath>& path = kernel->file;
  if (path && !path->unchanged()) {
    throw LoadFailure{{"SPICE(FILEOPENFAILED)", "It has changed or gone since it was loaded."},
                      kernel};
  }
  try {
    if (!path) path = std::make_unique<SpicePath>(kernel->path, kernel->repaired);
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
  open_.push_back({kernel, handle});
}

void BinaryLoader::forget() {
  // A file must be closed as often as it was opened.
  while (closeReaders()) continue;
  open_.clear();
}

SpiceInt BinaryLoader::handleOf(const Kernel& kernel) const {
  for (const OpenFile& file : open_) {
    if (file.kernel->path == kernel.path) return file.handle;
  }
  return 0;
}
