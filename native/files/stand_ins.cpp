// Where CSPICE's streams are not ours, a kernel that is repaired or in memory needs a copy in a
// private temporary folder. Outside Windows, so does a link for a path that CSPICE cannot take.
#ifndef NODE_CSPICE_STREAMS

#include <algorithm>
#include <fstream>

#include "files/spice_path.h"
#include "files/system_path.h"

#ifndef _WIN32
#include <sys/stat.h>
#endif

namespace fs = std::filesystem;

namespace {

fs::path makePrivateFolder() {
  const fs::path folder = fs::temp_directory_path() / unusedName();
#ifdef _WIN32
  const bool made = fs::create_directory(folder);
#else
  const bool made = mkdir(folder.c_str(), 0700) == 0;
#endif
  if (!made) throw fs::filesystem_error("mkdir", folder, {errno, std::generic_category()});
  return folder;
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

#ifdef _WIN32
// windows_files.cpp takes any path.
bool suitsCspice(const std::string&) { return true; }

std::string nameOf(const SpicePath& file) {
  // Its offsets have 32 bits there.
  if (file.contents && file.contents->size() > std::uint64_t{1} << 31) {
    throw Failure{"SPICE(FILETOOLARGE)",
                  "On Windows, CSPICE reads no kernel past 2 GiB, such as " + file.path + "."};
  }
  return SpicePath::madeUpName();
}
#else
constexpr size_t kLongestName = 255;

bool suitsCspice(const std::string& path) {
  return path.size() <= kLongestName && path.back() != ' ' &&
         std::all_of(path.begin(), path.end(), [](char c) { return c >= ' ' && c <= '~'; });
}

std::string nameOf(const SpicePath& file) {
  if (file.stored().size() <= kLongestName) return file.stored();
  throw Failure{"SPICE(FILENAMETOOLONG)", "Even " + file.stored() + " is too long for CSPICE."};
}
#endif

// Gives the stand-in's path.
std::string makeStandIn(const SpicePath& file, const fs::path& folder) {
  const fs::path standIn = folder / "kernel", real = systemPath(file.path);
  if (!file.contents) {
    // The file may not exist yet, so its folder is linked.
    fs::create_directory_symlink(real.parent_path(), standIn);
    return (standIn / real.filename()).u8string();
  }
  std::error_code refused;
  if (file.contents->isAsStored()) fs::create_symlink(real, standIn, refused);
  if (refused || !file.contents->isAsStored()) copy(*file.contents, standIn);
  return standIn.u8string();
}

}  // namespace

void SpicePath::chooseName() {
  if (contents) contents->open();
  try {
    if ((contents && !contents->isAsStored()) || !suitsCspice(path)) {
      folder_ = makePrivateFolder().u8string();
      standIn_ = makeStandIn(*this, systemPath(folder_));
    }
    name_ = nameOf(*this);
  } catch (const fs::filesystem_error& error) {
    cleanUp();
    throw Failure{"SPICE(FILEOPENFAILED)",
                  "CSPICE needs a temporary stand-in for " + path +
                      ", which could not be made (TMPDIR or TEMP says where): " + error.what()};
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
