#pragma once

#include <cstdint>
#include <string>
#include <utility>

// A file that is open for reading. Child processes do not inherit it.
class DiskFile {
 public:
  // Its size, and when it was last written.
  using Stamp = std::pair<std::uint64_t, std::int64_t>;

  // Throws a Failure if it cannot be opened.
  explicit DiskFile(const std::string& path);
  ~DiskFile();
  DiskFile(const DiskFile&) = delete;
  DiskFile& operator=(const DiskFile&) = delete;

  // Whether all `count` bytes could be read.
  bool read(std::uint64_t offset, char* buffer, size_t count) const;
  Stamp stamp() const;
  // Whether a path leads to this very file.
  bool isAt(const std::string& path) const;
  // A hash of a small file, or of pieces from all over a large one.
  size_t fingerprint() const;

  // Whether one more may stay open. The application needs descriptors too.
  static bool canSpareOne();

 private:
  int descriptor_;
};
