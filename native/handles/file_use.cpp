#include "handles/file_use.h"

#include <exception>

#include "plumbing/tracing.h"

namespace {

// No reading routine takes more for each byte of its file.
constexpr std::int64_t kStepsPerByte = 50;

OpenFile& checked(SpiceInt handle, const std::string& type, FileUse::Access access) {
  const auto refusal = [&](const char* code, const std::string& why) {
    return Failure{code, "Handle " + std::to_string(handle) + " " + why};
  };
  OpenFile* const file = findFile(handle);
  if (!file) throw refusal("SPICE(NOSUCHHANDLE)", "is not that of an open file.");
  if (file->role == OpenFile::kLoaded && access != FileUse::kRead) {
    throw refusal("SPICE(NOSUCHHANDLE)", "is that of the loaded kernel " + file->name +
                                             ", which can only be read, or closed by unload.");
  }
  if (type != file->type && type != (file->isDaf() ? "DAF" : "DAS")) {
    throw refusal("SPICE(INVALIDFILETYPE)", "is that of " + file->name + ", whose type is " +
                                                file->type + ", not " + type + ".");
  }
  if (access == FileUse::kRead || access == FileUse::kClose) return *file;
  if (file->role == OpenFile::kForReading) {
    throw refusal(file->isDaf() ? "SPICE(DAFINVALIDACCESS)" : "SPICE(DASINVALIDACCESS)",
                  "is that of " + file->name + ", which is open for reading only.");
  }
  if (file->fastLoad.has_value() == (access == FileUse::kFastLoad)) return *file;
  throw refusal("SPICE(CALLEDOUTOFORDER)",
                file->fastLoad ? "has a segment from ekifld that needs ekffld first."
                               : "has no unfinished segment from ekifld.");
}

}  // namespace

FileUse::FileUse(SpiceInt handle, const char* type, Access access)
    : file(checked(handle, type, access)),
      access_(access),
      exceptions_(std::uncaught_exceptions()) {
  const bool isWritable = file.role >= OpenFile::kForWriting;
  if (access == kClose) {
    dropsSegment_ = file.type14 || file.fastLoad;
    if (file.fastLoad && file.role == OpenFile::kForWriting) file.setAside();
  } else if (type == std::string_view("EK") || type == std::string_view("DSK")) {
    requireTrust(file);
  }
  if (file.real == 0) file.takeUpAgain();
  if (type == std::string_view("EK") && access <= kWrite) abrupt_.emplace();
  stepsLeft = isWritable ? kStepsPerFile
                         : stepsPerCall + kStepsPerByte * static_cast<std::int64_t>(file.bytes);
}

FileUse::~FileUse() {
  abrupt_.reset();
  if (access_ == kRead || !hasBegun_) return;
  file.summaries.reset();
  file.segments.reset();
  if (errorPending || std::uncaught_exceptions() > exceptions_) {
    undo();
  } else if (access_ == kClose) {
    finishClose();
  } else {
    finishWrite();
  }
}

// The file on disk is whole after each call, so that no later mishap can take from it.
void FileUse::finishWrite() {
  if (access_ == kWriteWords) file.isTrusted = false;
  if (file.role == OpenFile::kScratch) return;
  try {
    if (!file.isDaf()) daswbr_c(file.real);
  } catch (const Fault& fault) {
    signalError("SPICE(FILEWRITEFAILED)", fault.cause.c_str());
    clearTrace();
  }
  file.spiceName->journal->flush();
  if (errorPending) {
    undo();
  } else if (!file.fastLoad) {
    file.spiceName->journal->commit();
  }
}

void FileUse::finishClose() {
  const std::string message =
      file.name + " is closed, without the segment that was never finished.";
  forgetFile(file);
  if (dropsSegment_) signalError("SPICE(UNFINISHEDSEGMENT)", message.c_str());
}

void FileUse::undo() {
  if (file.role != OpenFile::kForWriting) return;
  std::optional<Failure> failure;
  if (errorPending) failure = takeFailure();
  if (failure && file.fastLoad) failure->message += " The segment from ekifld is dropped.";
  file.setAside();
  if (failure) signalError(*failure);
}
