#include "handles/open_file.h"

#include <algorithm>
#include <map>

#include "files/claims.h"
#include "files/system_path.h"
#include "kernels/kernel_set.h"

namespace {

// It is never destroyed, since the C library flushes the open streams last of all.
std::map<SpiceInt, OpenFile>& files() {
  static auto* const all = new std::map<SpiceInt, OpenFile>;
  return *all;
}

bool isStale(const OpenFile& file) {
  if (file.role != OpenFile::kLoaded) return false;
  const auto* loaded = kernels().binaries().find(file.path);
  return !loaded || loaded->handle != file.handle;
}

OpenFile* adoptLoaded(SpiceInt handle) {
  for (auto entry = files().begin(); entry != files().end();) {
    entry = isStale(entry->second) ? files().erase(entry) : std::next(entry);
  }
  const auto* loaded = kernels().binaries().withHandle(handle);
  if (!loaded) return nullptr;
  OpenFile& file = files()[handle];
  file.handle = file.real = handle;
  file.type = loaded->kernel->type;
  file.name = loaded->kernel->name;
  file.path = loaded->kernel->path;
  file.bytes = loaded->kernel->contents->size();
  return &file;
}

void claim(const OpenFile& file) {
  usersHandles.insert(file.real);
  if (file.role == OpenFile::kForWriting) pathsBeingWritten.insert(file.path);
}

void release(OpenFile& file) {
  if (usersHandles.erase(file.real) > 0 && file.role == OpenFile::kForWriting) {
    pathsBeingWritten.erase(file.path);
  }
  file.spiceName.reset();
  file.summaries.reset();
  file.segments.reset();
  file.real = 0;
}

}  // namespace

OpenFile* findFile(SpiceInt handle) {
  const auto found = files().find(handle);
  return found != files().end() && !isStale(found->second) ? &found->second : adoptLoaded(handle);
}

OpenFile& fileInUse(SpiceInt real) {
  if (const auto found = files().find(real); found != files().end()) return found->second;
  const auto isIt = [&](const auto& entry) { return entry.second.real == real; };
  return std::find_if(files().begin(), files().end(), isIt)->second;
}

OpenFile& addFile(OpenFile file) {
  claim(file);
  file.handle = file.real;
  return files()[file.handle] = std::move(file);
}

void forgetFile(OpenFile& file) {
  release(file);
  files().erase(SpiceInt{file.handle});
}

void forceClose(OpenFile& file) {
  if (file.spiceName && file.spiceName->journal) file.spiceName->journal->abandon();
  stepsLeft = kStepsPerFile;
  // Records that stayed in CSPICE's buffers would be written in the middle of some later call.
  const auto emptyBuffers = file.isDaf() || file.role == OpenFile::kForReading ? nullptr : daswbr_c;
  for (const auto step : {emptyBuffers, file.isDaf() ? dafcls_c : dasllc_c}) {
    try {
      reset_c();
      if (step && file.real != 0) step(file.real);
    } catch (const Fault&) {
      forgetFault();
    }
  }
  reset_c();
}

std::pair<std::uintmax_t, std::filesystem::file_time_type> OpenFile::stamp() const {
  std::error_code ignored;
  const auto file = systemPath(path);
  return {std::filesystem::file_size(file, ignored),
          std::filesystem::last_write_time(file, ignored)};
}

void OpenFile::setAside() {
  forceClose(*this);
  spiceName->journal->rollBack();
  release(*this);
  fastLoad.reset();
  stampAside_ = stamp();
}

void OpenFile::takeUpAgain() {
  if (stamp() != stampAside_) {
    const Failure failure{"SPICE(NOSUCHHANDLE)",
                          name + " was closed after a failed write, and has changed since."};
    forgetFile(*this);
    throw failure;
  }
  refuseIfInUse(path);
  auto reopened = std::make_unique<SpicePath>(path);
  SpiceInt opened = 0;
  (isDaf() ? dafopw_c : dasopw_c)(reopened->c_str(), &opened);
  throwIfFailed();
  spiceName = std::move(reopened);
  real = opened;
  claim(*this);
}

void closeAllFiles() {
  for (auto& [handle, file] : files()) {
    if (file.role == OpenFile::kLoaded || file.real == 0) continue;
    forceClose(file);
    if (file.role == OpenFile::kForWriting) file.spiceName->journal->rollBack();
    release(file);
  }
  files().clear();
}

void refuseIfInUse(const std::string& path) {
  refuseIfBeingWritten(path);
  const auto reads = [&](const auto& entry) {
    return entry.second.role == OpenFile::kForReading && entry.second.path == path;
  };
  const bool isLoaded = kernels().binaries().find(path) != nullptr;
  if (!isLoaded && std::none_of(files().begin(), files().end(), reads)) return;
  throw Failure{
      "SPICE(FILEOPENCONFLICT)",
      path + (isLoaded ? " is loaded. Unload it first." : " is open for reading. Close it first.")};
}

void requireTrust(const OpenFile& file) {
  if (file.isTrusted) return;
  throw Failure{"SPICE(INVALIDACCESS)",
                "The segments of " + file.name +
                    " need repairs, or have been changed word by word. Close it and open it for "
                    "reading, which checks them."};
}
