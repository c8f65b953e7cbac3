#include "kernels/spice_path.h"

#include <algorithm>
#include <map>
#include <random>

#include "support/guard.h"

#ifndef _WIN32
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace fs = std::filesystem;

namespace {

constexpr std::uintmax_t kRecordBytes = 1024;
// Past this many, only a path that needs a descriptor gets one: the application needs some too.
constexpr size_t kSpareDescriptors = 256;

// The real path of each stand-in. It is never destroyed, so that stand-ins may go at exit.
std::map<std::string, std::string>& realPaths() {
  static auto* const paths = new std::map<std::string, std::string>;
  return *paths;
}

// CSPICE cuts long names and trailing spaces, and on some systems misreads what is not ASCII.
bool suitsCspice(const std::string& path, size_t spare) {
  return !path.empty() && path.size() + spare <= SpicePath::kLongest && path.back() != ' ' &&
         std::all_of(path.begin(), path.end(), [](char c) { return c >= ' ' && c <= '~'; });
}

fs::path makePrivateFolder() {
  std::random_device random;
  const fs::path folder = fs::temp_directory_path() /
                          ("node-cspice-" + std::to_string(random()) + std::to_string(random()));
#ifdef _WIN32
  const bool made = fs::create_directory(folder);
#else
  const bool made = mkdir(folder.c_str(), 0700) == 0;
#endif
  if (!made) throw fs::filesystem_error("mkdir", folder, {errno, std::generic_category()});
  return folder;
}

}  // namespace

SpicePath::SpicePath(const std::string& path, bool pad, size_t spare) : name_(path) {
  const bool suits = suitsCspice(path, spare);
  const bool wantsDescriptor = !pad && (!suits || realPaths().size() < kSpareDescriptors);
  const bool byDescriptor = wantsDescriptor && nameByDescriptor(fs::u8path(path));
  try {
    if (!byDescriptor && (pad || !suits)) makeStandIn(fs::u8path(path), pad);
  } catch (const fs::filesystem_error& error) {
    removeStandIn();
    throw Failure{"SPICE(FILEOPENFAILED)",
                  "CSPICE needs a temporary stand-in for " + path +
                      ", which could not be made (TMPDIR says where): " + error.what()};
  }
  if (name_ != path) realPaths()[name_] = path;
  stamp_ = stamp();
}

SpicePath::Stamp SpicePath::stamp() const {
  std::error_code gone;
  return {fs::file_size(name_, gone), fs::last_write_time(name_, gone)};
}

std::string SpicePath::withRealPaths(std::string message) {
  // Backwards, so that ".../fd/21" is replaced before ".../fd/2".
  for (auto entry = realPaths().rbegin(); entry != realPaths().rend(); ++entry) {
    const auto& [name, path] = *entry;
    for (size_t at = 0; (at = message.find(name, at)) != std::string::npos; at += path.size()) {
      message.replace(at, name.size(), path);
    }
  }
  return message;
}

bool SpicePath::nameByDescriptor([[maybe_unused]] const fs::path& path) {
#ifdef __linux__
  if (access("/proc/self/fd", X_OK) == 0) descriptor_ = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ < 0) return false;
  name_ = "/proc/self/fd";
  // CSPICE knows an open file by its name, and may keep a damaged one open. Descriptors are reused,
  // so a serial number is spelt into a file's name, in steps that lead nowhere.
  static std::uint64_t serial = 0;
  std::error_code ignored;
  for (auto bits = fs::is_directory(path, ignored) ? 0 : ++serial; bits != 0; bits >>= 1) {
    name_ += bits & 1 ? "/." : "/";
  }
  name_ += "/" + std::to_string(descriptor_);
#endif
  return descriptor_ >= 0;
}

void SpicePath::makeStandIn(const fs::path& path, bool pad) {
  folder_ = makePrivateFolder();
  const fs::path standIn = folder_ / "kernel";
  name_ = standIn.u8string();
  if (!suitsCspice(name_, 0)) {
    throw fs::filesystem_error("the temporary path does not suit CSPICE", standIn,
                               std::make_error_code(std::errc::filename_too_long));
  }
  if (!pad) {
    if (fs::is_directory(path)) return fs::create_directory_symlink(path, standIn);
    // Windows allows few users to make links.
    std::error_code noLink;
    fs::create_symlink(path, standIn, noLink);
    if (noLink) fs::copy_file(path, standIn);
    return;
  }
  fs::copy_file(path, standIn);
  fs::permissions(standIn, fs::perms::owner_read | fs::perms::owner_write);
  const std::uintmax_t records = (fs::file_size(standIn) + kRecordBytes - 1) / kRecordBytes;
  fs::resize_file(standIn, records * kRecordBytes);
  // Unlinked at once, it leaves nothing behind even after a kill.
  if (nameByDescriptor(standIn)) {
    fs::remove_all(folder_);
    folder_.clear();
  }
}

void SpicePath::removeStandIn() {
  realPaths().erase(name_);
#ifdef __linux__
  if (descriptor_ >= 0) close(descriptor_);
#endif
  std::error_code ignored;
  if (!folder_.empty()) fs::remove_all(folder_, ignored);
}
