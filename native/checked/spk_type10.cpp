// Every lookup in an SPK segment of type 10 gets its two element sets here, so this is where they
// are checked for decay. The linker takes this reader in place of NAIF's. It only moves numbers:
// NAIF's routines find them, and NAIF's evaluator makes the state.
#include <algorithm>

#include "checked/checked.h"

extern "C" {
SpiceInt return_();
// NAIF's readers of a generic segment: constants, the nearest epoch, counts, and packets.
int sgfcon_(const SpiceInt* handle, const SpiceDouble* descriptor, const SpiceInt* first,
            const SpiceInt* last, SpiceDouble* values);
int sgfrvi_(const SpiceInt* handle, const SpiceDouble* descriptor, const SpiceDouble* et,
            SpiceDouble* epoch, SpiceInt* index, SpiceInt* found);
int sgmeta_(const SpiceInt* handle, const SpiceDouble* descriptor, const SpiceInt* item,
            SpiceInt* value);
int sgfpkt_(const SpiceInt* handle, const SpiceDouble* descriptor, const SpiceInt* first,
            const SpiceInt* last, SpiceDouble* values, SpiceInt* ends);
}

namespace {

// A record is the constants and two packets. A packet is the elements, which end with their epoch,
// and four numbers for nutation that old files lack.
constexpr SpiceInt kFirst = 1, kConstants = 8, kElements = 10, kPacket = 14, kEpoch = 9;
constexpr SpiceInt kEpochCountItem = 7;

// It takes the sets on either side of `et`. Beyond the first or the last, it takes that one twice.
void readRecord(const SpiceInt* handle, const SpiceDouble* descriptor, SpiceDouble et,
                SpiceDouble* record) {
  SpiceDouble nearest = 0;
  SpiceInt index = 0, found = 0, count = 0, ends[2] = {};
  sgfcon_(handle, descriptor, &kFirst, &kConstants, record);
  sgfrvi_(handle, descriptor, &et, &nearest, &index, &found);
  const bool isPast = et > nearest;
  if (isPast) sgmeta_(handle, descriptor, &kEpochCountItem, &count);
  const SpiceInt from = isPast ? index : std::max(index - 1, kFirst);
  const SpiceInt to = isPast ? std::min(index + 1, count) : index;

  SpiceDouble *earlier = record + kConstants, *later = earlier + kPacket;
  sgfpkt_(handle, descriptor, &from, &to, earlier, ends);
  if (ends[0] == kElements) {
    std::copy_backward(earlier + kElements, earlier + 2 * kElements, later + kElements);
    for (SpiceDouble* packet : {earlier, later}) std::fill(packet + kElements, packet + kPacket, 0);
  }
  if (from == to) std::copy_n(earlier, kPacket, later);
}

}  // namespace

extern "C" int spkr10_(const SpiceInt* handle, const SpiceDouble* descriptor, const SpiceDouble* et,
                       SpiceDouble* record) {
  if (return_()) return 0;
  chkin_c("SPKR10");
  readRecord(handle, descriptor, *et, record);
  if (!errorPending) {
    const SpiceDouble *earlier = record + kConstants, *later = earlier + kPacket;
    // At the epoch of one set, the other has no weight.
    const bool areTwo = earlier[kEpoch] != later[kEpoch];
    if (!areTwo || *et != later[kEpoch]) refuseAfterDecay(*et, record, earlier);
    if (areTwo && *et != earlier[kEpoch]) refuseAfterDecay(*et, record, later);
  }
  chkout_c("SPKR10");
  return 0;
}
