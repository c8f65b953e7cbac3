#include <algorithm>
#include <cstring>
#include <utility>

#include "handles/handles.h"

namespace {

void checkColumns(SpiceInt bpos, SpiceInt epos) {
  if (bpos >= 0 && bpos <= epos) return;
  throw Failure{"SPICE(BADSUBSTRINGBOUNDS)", "bpos must be from 0 to epos."};
}

// The characters as one row, which also avoids dasudc's mistake with a bpos above 0.
std::string joined(std::int64_t count, SpiceInt bpos, SpiceInt epos, const Lines& rows) {
  checkColumns(bpos, epos);
  const auto start = static_cast<size_t>(bpos), width = static_cast<size_t>(epos - bpos) + 1;
  if (count > static_cast<std::int64_t>(width * rows.size())) {
    throw Failure{kRangeError, "expected data to have " + std::to_string(count) +
                                   " characters between bpos and epos, but it has " +
                                   std::to_string(width * rows.size())};
  }
  std::string all(static_cast<size_t>(listRoom(static_cast<double>(count))), ' ');
  for (size_t row = 0; row * width < all.size(); row++) {
    if (rows[row].size() > start)
      rows[row].copy(&all[row * width], std::min(width, all.size() - row * width), start);
  }
  return all;
}

const std::vector<SpiceDLADescr>& segmentsOf(OpenFile& file) {
  if (file.segments) return *file.segments;
  std::vector<SpiceDLADescr> all;
  SpiceDLADescr next{};
  SpiceBoolean found = SPICEFALSE;
  dlabfs_c(file.real, &next, &found);
  // Segments lie in the order of their list, so a link backwards can only be a loop.
  for (SpiceInt link = 0; found && !errorPending;) {
    all.push_back(next);
    if (next.fwdptr <= std::exchange(link, next.fwdptr)) break;
    dlafns_c(file.real, &all.back(), &next, &found);
  }
  throwIfFailed();
  return file.segments.emplace(std::move(all));
}

}  // namespace

SpiceInt dasRoom(SpiceInt handle, DasType type, SpiceInt first, SpiceInt last) {
  SpiceInt ends[3] = {};
  daslla_c(handle, &ends[kCharacters], &ends[kDoubles], &ends[kIntegers]);
  throwIfFailed();
  if (first >= 1 && first <= last && last <= ends[type]) return listRoom(last - first + 1);
  throw Failure{"SPICE(DASNOSUCHADDRESS)",
                "The addresses " + std::to_string(first) + " to " + std::to_string(last) +
                    " are not a range within the file's 1 to " + std::to_string(ends[type]) + "."};
}

Lines readCharacters(SpiceInt handle, SpiceInt first, SpiceInt last, SpiceInt bpos, SpiceInt epos) {
  checkColumns(bpos, epos);
  const SpiceInt count = dasRoom(handle, kCharacters, first, last);
  const auto width = static_cast<size_t>(epos - bpos) + 1;
  listRoom((count / static_cast<double>(width) + 1) * bpos);
  std::string all(static_cast<size_t>(count), ' ');
  dasrdc_c(handle, first, last, 0, count - 1, count, all.data());
  Lines rows;
  for (size_t at = 0; at < all.size(); at += width) {
    rows.push_back(std::string(static_cast<size_t>(bpos), ' ') + all.substr(at, width));
  }
  return rows;
}

void addCharacters(SpiceInt handle, SpiceInt count, SpiceInt bpos, SpiceInt epos,
                   const Lines& rows) {
  const std::string all = joined(count, bpos, epos, rows);
  if (count > 0) dasadc_c(handle, count, 0, count - 1, count, all.data());
}

void updateCharacters(SpiceInt handle, SpiceInt first, SpiceInt last, SpiceInt bpos, SpiceInt epos,
                      const Lines& rows) {
  const SpiceInt count = dasRoom(handle, kCharacters, first, last);
  dasudc_c(handle, first, last, 0, count - 1, count, joined(count, bpos, epos, rows).data());
}

void checkDlaSegment(SpiceInt handle, const SpiceDLADescr& descriptor) {
  OpenFile& file = fileInUse(handle);
  const auto& all = segmentsOf(file);
  const auto isIt = [&](const SpiceDLADescr& each) {
    return std::memcmp(&each, &descriptor, sizeof each) == 0;
  };
  if (std::any_of(all.begin(), all.end(), isIt)) return;
  throw Failure{"SPICE(INVALIDDESCRIPTOR)",
                "The descriptor is not that of a segment of " + file.name + "."};
}
