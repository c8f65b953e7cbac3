#pragma once

#include <string>

// A private copy of this addon, with a CSPICE of its own.
class Library {
 public:
  // Throws a std::runtime_error that says why it could not be made.
  Library();
  ~Library();
  Library(const Library&) = delete;
  Library& operator=(const Library&) = delete;

  void* symbol(const char* name) const;

  // Keeps the addon itself loaded, so that its kernels outlive the thread that first loaded it.
  static void pinOriginal();

 private:
  void* handle_ = nullptr;
  std::string path_;
  [[maybe_unused]] int descriptor_ = -1;
};
