#pragma once

#include <filesystem>
#include <string>

// A name by which CSPICE can open a file or folder, valid while this object lives. It is the
// absolute path itself where CSPICE can take that, and otherwise a private stand-in.
class SpicePath {
 public:
  static constexpr size_t kLongest = 255;

  // `pad` asks for a copy filled up to whole records. `spare` characters stay free for a suffix.
  SpicePath(const std::string& path, bool pad, size_t spare = 0);
  ~SpicePath() { removeStandIn(); }
  SpicePath(const SpicePath&) = delete;
  SpicePath& operator=(const SpicePath&) = delete;

  const char* c_str() const { return name_.c_str(); }

 private:
  bool nameByDescriptor(const std::filesystem::path& path);
  void makeStandIn(const std::filesystem::path& path, bool pad);
  void removeStandIn();

  std::string name_;
  std::filesystem::path folder_;
  int descriptor_ = -1;
};
