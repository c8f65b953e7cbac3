// On Linux the linker sends CSPICE's calls of the C library's file functions here (--wrap). So a
// kernel can be read from memory, repaired as it is read, and opened without leaking to children.
#ifdef NODE_CSPICE_STREAMS

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "files/spice_path.h"
#include "support/errors.h"

extern "C" {
FILE* __real_fopen(const char* name, const char* mode);
FILE* __real_freopen(const char* name, const char* mode, FILE* stream);
int __real_access(const char* name, int mode);
int __real_remove(const char* name);
}

namespace {

struct Stream {
  std::shared_ptr<Contents> contents;
  Contents::Access access;
  std::uint64_t position = 0;
  // With a buffer of one record, the C library asks for just what CSPICE wants.
  Contents::Record buffer{};
};

// CSPICE takes a record that it cannot read for zeros, unless an error is already pending.
void signal(const Failure& failure) {
  signalError(failure);
  errno = EIO;
}

ssize_t readStream(void* cookie, char* out, size_t room) {
  Stream& stream = *static_cast<Stream*>(cookie);
  Contents::Record record;
  try {
    if (!stream.contents->read(stream.access, stream.position / record.size(), record)) return 0;
  } catch (const Failure& failure) {
    signal(failure);
    return -1;
  }
  const size_t start = stream.position % record.size();
  const size_t count = std::min(room, record.size() - start);
  std::copy_n(&record[start], count, out);
  stream.position += count;
  return static_cast<ssize_t>(count);
}

int seekStream(void* cookie, off_t* offset, int whence) {
  Stream& stream = *static_cast<Stream*>(cookie);
  if (whence == SEEK_CUR) *offset += static_cast<off_t>(stream.position);
  if (whence == SEEK_END || *offset < 0) return errno = EINVAL, -1;
  stream.position = static_cast<std::uint64_t>(*offset);
  return 0;
}

int closeStream(void* cookie) {
  delete static_cast<Stream*>(cookie);
  return 0;
}

FILE* openStream(const std::shared_ptr<Contents>& contents) {
  try {
    auto stream = std::make_unique<Stream>(Stream{contents, contents->open()});
    FILE* file = fopencookie(stream.get(), "r", {readStream, nullptr, seekStream, closeStream});
    if (file) setvbuf(file, stream.release()->buffer.data(), _IOFBF, Contents::kRecordBytes);
    return file;
  } catch (const Failure& failure) {
    signal(failure);
    return nullptr;
  }
}

const char* realPath(const char* name) {
  const SpicePath* file = SpicePath::named(name);
  return file ? file->path.c_str() : name;
}

std::shared_ptr<Contents> contentsOf(const char* name) {
  const SpicePath* file = SpicePath::named(name);
  return file ? file->contents : nullptr;
}

std::string notInherited(const char* mode) { return std::string(mode) + "e"; }

}  // namespace

void SpicePath::chooseName() { name_ = madeUpName(); }

void SpicePath::cleanUp() {}

extern "C" {

FILE* __wrap_fopen(const char* name, const char* mode) {
  const SpicePath* file = SpicePath::named(name);
  if (!file) return __real_fopen(name, notInherited(mode).c_str());
  if (file->journal) return file->journal->open(mode);
  // CSPICE asks for reading and writing, then for reading, then for a new file.
  if (mode[0] == 'r' && mode[1] != '+') return openStream(file->contents);
  errno = EROFS;
  return nullptr;
}

FILE* __wrap_freopen(const char* name, const char* mode, FILE* stream) {
  if (!SpicePath::named(name)) return __real_freopen(name, notInherited(mode).c_str(), stream);
  errno = EROFS;
  return nullptr;
}

int __wrap_access(const char* name, int mode) {
  return contentsOf(name) ? 0 : __real_access(realPath(name), mode);
}

int __wrap_remove(const char* name) {
  return contentsOf(name) ? -1 : __real_remove(realPath(name));
}

}  // extern "C"

#endif
