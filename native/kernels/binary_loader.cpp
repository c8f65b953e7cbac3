#include <algorithm>
#include <cstring>
#include <deque>
#include <unordered_set>

#include "files/claims.h"
#include "kernels/loaders.h"

extern "C" {
int dafhof_(SpiceInt* handles);
int dashof_(SpiceInt* handles);
int zzdsklsf_(const char* file, SpiceInt* handle, SpiceInt fileLength);
int zzdskusf_(SpiceInt* handle);
}

namespace {

struct Subsystem {
  void (*load)(const char* file, SpiceInt* handle);
  void (*unload)(SpiceInt handle);
};

void loadDsk(const char* file, SpiceInt* handle) {
  zzdsklsf_(file, handle, static_cast<SpiceInt>(std::strlen(file)));
}

void unloadDsk(SpiceInt handle) { zzdskusf_(&handle); }

Subsystem subsystemOf(const Kernel& kernel) {
  if (kernel.type == "SPK") return {spklef_c, spkuef_c};
  if (kernel.type == "CK") return {cklpf_c, ckupf_c};
  if (kernel.type == "PCK") return {pcklof_c, pckuof_c};
  if (kernel.type == "DSK") return {loadDsk, unloadDsk};
  return {eklef_c, ekuef_c};
}

std::int64_t segmentCount(const Kernel& kernel) {
  return static_cast<std::int64_t>(kernel.segments.size() / Kernel::kSegmentWidth);
}

// The handles that a Fortran routine puts in a cell, whose control words end with size and count.
std::vector<SpiceInt> listed(int (*list)(SpiceInt*)) {
  constexpr SpiceInt kMostFiles = 5000;
  std::vector<SpiceInt> cell(SPICE_CELL_CTRLSZ + kMostFiles);
  const auto items = cell.begin() + SPICE_CELL_CTRLSZ;
  items[-2] = kMostFiles;
  list(cell.data());
  return {items, items + items[-1]};
}

}  // namespace

void BinaryLoader::bringTo(const Load& wanted) {
  // Later files take priority over others of their kind, so one stays while the order agrees.
  std::map<std::string, std::deque<KernelPointer>> missing;
  for (const KernelPointer& kernel : wanted) missing[kernel->type].push_back(kernel);
  std::vector<OpenFile*> staying, going;
  for (OpenFile* file : order_) {
    auto& queue = missing[file->kernel->type];
    const bool stays = !queue.empty() && queue.front()->sameContents(*file->kernel);
    (stays ? staying : going).push_back(file);
    if (!stays) continue;
    queue.front()->contents = file->kernel->contents;
    queue.pop_front();
  }
  order_ = staying;
  order_.insert(order_.end(), going.begin(), going.end());
  // Last first, since CSPICE shifts the rest of its tables down over each file that it closes.
  while (order_.size() > staying.size()) closeLast();
  // A routine that failed while reading a loaded file has left it open once more.
  if (!going.empty()) closeStrays();
  for (const auto& entry : missing) {
    for (const KernelPointer& kernel : entry.second) append(kernel);
  }
}

void BinaryLoader::append(const KernelPointer& kernel) {
  // Listed first, so that a load that stops half-way is undone like any other.
  OpenFile& file = open_[kernel->path] = {kernel, nullptr, 0};
  order_.push_back(&file);
  allowForSegments(segments_ += segmentCount(*kernel));
  try {
    refuseIfBeingWritten(kernel->path);
    file.name = std::make_unique<SpicePath>(kernel->contents);
    subsystemOf(*kernel).load(file.name->c_str(), &file.handle);
    throwIfFailed();
  } catch (const Failure& failure) {
    closeLast();
    closeStrays();
    throw LoadFailure{failure, kernel};
  }
}

void BinaryLoader::closeLast() {
  const auto closing = open_.extract(order_.back()->kernel->path);
  const OpenFile& file = closing.mapped();
  order_.pop_back();
  ekUnloads_ += file.kernel->type == "EK";
  allowForSegments(segments_ -= segmentCount(*file.kernel));
  if (file.handle != 0) subsystemOf(*file.kernel).unload(file.handle);
  reset_c();
}

void BinaryLoader::closeStrays(bool scratchToo) const {
  std::unordered_set<SpiceInt> known = usersHandles;
  for (const auto& entry : open_) known.insert(entry.second.handle);
  for (const auto& [list, close] :
       {std::pair(&dafhof_, &dafcls_c), std::pair(&dashof_, &dasllc_c)}) {
    // A file must be closed as often as it was opened. CSPICE's own scratch file has a handle < 0.
    for (bool closed = true; std::exchange(closed, false);) {
      for (const SpiceInt handle : listed(list)) {
        if ((handle < 0 && !scratchToo) || known.count(handle) > 0) continue;
        close(handle);
        closed |= !errorPending;
        reset_c();
      }
    }
  }
}

const BinaryLoader::OpenFile* BinaryLoader::find(const std::string& path) const {
  const auto found = open_.find(path);
  return found == open_.end() ? nullptr : &found->second;
}

const BinaryLoader::OpenFile* BinaryLoader::withHandle(SpiceInt handle) const {
  const auto isIt = [&](const OpenFile* file) { return file->handle == handle; };
  const auto found = std::find_if(order_.begin(), order_.end(), isIt);
  return found == order_.end() ? nullptr : *found;
}
