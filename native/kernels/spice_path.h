#pragma once

#include <filesystem>
#include <string>

// A name by which CSPICE can open a file or folder, valid while this object lives. On Linux it
// is an open descriptor's, which follows the file even if that is moved, replaced or deleted.
// Elsewhere it is the absolute path where CSPICE can take that, and otherwise a private stand-in.
class SpicePath {
 public:
  static constexpr size_t kLongest = 255;

  // `pad` asks for a copy filled up to whole records. `spare` characters stay free for a suffix.
  SpicePath(const std::string& path, bool pad, size_t spare = 0);
  ~SpicePath() { removeStandIn(); }
  SpicePath(const SpicePath&) = delete;
  SpicePath& operator=(const SpicePath&) = delete;

  const char* c_str() const { return name_.c_str(); }
  // Whether the name still leads to the contents that it had at first.
  bool unchanged() const { return stamp() == stamp_; }

  // A message of CSPICE's with the real paths in place of the names that stand in for them.
  static std::string withRealPaths(std::string message);

 private:
  bool nameByDescriptor(const std::filesystem::path& path);
  void makeStandIn(const std::filesystem::path& path, bool pad);
  void removeStandIn();

  using Stamp = std::pair<std::uintmax_t, std::filesystem::file_time_type>;
  Stamp stamp() const;

  std::string name_;
  Stamp stamp_;
  std::filesystem::path folder_;
  int descriptor_ = -1;
};
