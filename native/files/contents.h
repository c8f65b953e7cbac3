#pragma once

#include <array>
#include <map>
#include <memory>
#include <vector>

#include "files/disk_file.h"
#include "support/failure.h"

// A binary kernel as CSPICE is to see it: a file or the user's bytes, with any repaired records
// in place of the stored ones, and filled up to a whole record.
class Contents {
 public:
  static constexpr size_t kRecordBytes = 1024;
  using Record = std::array<char, kRecordBytes>;
  // By the record's index, from 0.
  using Repairs = std::map<std::uint64_t, Record>;
  // Null for a kernel in memory.
  using Access = std::shared_ptr<const DiskFile>;

  // With no `bytes`, they are those of the file at `path`.
  Contents(std::string path, std::vector<char> bytes, Repairs repairs);

  // The first call notes what the file holds. Later ones throw a Failure if that has changed.
  Access open();
  // Returns false past the end. Throws a Failure if the file has shrunk.
  bool read(const Access& access, std::uint64_t index, Record& record) const;

  const std::string& path() const { return path_; }
  // Known once it has been opened.
  std::uint64_t size() const { return size_; }
  bool hasRepairs() const { return !repairs_.empty(); }
  // Whether a path is known to lead to these contents, without reading any.
  bool isAt(const std::string& path) const;
  // Whether the file itself would do. Call after `open`.
  bool isAsStored() const;

 private:
  Failure changed() const;

  std::string path_;
  std::vector<char> bytes_;
  Repairs repairs_;
  std::uint64_t size_;
  std::int64_t written_ = 0;
  size_t fingerprint_ = 0;
  // Kept open where possible, since it follows a file that is moved, replaced or deleted.
  Access held_;
};
