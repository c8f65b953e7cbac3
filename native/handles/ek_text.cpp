#include "handles/ek_text.h"

#include <algorithm>

#include "support/errors.h"

extern "C" {
using ReadOneText = int(SpiceInt* handle, SpiceInt* segment, SpiceInt* column, SpiceInt* record,
                        SpiceInt* length, char* text, SpiceInt* isNull, SpiceInt room);
ReadOneText zzekrd03_, zzekrd09_;
int zzekrd06_(SpiceInt* handle, SpiceInt* segment, SpiceInt* column, SpiceInt* record,
              SpiceInt* first, SpiceInt* last, char* texts, SpiceInt* isNull, SpiceInt* found,
              SpiceInt room);
}

namespace {

// The words of a column's descriptor, and the classes of column that hold text.
enum { kClassWord = 0, kLengthWord = 2, kColumnWords = 11 };
enum { kOneText = 3, kListOfTexts = 6, kFixedText = 9 };

SpiceInt lastLength = 0;

}  // namespace

// Replaces the routine through which a query reads any text, since only that sees its length.
// CSPICE's own reader for each class of column still does the reading.
extern "C" int zzekrsc_(SpiceInt* handle, SpiceInt* segment, SpiceInt* column, SpiceInt* record,
                        SpiceInt* element, SpiceInt* length, char* text, SpiceInt* isNull,
                        SpiceInt* found, SpiceInt room) {
  const SpiceInt kind = column[kClassWord];
  *found = kind == kOneText || kind == kFixedText;
  if (*found) {
    const auto read = kind == kOneText ? zzekrd03_ : zzekrd09_;
    read(handle, segment, column, record, length, text, isNull, room);
  } else if (kind == kListOfTexts) {
    // Its reader refuses too little room. A narrower column still tells if the value is there.
    SpiceInt narrowed[kColumnWords];
    std::copy_n(column, kColumnWords, narrowed);
    narrowed[kLengthWord] = std::min(*length = column[kLengthWord], room);
    zzekrd06_(handle, segment, narrowed, record, element, element, text, isNull, found, room);
  } else {
    setmsg_c("The column does not hold text.");
    sigerr_c("SPICE(WRONGDATATYPE)");
  }
  lastLength = *length;
  return 0;
}

SpiceInt lastTextLength() { return lastLength; }

std::optional<SpiceInt> measureText(SpiceInt handle, SpiceInt* segment, SpiceInt* column,
                                    SpiceInt record) {
  SpiceInt element = 1, length = 0, isNull = 0, found = 0;
  char first = ' ';
  zzekrsc_(&handle, segment, column, &record, &element, &length, &first, &isNull, &found, 1);
  throwIfFailed();
  return isNull ? std::nullopt : std::optional(length);
}

SpiceInt textRoom(SpiceInt length, double fileBytes) {
  if (length < 0 || length > fileBytes)
    throw Failure{"SPICE(DAMAGEDKERNEL)", "An entry's text has an impossible length."};
  // Half of the longest string that JavaScript can make.
  if (length > 1 << 28) throw Failure{kRangeError, "the text would have more than 2^28 bytes"};
  return std::max<SpiceInt>(length, 1) + 1;
}
