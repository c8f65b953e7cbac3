#pragma once

#include "files/contents.h"
#include "files/journal.h"

// A name by which CSPICE can open a file, valid while this object lives. CSPICE cuts long names
// and trailing spaces, misreads some scripts, and knows an open file by its name alone.
// So the name is made up, and streams.cpp or windows_files.cpp answers to it. On other systems it
// is a real one, from stand_ins.cpp.
class SpicePath {
 public:
  // To read a kernel.
  explicit SpicePath(std::shared_ptr<Contents> kernel);
  // To write the file at an absolute path.
  explicit SpicePath(std::string file);
  ~SpicePath();
  SpicePath(const SpicePath&) = delete;
  SpicePath& operator=(const SpicePath&) = delete;

  const char* c_str() const { return name_.c_str(); }
  // The file on disk that CSPICE is to open.
  const std::string& stored() const { return standIn_.empty() ? path : standIn_; }

  static std::string madeUpName();
  // Null if the name is not one of these.
  static const SpicePath* named(const std::string& name);
  // A message of CSPICE's with the real paths in place of the names that stand in for them.
  static std::string withRealPaths(std::string message);

  const std::string path;
  // Null for a file to write.
  const std::shared_ptr<Contents> contents;
  // Null for a kernel to read.
  const std::unique_ptr<Journal> journal;

 private:
  void takeName();
  // Each platform has its own two of these.
  void chooseName();
  void cleanUp();

  std::string name_;
  // A stand-in and its temporary folder, if there is one.
  std::string standIn_, folder_;
};
