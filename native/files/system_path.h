#pragma once

#include <filesystem>
#include <random>
#include <string>

// A path in UTF-8 as the system takes it.
inline std::filesystem::path systemPath(const std::string& path) {
#ifdef _WIN32
  // Without its prefix, Windows refuses a long path and drops the spaces that end a name.
  if (path.compare(0, 4, R"(\\?\)") != 0 && path.compare(0, 4, R"(\\.\)") != 0) {
    if (path.find(R"(:\)") == 1) return std::filesystem::u8path(R"(\\?\)" + path);
    if (path.find(R"(\\)") == 0) return std::filesystem::u8path(R"(\\?\UNC)" + path.substr(1));
  }
#endif
  return std::filesystem::u8path(path);
}

// For something temporary.
inline std::string unusedName() {
  std::random_device random;
  return "node-cspice-" + std::to_string(random()) + std::to_string(random());
}
