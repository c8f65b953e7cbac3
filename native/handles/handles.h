// What the descriptions of routines on open files name in `via`, `guard`, `measure` and `instead`.
// A `handle` here is CSPICE's, from a FileUse.
#pragma once

#include "handles/file_use.h"
#include "support/list_room.h"

using Lines = std::vector<std::string>;

inline SpiceInt lengthOf(std::string_view text) { return static_cast<SpiceInt>(text.size()); }

// comments.cpp
Lines dafComments(SpiceInt handle);
Lines dasComments(SpiceInt handle);

// daf.cpp. Each thread has its own walks, over a copy of the summaries.
const Summaries& summariesOf(OpenFile& file);
void checkDescriptor(SpiceInt handle, const SpiceDouble* descriptor);
void checkCovered(const SpiceDouble* descriptor, SpiceDouble et);
SpiceInt dafRoom(SpiceInt handle, SpiceInt first, SpiceInt last);
void walkForwards(SpiceInt handle);
void walkBackwards(SpiceInt handle);
void resumeWalk(SpiceInt handle);
void findNext(SpiceBoolean* found);
void findPrevious(SpiceBoolean* found);
void currentHandle(SpiceInt* handle);
const std::string& currentName();
std::vector<double> currentSummary();
void replaceSummary(const SpiceDouble* summary, SpiceInt words);

// segments.cpp: what some writers do not check, or find out too late.
void checkRising(const SpiceDouble* epochs, SpiceInt n);
void beginType14(SpiceInt handle, const char* segid, SpiceInt body, SpiceInt center,
                 const char* frame, SpiceDouble first, SpiceDouble last, SpiceInt degree);
void addToType14(SpiceInt handle, const SpiceDouble* coefficients, SpiceInt count,
                 const SpiceDouble* epochs, SpiceInt n);
void finishType14(SpiceInt handle);

// das.cpp
enum DasType { kCharacters, kDoubles, kIntegers };
SpiceInt dasRoom(SpiceInt handle, DasType type, SpiceInt first, SpiceInt last);
Lines readCharacters(SpiceInt handle, SpiceInt first, SpiceInt last, SpiceInt bpos, SpiceInt epos);
// These take `count` characters from `rows`, filled out with spaces.
void addCharacters(SpiceInt handle, SpiceInt count, SpiceInt bpos, SpiceInt epos,
                   const Lines& rows);
void updateCharacters(SpiceInt handle, SpiceInt first, SpiceInt last, SpiceInt bpos, SpiceInt epos,
                      const Lines& rows);
void checkDlaSegment(SpiceInt handle, const SpiceDLADescr& descriptor);

// dsk.cpp
void checkPlateModel(SpiceInt handle, const SpiceDLADescr& descriptor);
void checkPlates(SpiceInt nv, SpiceInt np, const SpiceInt plates[][3]);
// What suffices for each of dskmi2's two lists, and for its workspace.
SpiceInt indexRoom(SpiceInt nv, const SpiceDouble vertices[][3], SpiceInt np,
                   const SpiceInt plates[][3], SpiceDouble fineScale, SpiceInt coarseScale);
void checkIndex(SpiceInt nv, const SpiceDouble vertices[][3], SpiceInt np,
                const SpiceInt plates[][3], const SpiceDouble* doubles, const SpiceInt* integers,
                SpiceInt size);

// ek_entries.cpp
struct EkColumn : SpiceEKAttDsc {
  SpiceInt index, rows;
};
inline bool isFixedCount(const SpiceEKAttDsc& column) { return column.cclass >= 7; }
EkColumn ekColumn(SpiceInt handle, SpiceInt segno, const char* name);
// Throws if a value would be cut.
void checkWidths(const EkColumn& column, const Lines& values);
void checkDeclarations(SpiceInt handle, SpiceInt segno);
void checkHasRecords(SpiceInt handle, SpiceInt segno);
void beginEkSegment(SpiceInt handle, const char* table, SpiceInt ncols, SpiceInt nameWidth,
                    const void* names, SpiceInt declarationWidth, const void* declarations,
                    SpiceInt* segno);
// A null entry may be given empty, and is then filled out to this size.
SpiceInt checkedEntrySize(SpiceInt handle, SpiceInt segno, const char* column, SpiceInt count,
                          bool isNull);
// Strings as Fortran takes them. CSPICE's C functions would allocate that, and leak it in an error.
std::pair<std::string, SpiceInt> spaceFilled(const Lines& values, SpiceInt leastWidth = 1);
using PutTexts = int(SpiceInt* handle, SpiceInt* segno, SpiceInt* recno, const char* column,
                     SpiceInt* count, const char* values, SpiceInt* isNull, SpiceInt columnLength,
                     SpiceInt width);
extern "C" PutTexts ekacec_, ekucec_;
void putTexts(PutTexts put, SpiceInt handle, SpiceInt segno, SpiceInt recno, const char* column,
              Lines values, SpiceBoolean isNull);
template <class Put, class Number>
void putNumbers(Put put, SpiceInt handle, SpiceInt segno, SpiceInt recno, const char* column,
                const Number* values, SpiceInt count, SpiceBoolean isNull) {
  std::vector<Number> entry(values, values + count);
  entry.resize(static_cast<size_t>(checkedEntrySize(handle, segno, column, count, isNull)));
  put(handle, segno, recno, column, static_cast<SpiceInt>(entry.size()), entry.data(), isNull);
}
SpiceInt entryRoom(SpiceInt handle, SpiceInt segno, SpiceInt recno, const char* column);
Lines readTexts(SpiceInt handle, SpiceInt segno, SpiceInt recno, const char* column,
                SpiceBoolean* isNull);

// ek_fast_load.cpp
// Who last used CSPICE's one scratch area: a query or a fast load, each with a ticket of its own.
inline std::uint64_t scratchTicket = 0;
void beginFastLoad(SpiceInt handle, const char* table, SpiceInt ncols, SpiceInt nrows,
                   SpiceInt nameWidth, const void* names, SpiceInt declarationWidth,
                   const void* declarations, SpiceInt* segno, SpiceInt* pointers);
struct WholeColumn {
  SpiceInt handle, segno;
  const char* name;
  SpiceInt values, rows;
  const SpiceInt* sizes;
  const SpiceInt* nulls;
  const SpiceInt* pointers;
};
void checkWholeColumn(SpiceEKDataType type, const WholeColumn& given);
void addTextColumn(SpiceInt handle, SpiceInt segno, const char* name, const Lines& values,
                   const SpiceInt* sizes, const SpiceInt* nulls, const SpiceInt* pointers,
                   SpiceInt* work);
void addNumberColumn(SpiceInt handle, SpiceInt segno, const char* name, const SpiceDouble* values,
                     const SpiceInt* sizes, const SpiceInt* nulls, const SpiceInt* pointers,
                     SpiceInt* work);
void addIntegerColumn(SpiceInt handle, SpiceInt segno, const char* name, const SpiceInt* values,
                      const SpiceInt* sizes, const SpiceInt* nulls, const SpiceInt* pointers,
                      SpiceInt* work);
void checkAllColumns(SpiceInt handle, SpiceInt segno, SpiceInt rows, const SpiceInt* pointers);
void finishFastLoad(SpiceInt handle, SpiceInt segno, SpiceInt* pointers);

// ek_query.cpp. Each thread has its own latest query.
void runQuery(const char* query, SpiceInt room, SpiceInt* rows, SpiceBoolean* error, char* message);
SpiceInt countElements(SpiceInt selidx, SpiceInt row);
std::string fetchText(SpiceInt selidx, SpiceInt row, SpiceInt element, SpiceBoolean* isNull,
                      SpiceBoolean* found);
void fetchNumber(SpiceInt selidx, SpiceInt row, SpiceInt element, SpiceDouble* value,
                 SpiceBoolean* isNull, SpiceBoolean* found);
void fetchInteger(SpiceInt selidx, SpiceInt row, SpiceInt element, SpiceInt* value,
                  SpiceBoolean* isNull, SpiceBoolean* found);
