// Where CSPICE's file functions are not ours, it gets the real path if that will do, and otherwise
// a link or a repaired copy in a private temporary folder.
#ifndef NODE_CSPICE_STREAMS

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <random>

#include "files/spice_path.h"

#ifndef _WIN32
#include <sys/stat.h>
#endif

namespace fs = std::filesystem;

namespace {

constexpr size_t kLongestName = 255;

bool suitsCspice(const std::string& path) {
  return path.size() <= kLongestName && path.back() != ' ' &&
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

bool link(const std::string& path, const fs::path& standIn) {
  // Windows allows few users to make links.
  std::error_code refused;
  fs::create_symlink(fs::u8path(path), standIn, refused);
  return !refused;
}

void copy(Contents& contents, const fs::path& standIn) {
  const Contents::Access access = contents.open();
  std::ofstream out(standIn, std::ios::binary);
  Contents::Record record;
  for (std::uint64_t i = 0; out && contents.read(access, i, record); i++) {
    out.write(record.data(), record.size());
  }
  if (!out.flush()) throw fs::filesystem_error("write", standIn, {errno, std::generic_category()});
}

}  // namespace

void SpicePath::chooseName() {
  if (contents) contents->open();
  const bool asStored = !contents || contents->isAsStored();
  name_ = path;
  if (asStored && suitsCspice(path)) return;
  try {
    folder_ = makePrivateFolder().u8string();
    fs::path standIn = fs::u8path(folder_) / "kernel";
    if (!contents) {
      // The file may not exist yet, so its folder is linked.
      fs::create_directory_symlink(fs::u8path(path).parent_path(), standIn);
      standIn /= fs::u8path(path).filename();
    } else if (!asStored || !link(path, standIn)) {
      copy(*contents, standIn);
    }
    name_ = standIn.u8string();
    if (name_.size() > kLongestName) {
      throw Failure{"SPICE(FILENAMETOOLONG)", "Even " + name_ + " is too long for CSPICE."};
    }
  } catch (const fs::filesystem_error& error) {
    cleanUp();
    throw Failure{"SPICE(FILEOPENFAILED)",
                  "CSPICE needs a temporary stand-in for " + path +
                      ", which could not be made (TMPDIR says where): " + error.what()};
  } catch (const Failure&) {
    cleanUp();
    throw;
  }
}

void SpicePath::cleanUp() {
  std::error_code ignored;
  if (!folder_.empty()) fs::remove_all(fs::u8path(folder_), ignored);
}

#endif
