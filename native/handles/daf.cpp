// Every lookup moves CSPICE's own place in a DAF, so users' walks never use that.
#include <algorithm>
#include <cstring>
#include <map>

#include "handles/handles.h"
#include "support/exports.h"
#include "support/per_thread.h"

extern "C" int dafgdr_(SpiceInt* handle, SpiceInt* record, SpiceInt* first, SpiceInt* last,
                       SpiceDouble* data, SpiceInt* found);

namespace {

constexpr SpiceInt kRecordWords = 128;
constexpr std::int64_t kBeforeFirst = -1, kAfterLast = INT64_MAX;

// By the user's handles.
struct Walks {
  std::map<SpiceInt, std::int64_t> places;
  SpiceInt walked = 0;
};

std::string bytesOf(const SpiceDouble* words, size_t count) {
  return {reinterpret_cast<const char*>(words), count * sizeof *words};
}

void startWalk(SpiceInt handle, std::int64_t place) {
  auto& [places, walked] = perThread<Walks>();
  for (auto entry = places.begin(); entry != places.end();) {
    entry = findFile(entry->first) ? std::next(entry) : places.erase(entry);
  }
  places[walked = fileInUse(handle).handle] = place;
}

SpiceInt walkedHandle() {
  if (const SpiceInt walked = perThread<Walks>().walked) return walked;
  throw Failure{"SPICE(DAFNOSEARCH)", "No walk has begun. Call dafbfs or dafbbs first."};
}

struct Walk {
  explicit Walk(FileUse::Access access = FileUse::kRead) : use(walkedHandle(), "DAF", access) {}

  bool step(int direction) {
    place = std::clamp(std::min(place, count) + direction, kBeforeFirst, count);
    return place > kBeforeFirst && place < count;
  }

  size_t current() const {
    if (place > kBeforeFirst && place < count) return static_cast<size_t>(place);
    throw Failure{"SPICE(NOCURRENTARRAY)", "The walk is not at a segment of " + use.file.name +
                                               ". daffna or daffpa must have found one."};
  }

  FileUse use;
  const Summaries& summaries = summariesOf(use.file);
  const std::int64_t count = static_cast<std::int64_t>(summaries.all.size());
  std::int64_t& place = perThread<Walks>().places[use.file.handle];
};

}  // namespace

std::vector<double> Summaries::unpacked(size_t index) const {
  std::vector<double> numbers(static_cast<size_t>(doubles));
  std::vector<SpiceInt> whole(static_cast<size_t>(integers));
  const size_t split = numbers.size() * sizeof(double);
  all[index].copy(reinterpret_cast<char*>(numbers.data()), split);
  all[index].copy(reinterpret_cast<char*>(whole.data()), whole.size() * sizeof(SpiceInt), split);
  numbers.insert(numbers.end(), whole.begin(), whole.end());
  return numbers;
}

const Summaries& summariesOf(OpenFile& file) {
  if (file.summaries) return *file.summaries;
  Summaries read;
  dafhsf_c(file.real, &read.doubles, &read.integers);
  const auto words = static_cast<size_t>(read.doubles + (read.integers + 1) / 2);
  dafbfs_c(file.real);
  for (SpiceBoolean found = SPICEFALSE; daffna_c(&found), found && !errorPending;) {
    SpiceDouble summary[kRecordWords];
    char name[1001] = "";
    dafgs_c(summary);
    dafgn_c(static_cast<SpiceInt>(8 * words + 1), name);
    throwIfFailed();
    read.known.insert(read.all.emplace_back(bytesOf(summary, words)));
    read.names.emplace_back(name);
  }
  throwIfFailed();
  return file.summaries.emplace(std::move(read));
}

void checkDescriptor(SpiceInt handle, const SpiceDouble* descriptor) {
  OpenFile& file = fileInUse(handle);
  requireTrust(file);
  // The loader gives a segment that it leaves out a span that runs backwards.
  const bool isKnown = summariesOf(file).known.count(bytesOf(descriptor, 5)) > 0;
  if (isKnown && descriptor[0] <= descriptor[1]) return;
  throw Failure{"SPICE(INVALIDDESCRIPTOR)",
                "The descriptor is not that of a usable segment of " + file.name +
                    ". Keep it in its Float64Array: a plain array or JSON can lose its bits."};
}

void checkCovered(const SpiceDouble* descriptor, SpiceDouble et) {
  if (et >= descriptor[0] && et <= descriptor[1]) return;
  setmsg_c("The time # is outside the segment, which covers # to #.");
  for (const double time : {et, descriptor[0], descriptor[1]}) errdp_c("#", time);
  sigerr_c("SPICE(TIMEOUTOFBOUNDS)");
}

// CSPICE gives zeros for what lies past the end.
SpiceInt dafRoom(SpiceInt handle, SpiceInt first, SpiceInt last) {
  if (first < 1 || last < first) return 1;
  SpiceInt record = (last - 1) / kRecordWords + 1, word = 1, found = 0;
  SpiceDouble value = 0;
  dafgdr_(&handle, &record, &word, &word, &value, &found);
  throwIfFailed();
  if (found) return listRoom(last - first + 1);
  throw Failure{"SPICE(DAFNOSUCHADDR)", "The address " + std::to_string(last) +
                                            " is past the end of " + fileInUse(handle).name + "."};
}

void walkForwards(SpiceInt handle) { startWalk(handle, kBeforeFirst); }
void walkBackwards(SpiceInt handle) { startWalk(handle, kAfterLast); }

void resumeWalk(SpiceInt handle) {
  auto& [places, walked] = perThread<Walks>();
  const OpenFile& file = fileInUse(handle);
  if (places.count(file.handle) == 0) {
    throw Failure{"SPICE(DAFNOSEARCH)", "No walk has begun in " + file.name + "."};
  }
  walked = file.handle;
}

void findNext(SpiceBoolean* found) { *found = Walk().step(1); }
void findPrevious(SpiceBoolean* found) { *found = Walk().step(-1); }
void currentHandle(SpiceInt* handle) { *handle = Walk().use.file.handle; }

const std::string& currentName() {
  const Walk walk;
  return walk.summaries.names[walk.current()];
}

std::vector<double> currentSummary() {
  const Walk walk;
  const std::string& bytes = walk.summaries.all[walk.current()];
  std::vector<double> words(bytes.size() / sizeof(double));
  std::memcpy(words.data(), bytes.data(), bytes.size());
  return words;
}

void replaceSummary(const SpiceDouble* summary, SpiceInt words) {
  Walk walk(FileUse::kWrite);
  const std::string old = walk.summaries.all[walk.current()];
  if (static_cast<size_t>(words) * sizeof *summary < old.size()) {
    throw Failure{kRangeError, "expected sum to have the " +
                                   std::to_string(old.size() / sizeof *summary) +
                                   " numbers of this file's summaries"};
  }
  OpenFile& file = walk.use.file;
  if (file.type != "DAF") {
    // The integers that say how the segment is laid out.
    const size_t at = file.type == "SPK" ? 28 : 24, length = file.type == "CK" ? 8 : 4;
    file.isTrusted &= bytesOf(summary, 5).compare(at, length, old, at, length) == 0;
  }
  walk.use.begin();
  dafbfs_c(file.real);
  SpiceBoolean found = SPICEFALSE;
  for (size_t i = 0; i <= walk.current(); i++) daffna_c(&found);
  dafrs_c(summary);
}

void addSummaries(Exports& exports) {
  exports.add("summaries", [](SpiceInt handle) {
    const FileUse use(handle, "DAF", FileUse::kRead);
    const Summaries& read = summariesOf(use.file);
    std::vector<std::tuple<std::string, std::vector<double>>> all;
    for (size_t i = 0; i < read.all.size(); i++) all.emplace_back(read.names[i], read.unpacked(i));
    return all;
  });
}
