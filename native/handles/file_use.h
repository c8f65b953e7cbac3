#pragma once

#include "handles/open_file.h"
#include "kernels/kernel.h"

// A handle, for the length of one call. It must be open, of the right type, and the caller's to
// use in that way. A write is all or nothing.
class FileUse {
 public:
  enum Access { kRead, kWrite, kWriteWords, kFastLoad, kClose };

  // `type` may be DAF or DAS, for any file of that architecture.
  FileUse(SpiceInt handle, const char* type, Access access);
  ~FileUse();
  FileUse(const FileUse&) = delete;
  FileUse& operator=(const FileUse&) = delete;

  // CSPICE's handle.
  operator SpiceInt() const { return file.real; }
  // The checks are over. A failure from here on may have touched the file.
  void begin() { hasBegun_ = true; }

  OpenFile& file;

 private:
  void finishWrite();
  void finishClose();
  void undo();

  const Access access_;
  const int exceptions_;
  std::optional<AbruptErrors> abrupt_;
  bool hasBegun_ = false, dropsSegment_ = false;
};

// Opening. Each checks the file and records the handle.
void openForReading(const Kernel& kernel, SpiceInt* handle);
void openForWriting(const Kernel& kernel, SpiceInt* handle);
void createSpk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle);
void createCk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle);
void createPck(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle);
void createDsk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle);
void createEk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle);
void createDas(const char* file, const char* type, const char* ifname, SpiceInt ncomr,
               SpiceInt* handle);
void createDla(const char* file, const char* type, const char* ifname, SpiceInt ncomch,
               SpiceInt* handle);
void createScratchDas(SpiceInt* handle);
void createScratchEk(SpiceInt* handle);
