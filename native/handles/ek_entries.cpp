// An EK's columns, and their entries one record at a time.
#include <algorithm>

#include "handles/ek_text.h"
#include "handles/handles.h"
#include "support/string_table.h"

extern "C" {
int zzeksdsc_(SpiceInt* handle, SpiceInt* segno, SpiceInt* segment);
int zzekcdsc_(SpiceInt* handle, SpiceInt* segment, const char* name, SpiceInt* column,
              SpiceInt length);
int zzektrdp_(SpiceInt* handle, SpiceInt* tree, SpiceInt* key, SpiceInt* pointer);
SpiceInt zzekesiz_(SpiceInt* handle, SpiceInt* segment, SpiceInt* column, SpiceInt* pointer);
}

namespace {

// Classes 1 to 3 hold one value, 4 to 6 a list, and 7 to 9 one value in a segment of fixed size.
bool holdsLists(const SpiceEKAttDsc& column) { return column.cclass >= 4 && column.cclass <= 6; }

// In a segment of fixed size, a text must fit in one page. CSPICE divides by zero otherwise.
constexpr SpiceInt kLongestFixedText = 1014;

// What is wrong with a declaration, as the rest of a sentence; or null.
const char* faultOf(const SpiceEKAttDsc& column) {
  const auto within = [](SpiceInt size) {
    return size == SPICE_EK_VARSIZ || (size >= 1 && size <= kMostInList);
  };
  if (!within(column.size)) return " must have a size from 1 to 2^24.";
  if (column.dtype != SPICE_CHR) return nullptr;
  if (!within(column.strlen)) return " must have strings of 1 to 2^24 characters.";
  if (column.strlen == SPICE_EK_VARSIZ && (holdsLists(column) || isFixedCount(column)))
    return " cannot be CHARACTER*(*), because it holds lists or has FIXED_COUNT. Give a length.";
  if (isFixedCount(column) && column.strlen > kLongestFixedText)
    return " has FIXED_COUNT, so its strings may have at most 1,014 characters.";
  return nullptr;
}

SpiceEKSegSum summaryOf(SpiceInt handle, SpiceInt segno) {
  SpiceEKSegSum summary{};
  ekssum_c(handle, segno, &summary);
  throwIfFailed();
  return summary;
}

// A column as CSPICE's readers and writers find it. In a damaged file, ekssum could say otherwise.
struct Descriptors {
  Descriptors(SpiceInt handle, SpiceInt segno, const char* name) {
    // The Fortran counts from 1.
    zzeksdsc_(&handle, &++segno, segment);
    throwIfFailed();
    zzekcdsc_(&handle, segment, name, column, lengthOf(name));
    throwIfFailed();
  }

  // A segment's seventh word is the tree of its records.
  SpiceInt record(SpiceInt handle, SpiceInt recno) {
    SpiceInt pointer = 0;
    zzektrdp_(&handle, &segment[6], &++recno, &pointer);
    throwIfFailed();
    return pointer;
  }

  SpiceInt segment[24] = {}, column[11] = {};
};

}  // namespace

EkColumn ekColumn(SpiceInt handle, SpiceInt segno, const char* name) {
  const SpiceEKSegSum summary = summaryOf(handle, segno);
  const auto isIt = [&](const char* other) { return eqstr_c(other, name); };
  if (std::none_of(summary.cnames, summary.cnames + summary.ncols, isIt)) {
    throw Failure{"SPICE(NOCOLUMN)",
                  "Segment " + std::to_string(segno) + " has no column " + name + "."};
  }
  // A column's ninth word is its place, from 1.
  const SpiceInt index = Descriptors(handle, segno, name).column[8] - 1;
  return {summary.cdescrs[index], index, summary.nrows};
}

void checkWidths(const EkColumn& column, const Lines& values) {
  if (column.dtype != SPICE_CHR || column.strlen == SPICE_EK_VARSIZ) return;
  const auto width = static_cast<size_t>(column.strlen);
  for (const std::string& value : values) {
    if (value.find_last_not_of(' ') + 1 <= width) continue;
    throw Failure{kRangeError, "expected each of cvals to have at most " + std::to_string(width) +
                                   " bytes, which is all that the column keeps"};
  }
}

// CSPICE takes these, and later cannot read the segment.
void checkDeclarations(SpiceInt handle, SpiceInt segno) {
  const SpiceEKSegSum summary = summaryOf(handle, segno);
  for (SpiceInt i = 0; i < summary.ncols; i++) {
    const SpiceEKAttDsc& column = summary.cdescrs[i];
    const std::string name = summary.cnames[i];
    if (const char* fault = faultOf(column)) throw Failure{"SPICE(BADCOLUMNDECL)", name + fault};
    const auto isSame = [&](const char* other) { return eqstr_c(other, name.c_str()); };
    if (std::any_of(summary.cnames, summary.cnames + i, isSame)) {
      throw Failure{"SPICE(INVALIDNAME)", "Two columns are named " + name + "."};
    }
  }
}

void checkHasRecords(SpiceInt handle, SpiceInt segno) {
  if (!isFixedCount(summaryOf(handle, segno).cdescrs[0])) return;
  throw Failure{"SPICE(NOTSUPPORTED)", "A segment of FIXED_COUNT columns cannot be changed."};
}

void beginEkSegment(SpiceInt handle, const char* table, SpiceInt ncols, SpiceInt nameWidth,
                    const void* names, SpiceInt declarationWidth, const void* declarations,
                    SpiceInt* segno) {
  const AbruptErrors never(false);
  ekbseg_c(handle, table, ncols, nameWidth, names, declarationWidth, declarations, segno);
  if (!errorPending) checkDeclarations(handle, *segno);
}

SpiceInt checkedEntrySize(SpiceInt handle, SpiceInt segno, const char* name, SpiceInt count,
                          bool isNull) {
  checkHasRecords(handle, segno);
  const EkColumn column = ekColumn(handle, segno, name);
  if (isNull) return std::max<SpiceInt>(column.size, 1);
  if (count == column.size || (column.size == SPICE_EK_VARSIZ && count > 0)) return count;
  const std::string size = column.size > 0 ? std::to_string(column.size) : "at least 1";
  throw Failure{"SPICE(INVALIDCOUNT)", std::string("An entry of ") + name + " has a size of " +
                                           size + ", not " + std::to_string(count) + "."};
}

std::pair<std::string, SpiceInt> spaceFilled(const Lines& values, SpiceInt leastWidth) {
  // One space more than the longest: ekaclc can drop the last character of a row that it pads.
  auto width = static_cast<size_t>(leastWidth);
  for (const std::string& value : values) width = std::max(width, value.size() + 1);
  if (static_cast<double>(width) * static_cast<double>(values.size() + 1) > INT32_MAX) {
    throw Failure{kRangeError,
                  "cvals would take more than 2^31 bytes, with each as long as the longest"};
  }
  std::string table(width * (values.size() + 1), ' ');
  for (size_t i = 0; i < values.size(); i++) values[i].copy(&table[i * width], width);
  return {std::move(table), static_cast<SpiceInt>(width)};
}

void putTexts(PutTexts put, SpiceInt handle, SpiceInt segno, SpiceInt recno, const char* column,
              Lines values, SpiceBoolean isNull) {
  SpiceInt count =
      checkedEntrySize(handle, segno, column, static_cast<SpiceInt>(values.size()), isNull);
  values.resize(isNull ? 0 : values.size());
  checkWidths(ekColumn(handle, segno, column), values);
  const auto [table, width] = spaceFilled(values);
  SpiceInt null = isNull;
  put(&handle, &++segno, &++recno, column, &count, table.data(), &null, lengthOf(column), width);
}

SpiceInt entryRoom(SpiceInt handle, SpiceInt segno, SpiceInt recno, const char* name) {
  const EkColumn column = ekColumn(handle, segno, name);
  if (recno < 0 || recno >= column.rows) {
    throw Failure{"SPICE(INDEXOUTOFRANGE)", "There is no record " + std::to_string(recno) +
                                                " among the segment's " +
                                                std::to_string(column.rows) + "."};
  }
  if (!holdsLists(column)) return 1;
  Descriptors found(handle, segno, name);
  SpiceInt pointer = found.record(handle, recno);
  const SpiceInt size = zzekesiz_(&handle, found.segment, found.column, &pointer);
  throwIfFailed();
  if (size >= 1) return listRoom(size);
  throw Failure{"SPICE(DAMAGEDKERNEL)", "The entry's size is impossible."};
}

Lines readTexts(SpiceInt handle, SpiceInt segno, SpiceInt recno, const char* name,
                SpiceBoolean* isNull) {
  const SpiceInt room = entryRoom(handle, segno, recno, name);
  const EkColumn column = ekColumn(handle, segno, name);
  SpiceInt width = kLongestFixedText + 1;
  if (column.dtype == SPICE_CHR && !isFixedCount(column)) {
    Descriptors found(handle, segno, name);
    const auto length =
        measureText(handle, found.segment, found.column, found.record(handle, recno));
    *isNull = !length;
    if (*isNull) return {};
    SpiceInt characters = 0, doubles = 0, integers = 0;
    daslla_c(handle, &characters, &doubles, &integers);
    width = textRoom(*length, characters);
  }
  listRoom(room / 16. * width);
  StringTable table(static_cast<size_t>(room), static_cast<size_t>(width));
  SpiceInt count = 0;
  ekrcec_c(handle, segno, recno, name, width, &count, table.data(), isNull);
  throwIfFailed();
  Lines values = table.first(*isNull ? 0 : static_cast<size_t>(count));
  for (std::string& value : values) value.erase(value.find_last_not_of(' ') + 1);
  return values;
}
