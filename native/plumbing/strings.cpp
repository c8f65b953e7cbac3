// Fortran's strings: each has a fixed length, and is filled out with spaces.
#include <algorithm>
#include <cstdint>
#include <string>

#include "plumbing/copying.h"
#include "support/errors.h"

namespace {

constexpr std::uint64_t kSpaces = 0x2020202020202020;

std::uint64_t eightAt(const char* text) {
  std::uint64_t bytes;
  std::memcpy(&bytes, text, sizeof bytes);
  return bytes;
}

int codeAt(const char* text, SpiceInt at) { return static_cast<unsigned char>(text[at]); }

void fill(char* text, SpiceInt from, SpiceInt length) {
  if (from < length) std::memset(text + from, ' ', static_cast<size_t>(length - from));
}

void assign(char* to, const char* from, SpiceInt room, SpiceInt length) {
  const SpiceInt count = std::max<SpiceInt>(std::min(room, length), 0);
  copyBytes(to, from, static_cast<size_t>(count));
  fill(to, count, room);
}

// The index of the first character from `at` that is no space, or the length.
SpiceInt skipSpaces(const char* text, SpiceInt at, SpiceInt length) {
  while (at + 8 <= length && eightAt(text + at) == kSpaces) at += 8;
  while (at < length && text[at] == ' ') at++;
  return at;
}

SpiceInt trimmedLength(const char* text, SpiceInt length) {
  while (length >= 8 && eightAt(text + length - 8) == kSpaces) length -= 8;
  while (length > 0 && text[length - 1] == ' ') length--;
  return std::max<SpiceInt>(length, 0);
}

inline SpiceInt compare(const char* a, const char* b, SpiceInt aLength, SpiceInt bLength) {
  const SpiceInt shared = std::min(aLength, bLength);
  if (shared > 0 && *a != *b) return codeAt(a, 0) - codeAt(b, 0);
  SpiceInt at = 0;
  while (at + 8 <= shared && eightAt(a + at) == eightAt(b + at)) at += 8;
  for (; at < shared; at++) {
    if (a[at] != b[at]) return codeAt(a, at) - codeAt(b, at);
  }
  const bool aIsLonger = aLength > bLength;
  const char* const longer = aIsLonger ? a : b;
  const SpiceInt length = std::max(aLength, bLength);
  at = skipSpaces(longer, at, length);
  if (at >= length) return 0;
  return aIsLonger ? codeAt(a, at) - ' ' : ' ' - codeAt(b, at);
}

}  // namespace

extern "C" {

void s_copy(char* to, const char* from, SpiceInt room, SpiceInt length) {
  assign(to, from, room, length);
}

SpiceInt s_cmp(const char* a, const char* b, SpiceInt aLength, SpiceInt bLength) {
  return compare(a, b, aLength, bLength);
}

// Joins pieces, any of which may lie in the result.
void s_cat(char* to, char* const* pieces, const SpiceInt* lengths, const SpiceInt* count,
           SpiceInt room) {
  bool overlaps = false;
  for (SpiceInt i = 0; i < *count; i++)
    overlaps |= pieces[i] < to + room && pieces[i] + lengths[i] > to;
  std::string aside(overlaps ? static_cast<size_t>(room) : 0, ' ');
  char* const joined = overlaps ? aside.data() : to;
  SpiceInt used = 0;
  for (SpiceInt i = 0; i < *count; i++) {
    const SpiceInt length = std::clamp<SpiceInt>(lengths[i], 0, room - used);
    copyBytes(joined + used, pieces[i], static_cast<size_t>(length));
    used += length;
  }
  if (overlaps) copyBytes(to, joined, static_cast<size_t>(used));
  fill(to, used, room);
}

SpiceInt lastnb_(const char* text, SpiceInt length) { return trimmedLength(text, length); }

SpiceInt frstnb_(const char* text, SpiceInt length) {
  const SpiceInt at = skipSpaces(text, 0, length);
  return at < length ? at + 1 : 0;
}

int ljust_(const char* from, char* to, SpiceInt length, SpiceInt room) {
  if (*from != ' ') return assign(to, from, room, length), 0;
  const SpiceInt start = skipSpaces(from, 0, length),
                 count = std::max<SpiceInt>(std::min(length - start, room), 0);
  copyForwards(to, from + start, count);
  fill(to, count, room);
  return 0;
}

int ucase_(const char* from, char* to, SpiceInt length, SpiceInt room) {
  assign(to, from, room, length);
  const SpiceInt used = trimmedLength(to, std::min(length, room));
  for (SpiceInt i = 0; i < used; i++)
    to[i] = static_cast<char>(to[i] - (to[i] >= 'a' && to[i] <= 'z') * ('a' - 'A'));
  return 0;
}

// Where a piece first stands, from `start` on. Positions count from 1.
SpiceInt pos_(const char* text, const char* piece, const SpiceInt* start, SpiceInt length,
              SpiceInt pieceLength) {
  const SpiceInt width = std::max<SpiceInt>(pieceLength, 1);
  const char first = pieceLength > 0 ? *piece : ' ';
  for (SpiceInt at = std::max<SpiceInt>(*start, 1) - 1; at <= length - width; at++) {
    if (text[at] == first && compare(text + at, piece, width, pieceLength) == 0) return at + 1;
  }
  return 0;
}

// Puts a piece in place of the positions `left` to `right`.
int zzrepsub_(const char* from, const SpiceInt* left, const SpiceInt* right, const char* piece,
              char* to, SpiceInt length, SpiceInt pieceLength, SpiceInt room) {
  if (*right < *left - 1) return 0;
  const SpiceInt before = std::clamp<SpiceInt>(*left - 1, 0, length), head = std::min(before, room);
  const SpiceInt middle = std::min(pieceLength, room - head),
                 tail = std::min(length - *right, room - head - middle);
  if (tail > 0) copyBytes(to + head + middle, from + *right, static_cast<size_t>(tail));
  copyForwards(to, from, head);
  copyForwards(to + head, piece, middle);
  fill(to, std::max<SpiceInt>(head + middle + tail, 0), room);
  return 0;
}

// A cell of strings keeps its size and its count as five bytes each, the highest first.
int enchar_(const SpiceInt* number, char* text, SpiceInt length) {
  if (errorPending) return 0;
  if (length < 5) return signalError("SPICE(INSUFFLEN)", ""), 0;
  if (*number < 0) return signalError("SPICE(OUTOFRANGE)", ""), 0;
  for (int i = 0; i < 5; i++) text[i] = static_cast<char>(std::int64_t{*number} >> (32 - 8 * i));
  return 0;
}

int dechar_(const char* text, SpiceInt* number, SpiceInt length) {
  if (errorPending) return 0;
  if (length < 5) return signalError("SPICE(INSUFFLEN)", ""), 0;
  std::uint32_t sum = 0;
  for (int i = 1; i < 5; i++) sum = sum << 8 | static_cast<std::uint32_t>(codeAt(text, i));
  *number = static_cast<SpiceInt>(sum);
  return 0;
}

}  // extern "C"
