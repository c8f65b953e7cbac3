#include "files/contents.h"

#include <algorithm>

Contents::Contents(std::string path, std::vector<char> bytes, Repairs repairs)
    : path_(std::move(path)),
      bytes_(std::move(bytes)),
      repairs_(std::move(repairs)),
      size_(bytes_.size()) {}

Contents::Access Contents::open() {
  if (!bytes_.empty()) return nullptr;
  const Access file = held_ ? held_ : std::make_shared<DiskFile>(path_);
  const auto [size, written] = file->stamp();
  if (size_ == 0) {
    size_ = size;
    fingerprint_ = file->fingerprint();
    if (DiskFile::canSpareOne()) held_ = file;
  } else if (size != size_ || (written != written_ && file->fingerprint() != fingerprint_)) {
    throw changed();
  }
  written_ = written;
  return file;
}

bool Contents::read(const Access& access, std::uint64_t index, Record& record) const {
  const std::uint64_t offset = index * kRecordBytes;
  if (offset >= size_) return false;
  if (const auto repair = repairs_.find(index); repair != repairs_.end()) {
    record = repair->second;
    return true;
  }
  const auto count = static_cast<size_t>(std::min<std::uint64_t>(kRecordBytes, size_ - offset));
  if (!access) {
    std::copy_n(&bytes_[offset], count, record.data());
  } else if (!access->read(offset, record.data(), count)) {
    throw changed();
  }
  std::fill_n(record.data() + count, kRecordBytes - count, '\0');
  return true;
}

bool Contents::isAt(const std::string& path) const {
  return held_ && held_->stamp() == DiskFile::Stamp(size_, written_) && held_->isAt(path);
}

bool Contents::isAsStored() const {
  return bytes_.empty() && repairs_.empty() && size_ % kRecordBytes == 0;
}

Failure Contents::changed() const {
  return {"SPICE(FILEOPENFAILED)", "The file " + path_ + " has changed since it was loaded."};
}
