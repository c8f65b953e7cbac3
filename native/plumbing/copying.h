// native/plumbing/ replaces routines of CSPICE that only copy, compare, trace or read. The linker
// takes these in place of the library's. test/plain-c/plumbing.cpp compares each with the original.
#pragma once

#include <SpiceUsr.h>

#include <cstring>

// As a loop from the first item would, which repeats items where it writes ahead of its reading.
template <class T>
void copyForwards(T* to, const T* from, SpiceInt count) {
  if (count <= 0) return;
  if (to <= from || to >= from + count) {
    std::memmove(to, from, static_cast<size_t>(count) * sizeof(T));
  } else {
    for (SpiceInt i = 0; i < count; i++) to[i] = from[i];
  }
}

// Short lists are the rule, and a call of the C library costs more than they do.
template <size_t Size>
void copyEnds(char* to, const char* from, size_t bytes) {
  char first[Size], last[Size];
  std::memcpy(first, from, Size);
  std::memcpy(last, from + bytes - Size, Size);
  std::memcpy(to, first, Size);
  std::memcpy(to + bytes - Size, last, Size);
}

inline void copyBytes(void* target, const void* source, size_t bytes) {
  auto* const to = static_cast<char*>(target);
  const auto* const from = static_cast<const char*>(source);
  if (bytes > 32) {
    std::memmove(to, from, bytes);
  } else if (bytes >= 16) {
    copyEnds<16>(to, from, bytes);
  } else if (bytes >= 8) {
    copyEnds<8>(to, from, bytes);
  } else if (bytes >= 4) {
    copyEnds<4>(to, from, bytes);
  } else if (bytes >= 2) {
    copyEnds<2>(to, from, bytes);
  } else if (bytes == 1) {
    *to = *from;
  }
}
