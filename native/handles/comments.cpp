// dafec and dasec keep their place between calls, also after an error, and want the longest line's
// length in advance. So the comment records are read here.
#include <algorithm>

#include "handles/handles.h"

extern "C" {
int dafrcr_(SpiceInt* handle, SpiceInt* record, char* text, SpiceInt length);
int zzddhhlu_(SpiceInt* handle, const char* architecture, SpiceInt* lock, SpiceInt* unit,
              SpiceInt length);
int dasioc_(const char* action, SpiceInt* unit, SpiceInt* record, char* text, SpiceInt actionLength,
            SpiceInt length);
}

namespace {

constexpr SpiceInt kDafCharacters = 1000, kDasCharacters = 1024;
constexpr char kEndOfComments = 4;

// A NUL ends each line.
Lines linesOf(const std::string& text) {
  listRoom(static_cast<double>(std::count(text.begin(), text.end(), '\0')));
  Lines lines;
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find('\0', start), text.size());
    std::string& line = lines.emplace_back(text, start, end - start);
    line.erase(line.find_last_not_of(' ') + 1);
    start = end + 1;
  }
  return lines;
}

char* extended(std::string& text, size_t count) {
  listRoom(static_cast<double>(text.size()) / 16);
  return &text.append(count, '\0')[text.size() - count];
}

}  // namespace

Lines dafComments(SpiceInt handle) {
  SpiceInt doubles = 0, integers = 0, firstList = 0, lastList = 0, free = 0;
  char name[61] = "";
  dafrfr_c(handle, sizeof name, &doubles, &integers, name, &firstList, &lastList, &free);
  std::string text;
  for (SpiceInt record = 2; record < firstList && !errorPending; record++) {
    dafrcr_(&handle, &record, extended(text, kDafCharacters), kDafCharacters);
  }
  throwIfFailed();
  const size_t last = text.find_last_not_of('\0');
  if (last == std::string::npos) return {};
  const size_t end = text.find(kEndOfComments, last - last % kDafCharacters);
  if (end != std::string::npos) return linesOf(text.substr(0, end));
  throw Failure{"SPICE(BADCOMMENTAREA)", "The comments of " + fileInUse(handle).name +
                                             " are damaged: nothing marks their end."};
}

Lines dasComments(SpiceInt handle) {
  SpiceInt reserved = 0, reservedCharacters = 0, records = 0, characters = 0, unit = 0, lock = 0;
  char word[16] = "", name[64] = "";
  dasrfr_c(handle, sizeof word, sizeof name, word, name, &reserved, &reservedCharacters, &records,
           &characters);
  zzddhhlu_(&handle, "DAS", &lock, &unit, 3);
  throwIfFailed();
  if (characters < 0 || characters > static_cast<double>(records) * kDasCharacters) {
    throw Failure{"SPICE(BADDASCOMMENTAREA)", "The comments of " + fileInUse(handle).name +
                                                  " are damaged: their length is impossible."};
  }
  std::string text;
  for (SpiceInt record = reserved + 2; text.size() < static_cast<size_t>(characters); record++) {
    dasioc_("READ", &unit, &record, extended(text, kDasCharacters), 4, kDasCharacters);
    throwIfFailed();
  }
  return linesOf(text.substr(0, static_cast<size_t>(characters)));
}
