#include <algorithm>
#include <vector>

#include "plumbing/copying.h"
#include "support/errors.h"

extern "C" {

int moved_(SpiceDouble* from, SpiceInt* count, SpiceDouble* to) {
  if (*count > 0) copyBytes(to, from, static_cast<size_t>(*count) * sizeof *to);
  return 0;
}

int movei_(const SpiceInt* from, const SpiceInt* count, SpiceInt* to) {
  if (*count > 0 && (to <= from || to >= from + *count)) {
    copyBytes(to, from, static_cast<size_t>(*count) * sizeof *to);
  } else {
    copyForwards(to, from, *count);
  }
  return 0;
}

// A summary is up to 125 words: its numbers, and then its integers two to a word.
int dafus_(const SpiceDouble* summary, const SpiceInt* nd, const SpiceInt* ni, SpiceDouble* numbers,
           SpiceInt* integers) {
  // Every lookup unpacks one of this size several times.
  if (*nd == 2 && *ni == 6) {
    std::memmove(numbers, summary, 16);
    std::memmove(integers, summary + 2, 24);
    return 0;
  }
  const SpiceInt n = std::clamp<SpiceInt>(*nd, 0, 125),
                 m = std::clamp<SpiceInt>(*ni, 0, 250 - 2 * n);
  copyBytes(numbers, summary, static_cast<size_t>(n) * sizeof *numbers);
  copyBytes(integers, summary + n, static_cast<size_t>(m) * sizeof *integers);
  return 0;
}

// After an odd number of integers, CSPICE's leaves whatever an earlier call did. This leaves 0.
int dafps_(const SpiceInt* nd, const SpiceInt* ni, const SpiceDouble* numbers,
           const SpiceInt* integers, SpiceDouble* summary) {
  const SpiceInt n = std::clamp<SpiceInt>(*nd, 0, 125),
                 m = std::clamp<SpiceInt>(*ni, 0, 250 - 2 * n);
  copyBytes(summary, numbers, static_cast<size_t>(n) * sizeof *numbers);
  copyBytes(summary + n, integers, static_cast<size_t>(m) * sizeof *integers);
  if (m % 2 != 0) std::memset(reinterpret_cast<char*>(summary + n) + 4 * m, 0, 4);
  return 0;
}

// Transposes a matrix that is stored by columns. It may be its own result.
int xposeg_(const SpiceDouble* from, const SpiceInt* rows, const SpiceInt* columns,
            SpiceDouble* to) {
  const SpiceInt height = *rows, width = *columns;
  if (height < 1 || width < 1) return 0;
  std::vector<SpiceDouble> aside;
  if (from == to) from = (aside = std::vector(from, from + height * width)).data();
  for (SpiceInt i = 0; i < height; i++) {
    for (SpiceInt j = 0; j < width; j++) to[j + i * width] = from[i + j * height];
  }
  return 0;
}

// Transposes each square block of a matrix that is stored by columns. It may be its own result.
int xposbl_(const SpiceDouble* from, const SpiceInt* rows, const SpiceInt* columns,
            const SpiceInt* block, SpiceDouble* to) {
  const SpiceInt height = *rows, width = *columns, size = *block;
  if (size < 1) return signalError("SPICE(BADBLOCKSIZE)", ""), 0;
  if (height < 1) return signalError("SPICE(BADROWCOUNT)", ""), 0;
  if (width < 1) return signalError("SPICE(BADCOLUMNCOUNT)", ""), 0;
  if (width % size != 0 || height % size != 0) return signalError("SPICE(BLOCKSNOTEVEN)", ""), 0;
  for (SpiceInt left = 0; left < width; left += size) {
    for (SpiceInt corner = left * height; corner < (left + 1) * height; corner += size) {
      for (SpiceInt i = 0; i < size; i++) {
        for (SpiceInt j = 0; j <= i; j++) {
          const SpiceInt below = corner + i + j * height, above = corner + j + i * height;
          const SpiceDouble kept = from[below];
          to[below] = from[above];
          to[above] = kept;
        }
      }
    }
  }
  return 0;
}

}  // extern "C"
