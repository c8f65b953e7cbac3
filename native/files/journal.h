#pragma once

#include <cstdint>
#include <cstdio>
#include <map>
#include <string>
#include <vector>

// A file that CSPICE writes, with the means to undo all writes since the last commit.
// CSPICE's writes only pass through here on Linux. Elsewhere nothing is undone.
class Journal {
 public:
  explicit Journal(std::string path) : path_(std::move(path)) {}
  ~Journal();
  Journal(const Journal&) = delete;
  Journal& operator=(const Journal&) = delete;

  // A stream for CSPICE, as from fopen.
  FILE* open(const char* mode);
  // Signals an error if anything could not be written.
  void flush();
  void commit();
  // From now on writes seem to succeed, and go nowhere. So CSPICE can be made to let go of the
  // file.
  void abandon() { isAbandoned_ = true; }
  void rollBack();

 private:
  friend struct WritingStream;
  void keepOld(std::uint64_t offset, size_t count);
  void write(std::uint64_t offset, const char* bytes, size_t count);

  const std::string path_;
  int descriptor_ = -1;
  FILE* stream_ = nullptr;
  std::uint64_t size_ = 0, committedSize_ = 0;
  // The overwritten records, by their offsets.
  std::map<std::uint64_t, std::vector<char>> old_;
  bool isAbandoned_ = false, canUndo_ = true;
};
