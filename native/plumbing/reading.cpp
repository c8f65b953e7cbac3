// The numbers of a DAF, through a cache of its records. CSPICE's own holds 100, and searches them
// all.
#include "plumbing/reading.h"

#include <algorithm>
#include <cstdint>

#include "plumbing/copying.h"
#include "support/errors.h"

extern "C" {
SpiceInt return_();
// NAIF's readers: straight from the file, in either byte order; and through its own buffer.
int zzdafgdr_(const SpiceInt* handle, SpiceInt* record, SpiceDouble* words, SpiceInt* found);
int dafgdr_(const SpiceInt* handle, SpiceInt* record, SpiceInt* first, SpiceInt* last,
            SpiceDouble* words, SpiceInt* found);
}

namespace {

constexpr SpiceInt kRecordWords = 128;
// 32 MB, of which only what is used takes memory. When it is full, the oldest record makes way.
constexpr size_t kRecords = 32'768, kPlaces = 4 * kRecords;

struct Key {
  SpiceInt handle, record;
};
Key keys[kRecords];
alignas(64) SpiceDouble records[kRecords][kRecordWords];
size_t taken = 0;
// Where a record may be, by a hash of its key.
std::uint16_t places[kPlaces];

std::uint16_t& placeOf(SpiceInt handle, SpiceInt record) {
  return places[(static_cast<size_t>(record) + 81'007 * static_cast<size_t>(handle)) % kPlaces];
}

// Null if it is not there.
const SpiceDouble* cached(SpiceInt handle, SpiceInt record) {
  const size_t at = placeOf(handle, record);
  return at < taken && keys[at].handle == handle && keys[at].record == record ? records[at]
                                                                              : nullptr;
}

// Null if it cannot be read.
const SpiceDouble* fetched(SpiceInt handle, SpiceInt record) {
  if (const SpiceDouble* words = cached(handle, record)) return words;
  const size_t at = placeOf(handle, record) = static_cast<std::uint16_t>(taken++ % kRecords);
  keys[at] = {};
  SpiceInt found = 0;
  zzdafgdr_(&handle, &record, records[at], &found);
  if (!found || errorPending) return nullptr;
  keys[at] = {handle, record};
  return records[at];
}

void refuse(const char* code, const char* message, SpiceInt first, SpiceInt last) {
  setmsg_c(message);
  errint_c("#", first);
  errint_c("#", last);
  sigerr_c(code);
}

// What cannot be read is zeros, as in CSPICE.
void readWords(SpiceInt handle, SpiceInt first, SpiceInt last, SpiceDouble* to) {
  if (return_()) return;
  if (first <= 0)
    return refuse("SPICE(DAFNEGADDR)", "The addresses # to # do not start above 0.", first, last);
  if (first > last)
    return refuse("SPICE(DAFBEGGTEND)", "The addresses # to # run backwards.", first, last);
  for (SpiceInt at = first - 1; at < last;) {
    SpiceInt record = at / kRecordWords + 1, found = 0;
    const SpiceInt skipped = at % kRecordWords, count = std::min(kRecordWords - skipped, last - at);
    // A file that is being written has a negative handle.
    if (handle <= 0) {
      SpiceInt from = skipped + 1, until = skipped + count;
      dafgdr_(&handle, &record, &from, &until, to, &found);
    } else if (const SpiceDouble* words = fetched(handle, record)) {
      copyBytes(to, words + skipped, static_cast<size_t>(count) * sizeof *to);
      found = 1;
    }
    if (!found) std::fill_n(to, count, 0.);
    to += count;
    at += count;
  }
}

}  // namespace

void forgetRecords() { taken = 0; }

extern "C" int dafgda_(const SpiceInt* handle, const SpiceInt* first, const SpiceInt* last,
                       SpiceDouble* to) {
  // Nearly always, the words are in one record that is already here.
  const unsigned start = static_cast<unsigned>(*first) - 1,
                 count = static_cast<unsigned>(*last) - start;
  const unsigned skipped = start % kRecordWords;
  const bool isPlain = *handle > 0 && *first > 0 && count - 1 < kRecordWords - skipped &&
                       !errorPending && --stepsLeft > 0;
  const SpiceDouble* const words =
      isPlain ? cached(*handle, static_cast<SpiceInt>(start / kRecordWords + 1)) : nullptr;
  if (words) {
    copyBytes(to, words + skipped, count * sizeof *to);
  } else {
    readWords(*handle, *first, *last, to);
  }
  return 0;
}
