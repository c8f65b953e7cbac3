#include <functional>

#include "files/claims.h"
#include "files/system_path.h"
#include "handles/file_use.h"
#include "kernels/kernel_set.h"

namespace {

using Open = std::function<void(const char* name, SpiceInt* handle)>;

OpenFile described(OpenFile::Role role, std::string type, std::string name, std::string path) {
  OpenFile file;
  file.role = role;
  file.type = std::move(type);
  file.name = std::move(name);
  file.path = std::move(path);
  return file;
}

SpiceInt openWith(OpenFile file, const Open& open) {
  stepsLeft = kStepsPerFile;
  try {
    open(file.spiceName ? file.spiceName->c_str() : "", &file.real);
    if (file.role >= OpenFile::kForWriting && !file.isDaf() && !errorPending) daswbr_c(file.real);
    if (file.role == OpenFile::kForWriting) file.spiceName->journal->flush();
    throwIfFailed();
  } catch (...) {
    forceClose(file);
    kernels().binaries().closeStrays();
    throw;
  }
  if (file.role == OpenFile::kForWriting) file.spiceName->journal->commit();
  return addFile(std::move(file)).handle;
}

SpiceInt create(const std::string& type, const std::string& path, const Open& open) {
  OpenFile file = described(OpenFile::kForWriting, type, path, path);
  file.spiceName = std::make_unique<SpicePath>(path);
  std::error_code ignored;
  const auto place = systemPath(path);
  const bool isNew = !std::filesystem::exists(std::filesystem::symlink_status(place, ignored));
  try {
    return openWith(std::move(file), open);
  } catch (...) {
    if (isNew) std::filesystem::remove(place, ignored);
    throw;
  }
}

template <auto Create>
SpiceInt createKernel(const char* type, const char* path, const char* ifname, SpiceInt ncomch) {
  return create(type, path,
                [&](const char* name, SpiceInt* handle) { Create(name, ifname, ncomch, handle); });
}

}  // namespace

void openForReading(const Kernel& kernel, SpiceInt* handle) {
  if (!kernel.contents) throw std::length_error("The addon expected a binary kernel");
  refuseIfBeingWritten(kernel.path);
  OpenFile file = described(OpenFile::kForReading, kernel.type, kernel.name, kernel.path);
  file.spiceName = std::make_unique<SpicePath>(kernel.contents);
  const Open open = file.isDaf() ? dafopr_c : dasopr_c;
  *handle = openWith(std::move(file), open);
  findFile(*handle)->bytes = kernel.contents->size();
}

void openForWriting(const Kernel& kernel, SpiceInt* handle) {
  if (!kernel.contents) throw std::length_error("The addon expected a binary kernel");
  refuseIfInUse(kernel.path);
  OpenFile file = described(OpenFile::kForWriting, kernel.type, kernel.name, kernel.path);
  file.spiceName = std::make_unique<SpicePath>(kernel.path);
  file.isTrusted = !kernel.contents->hasRepairs();
  const Open open = file.isDaf() ? dafopw_c : dasopw_c;
  *handle = openWith(std::move(file), open);
}

void createSpk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle) {
  *handle = createKernel<spkopn_c>("SPK", file, ifname, ncomch);
}

void createCk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle) {
  *handle = createKernel<ckopn_c>("CK", file, ifname, ncomch);
}

void createPck(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle) {
  *handle = createKernel<pckopn_c>("PCK", file, ifname, ncomch);
}

void createDsk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle) {
  *handle = createKernel<dskopn_c>("DSK", file, ifname, ncomch);
}

void createEk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle) {
  *handle = createKernel<ekopn_c>("EK", file, ifname, ncomch);
}

void createDas(const char* file, const char* type, const char* ifname, SpiceInt ncomr,
               SpiceInt* handle) {
  *handle = create("DAS", file, [&](const char* name, SpiceInt* opened) {
    dasonw_c(name, type, ifname, ncomr, opened);
  });
}

void createDla(const char* file, const char* type, const char* ifname, SpiceInt ncomch,
               SpiceInt* handle) {
  *handle = create(
      type == std::string_view("DSK") ? "DSK" : "DAS", file,
      [&](const char* name, SpiceInt* opened) { dlaopn_c(name, type, ifname, ncomch, opened); });
}

void createScratchDas(SpiceInt* handle) {
  *handle = openWith(described(OpenFile::kScratch, "DAS", "a scratch file", ""),
                     [](const char*, SpiceInt* opened) { dasops_c(opened); });
}

void createScratchEk(SpiceInt* handle) {
  *handle = openWith(described(OpenFile::kScratch, "EK", "a scratch file", ""),
                     [](const char*, SpiceInt* opened) { ekops_c(opened); });
}
