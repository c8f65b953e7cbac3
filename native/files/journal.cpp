#include "files/journal.h"

#ifdef NODE_CSPICE_STREAMS

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstring>

#include "support/errors.h"

namespace {

constexpr size_t kRecordBytes = 1024;
// 64 MB. Only moving all of a large file overwrites more, and that makes the file longer first.
constexpr size_t kMostOldRecords = 65'536;

bool writeAll(int descriptor, std::uint64_t offset, const char* bytes, size_t count) {
  for (size_t done = 0; done < count;) {
    const ssize_t put =
        pwrite(descriptor, bytes + done, count - done, static_cast<off_t>(offset + done));
    if (put < 0 && errno != EINTR) return false;
    if (put > 0) done += static_cast<size_t>(put);
  }
  return true;
}

std::string whyNotWritten(const std::string& path) {
  std::string cause = std::strerror(errno);
  cause[0] = static_cast<char>(std::tolower(cause[0]));
  return "Cannot write " + path + ". The cause: " + cause + ".";
}

}  // namespace

struct WritingStream {
  Journal& journal;
  std::uint64_t position = 0;
  char buffer[kRecordBytes] = {};

  static ssize_t read(void* cookie, char* out, size_t room) {
    auto& self = *static_cast<WritingStream*>(cookie);
    const ssize_t got =
        pread(self.journal.descriptor_, out, room, static_cast<off_t>(self.position));
    if (got > 0) self.position += static_cast<size_t>(got);
    return got;
  }

  static ssize_t write(void* cookie, const char* bytes, size_t count) {
    auto& self = *static_cast<WritingStream*>(cookie);
    self.journal.write(self.position, bytes, count);
    self.position += count;
    return static_cast<ssize_t>(count);
  }

  static int seek(void* cookie, off_t* offset, int whence) {
    auto& self = *static_cast<WritingStream*>(cookie);
    if (whence != SEEK_SET) {
      *offset += static_cast<off_t>(whence == SEEK_CUR ? self.position : self.journal.size_);
    }
    if (*offset < 0) return errno = EINVAL, -1;
    self.position = static_cast<std::uint64_t>(*offset);
    return 0;
  }

  static int close(void* cookie) {
    static_cast<WritingStream*>(cookie)->journal.stream_ = nullptr;
    delete static_cast<WritingStream*>(cookie);
    return 0;
  }
};

Journal::~Journal() {
  if (descriptor_ >= 0) close(descriptor_);
}

FILE* Journal::open(const char* mode) {
  if (descriptor_ < 0) {
    const int creating = mode[0] == 'w' ? O_CREAT | O_EXCL : 0;
    descriptor_ = ::open(path_.c_str(), O_RDWR | O_CLOEXEC | O_NONBLOCK | creating, 0666);
    if (descriptor_ < 0) {
      const std::string why = whyNotWritten(path_);
      signalError(creating ? "SPICE(FILEOPENFAIL)" : "SPICE(FILEOPENFAILED)", why.c_str());
      return nullptr;
    }
    size_ = committedSize_ = static_cast<std::uint64_t>(lseek(descriptor_, 0, SEEK_END));
  }
  using Stream = WritingStream;
  auto* const cookie = new Stream{*this};
  stream_ = fopencookie(cookie, "r+", {Stream::read, Stream::write, Stream::seek, Stream::close});
  if (stream_) {
    setvbuf(stream_, cookie->buffer, _IOFBF, kRecordBytes);
  } else {
    delete cookie;
  }
  return stream_;
}

void Journal::keepOld(std::uint64_t offset, size_t count) {
  const std::uint64_t end = std::min(offset + count, committedSize_);
  for (std::uint64_t at = offset - offset % kRecordBytes; canUndo_ && at < end;
       at += kRecordBytes) {
    if (old_.count(at) > 0) continue;
    std::vector<char>& record = old_[at];
    record.resize(std::min<std::uint64_t>(kRecordBytes, committedSize_ - at));
    const ssize_t got = pread(descriptor_, record.data(), record.size(), static_cast<off_t>(at));
    canUndo_ = got == static_cast<ssize_t>(record.size()) && old_.size() < kMostOldRecords;
  }
}

// CSPICE overlooks many failed writes, so the error is raised here.
void Journal::write(std::uint64_t offset, const char* bytes, size_t count) {
  if (isAbandoned_) return;
  keepOld(offset, count);
  size_ = std::max(size_, offset + count);
  if (writeAll(descriptor_, offset, bytes, count)) return;
  const std::string why = whyNotWritten(path_);
  signalError("SPICE(FILEWRITEFAILED)", why.c_str());
  abandon();
}

void Journal::flush() {
  if (stream_) fflush(stream_);
}

void Journal::rollBack() {
  // Cutting it first makes room on a full disk.
  if (!canUndo_ || descriptor_ < 0) return;
  if (size_ > committedSize_ && ftruncate(descriptor_, static_cast<off_t>(committedSize_)) != 0)
    return;
  for (const auto& [at, record] : old_) writeAll(descriptor_, at, record.data(), record.size());
}

#else

Journal::~Journal() = default;
void Journal::flush() {}
void Journal::rollBack() {}

#endif

void Journal::commit() {
  committedSize_ = size_;
  old_.clear();
  canUndo_ = true;
}
