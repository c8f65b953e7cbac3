// The binary files that a handle can stand for: those the user has opened, and the loaded kernels.
// All of native/handles/ runs inside the guard.
#pragma once

#include <SpiceUsr.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "files/spice_path.h"
#include "support/errors.h"

// A DAF's summaries and names, in order.
struct Summaries {
  SpiceInt doubles = 0, integers = 0;
  // Each summary's bytes.
  std::vector<std::string> all, names;
  std::unordered_set<std::string> known;

  // Its numbers, and then its integers.
  std::vector<double> unpacked(size_t index) const;
};

// A type 14 segment, which is kept in memory until it is whole.
struct Type14 {
  std::string segid, frame;
  SpiceInt body, center, degree;
  double first, last;
  std::vector<double> coefficients, epochs;
};

// An EK segment between ekifld and ekffld.
struct FastLoad {
  SpiceInt segno;
  std::vector<SpiceInt> pointers;
  std::vector<bool> hasColumn;
  // What it has put in CSPICE's one scratch area, which any query clears.
  std::vector<SpiceInt> scratch;
  std::uint64_t ticket;
};

struct OpenFile {
  enum Role { kLoaded, kForReading, kForWriting, kScratch };

  // The user's handle, and CSPICE's. The second is 0 while the file is set aside.
  SpiceInt handle = 0, real = 0;
  Role role = kLoaded;
  // SPK, CK, PCK, DSK or EK; or for any other file, DAF or DAS.
  std::string type;
  std::string name, path;
  std::unique_ptr<SpicePath> spiceName;
  // Of a file that is only read.
  std::uint64_t bytes = 0;
  // False if its segments may not be what their descriptors say.
  bool isTrusted = true;

  // Read when needed, and forgotten at each write.
  std::optional<Summaries> summaries;
  std::optional<std::vector<SpiceDLADescr>> segments;

  std::optional<Type14> type14;
  std::optional<FastLoad> fastLoad;

  bool isDaf() const { return type != "DSK" && type != "EK" && type != "DAS"; }

  // After a failed write: closes the file, as it was before. The handle stays good.
  void setAside();
  void takeUpAgain();

 private:
  std::pair<std::uintmax_t, std::filesystem::file_time_type> stamp() const;
  std::pair<std::uintmax_t, std::filesystem::file_time_type> stampAside_;
};

// Null unless it is open or loaded.
OpenFile* findFile(SpiceInt handle);
// The file of a handle that a FileUse has given.
OpenFile& fileInUse(SpiceInt real);
OpenFile& addFile(OpenFile file);
// CSPICE must have closed it.
void forgetFile(OpenFile& file);
// Closes it, whatever state it and CSPICE are in. A pending error is lost.
void forceClose(OpenFile& file);

// What has been written stays, as it was after the last whole write.
void closeAllFiles();

// Throws if the file is loaded or open.
void refuseIfInUse(const std::string& path);
// Throws unless `isTrusted`.
void requireTrust(const OpenFile& file);
