#include "files/disk_file.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstring>

#include "support/failure.h"

#ifdef _WIN32
#include <io.h>

#include "files/system_path.h"
#else
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace {

std::atomic<size_t> openCount = 0;

#ifdef _WIN32
int openForReading(const std::string& path) {
  return _wopen(systemPath(path).c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}

std::int64_t readSome(int descriptor, std::uint64_t offset, char* buffer, size_t count) {
  if (_lseeki64(descriptor, static_cast<std::int64_t>(offset), SEEK_SET) < 0) return -1;
  return _read(descriptor, buffer, static_cast<unsigned>(count));
}

DiskFile::Stamp stampOf(int descriptor) {
  struct _stat64 status = {};
  _fstat64(descriptor, &status);
  return {status.st_size, status.st_mtime};
}

bool isSame(int, const std::string&) { return false; }

void closeFile(int descriptor) { _close(descriptor); }
#else
// Without O_NONBLOCK, a pipe that has taken the file's place would be waited for.
int openForReading(const std::string& path) {
  return open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
}

std::int64_t readSome(int descriptor, std::uint64_t offset, char* buffer, size_t count) {
  return pread(descriptor, buffer, count, static_cast<off_t>(offset));
}

DiskFile::Stamp stampOf(int descriptor) {
  struct stat status = {};
  fstat(descriptor, &status);
#ifdef __APPLE__
  const timespec written = status.st_mtimespec;
#else
  const timespec written = status.st_mtim;
#endif
  return {status.st_size, written.tv_sec * 1'000'000 + written.tv_nsec / 1000};
}

bool isSame(int descriptor, const std::string& path) {
  struct stat opened = {}, named = {};
  return fstat(descriptor, &opened) == 0 && stat(path.c_str(), &named) == 0 &&
         opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

void closeFile(int descriptor) { close(descriptor); }
#endif

}  // namespace

DiskFile::DiskFile(const std::string& path) : descriptor_(openForReading(path)) {
  if (descriptor_ < 0) {
    throw Failure{"SPICE(FILEOPENFAILED)",
                  "The file " + path + " cannot be opened: " + std::strerror(errno) + "."};
  }
  openCount++;
}

DiskFile::~DiskFile() {
  closeFile(descriptor_);
  openCount--;
}

bool DiskFile::read(std::uint64_t offset, char* buffer, size_t count) const {
  for (size_t done = 0; done < count;) {
    const std::int64_t got = readSome(descriptor_, offset + done, buffer + done, count - done);
    if (got < 0 && errno == EINTR) continue;
    if (got <= 0) return false;
    done += static_cast<size_t>(got);
  }
  return true;
}

DiskFile::Stamp DiskFile::stamp() const { return stampOf(descriptor_); }

bool DiskFile::isAt(const std::string& path) const { return isSame(descriptor_, path); }

size_t DiskFile::fingerprint() const {
  constexpr std::uint64_t kPieces = 16, kPieceBytes = 4096;
  const std::uint64_t size = stamp().first;
  std::string sample(std::min(size, kPieces * kPieceBytes), '\0');
  if (size == sample.size()) {
    read(0, sample.data(), sample.size());
  } else {
    for (std::uint64_t i = 0; i < kPieces; i++) {
      read((size - kPieceBytes) * i / (kPieces - 1), &sample[i * kPieceBytes], kPieceBytes);
    }
  }
  return std::hash<std::string>()(sample);
}

bool DiskFile::canSpareOne() {
#ifdef __linux__
  rlimit limit = {};
  return getrlimit(RLIMIT_NOFILE, &limit) == 0 &&
         openCount <= std::min<rlim_t>(256, limit.rlim_cur / 4);
#else
  // Here CSPICE opens the file by its path, so holding it would protect nothing.
  return false;
#endif
}
