// An EK segment that is written a column at a time.
#include <algorithm>

#include "handles/handles.h"

extern "C" {
int zzekstop_(SpiceInt* top);
int zzeksdec_(SpiceInt* count);
int zzekspsh_(SpiceInt* count, SpiceInt* values);
int zzeksrd_(SpiceInt* first, SpiceInt* last, SpiceInt* values);
}

namespace {

SpiceInt scratchTop() {
  SpiceInt top = 0;
  zzekstop_(&top);
  return top;
}

void takeScratch(FastLoad& load) {
  if (load.ticket == scratchTicket) return;
  SpiceInt top = scratchTop(), count = static_cast<SpiceInt>(load.scratch.size());
  zzeksdec_(&top);
  if (count > 0) zzekspsh_(&count, load.scratch.data());
  load.ticket = ++scratchTicket;
}

void keepScratch(FastLoad& load) {
  SpiceInt first = static_cast<SpiceInt>(load.scratch.size()) + 1, top = scratchTop();
  if (errorPending || top < first) return;
  load.scratch.resize(static_cast<size_t>(top));
  zzeksrd_(&first, &top, load.scratch.data() + first - 1);
}

FastLoad& checkedLoad(SpiceInt handle, SpiceInt segno, SpiceInt rows, const SpiceInt* pointers) {
  FastLoad& load = *fileInUse(handle).fastLoad;
  if (segno != load.segno) {
    throw Failure{"SPICE(WRONGSEGMENT)",
                  "The unfinished segment is number " + std::to_string(load.segno) + "."};
  }
  if (std::equal(pointers, pointers + rows, load.pointers.begin(), load.pointers.end()))
    return load;
  throw Failure{kRangeError, "expected rcptrs to be as ekifld gave them"};
}

template <class Add>
void addColumn(SpiceInt handle, SpiceInt segno, const char* name, Add add) {
  FastLoad& load = *fileInUse(handle).fastLoad;
  load.hasColumn[static_cast<size_t>(ekColumn(handle, segno, name).index)] = true;
  takeScratch(load);
  add();
  keepScratch(load);
}

// On Windows these two types have one size, but are not the same.
const SpiceBoolean* booleans(const SpiceInt* flags) {
  return reinterpret_cast<const SpiceBoolean*>(flags);
}

}  // namespace

void beginFastLoad(SpiceInt handle, const char* table, SpiceInt ncols, SpiceInt nrows,
                   SpiceInt nameWidth, const void* names, SpiceInt declarationWidth,
                   const void* declarations, SpiceInt* segno, SpiceInt* pointers) {
  const AbruptErrors never(false);
  FastLoad load{0, {}, std::vector<bool>(static_cast<size_t>(ncols)), {}, scratchTicket - 1};
  takeScratch(load);
  ekifld_c(handle, table, ncols, nrows, nameWidth, names, declarationWidth, declarations, segno,
           pointers);
  if (errorPending) return;
  checkDeclarations(handle, load.segno = *segno);
  load.pointers.assign(pointers, pointers + nrows);
  keepScratch(load);
  fileInUse(handle).fastLoad = std::move(load);
}

void checkWholeColumn(SpiceEKDataType type, const WholeColumn& given) {
  const FastLoad& load = checkedLoad(given.handle, given.segno, given.rows, given.pointers);
  const EkColumn column = ekColumn(given.handle, given.segno, given.name);
  const std::string name = given.name;
  if (load.hasColumn[static_cast<size_t>(column.index)]) {
    throw Failure{"SPICE(CALLEDOUTOFORDER)", name + " has been added already."};
  }
  if (type != (column.dtype == SPICE_TIME ? SPICE_DP : column.dtype)) {
    throw Failure{"SPICE(WRONGDATATYPE)", name + " holds another type of value."};
  }
  std::int64_t total = 0;
  for (SpiceInt row = 0; row < given.rows; row++) {
    const SpiceInt size = column.size == SPICE_EK_VARSIZ ? given.sizes[row] : column.size;
    if (given.nulls[row] && !column.nullok) {
      throw Failure{"SPICE(BADATTRIBUTE)",
                    name + " does not take nulls, but row " + std::to_string(row) + " is one."};
    }
    if (size < (given.nulls[row] ? 0 : 1)) {
      throw Failure{"SPICE(INVALIDCOUNT)", "entszs[" + std::to_string(row) + "] is too small."};
    }
    total += size;
  }
  if (total == given.values) return;
  throw Failure{kRangeError, "expected " + std::to_string(total) +
                                 " values, counting those of null entries, but got " +
                                 std::to_string(given.values)};
}

// ekaclc_c makes room for one flag a value, and then copies one a row.
extern "C" int ekaclc_(SpiceInt* handle, SpiceInt* segno, const char* name, const char* values,
                       const SpiceInt* sizes, const SpiceInt* nulls, const SpiceInt* pointers,
                       SpiceInt* work, SpiceInt nameLength, SpiceInt width);

void addTextColumn(SpiceInt handle, SpiceInt segno, const char* name, const Lines& values,
                   const SpiceInt* sizes, const SpiceInt* nulls, const SpiceInt* pointers,
                   SpiceInt* work) {
  // CSPICE pads the texts of every other class of column by itself.
  const EkColumn column = ekColumn(handle, segno, name);
  const auto table = spaceFilled(values, isFixedCount(column) ? column.strlen : 1);
  addColumn(handle, segno, name, [&, number = segno + 1]() mutable {
    ekaclc_(&handle, &number, name, table.first.data(), sizes, nulls, pointers, work,
            lengthOf(name), table.second);
  });
}

void addNumberColumn(SpiceInt handle, SpiceInt segno, const char* name, const SpiceDouble* values,
                     const SpiceInt* sizes, const SpiceInt* nulls, const SpiceInt* pointers,
                     SpiceInt* work) {
  addColumn(handle, segno, name,
            [&] { ekacld_c(handle, segno, name, values, sizes, booleans(nulls), pointers, work); });
}

void addIntegerColumn(SpiceInt handle, SpiceInt segno, const char* name, const SpiceInt* values,
                      const SpiceInt* sizes, const SpiceInt* nulls, const SpiceInt* pointers,
                      SpiceInt* work) {
  addColumn(handle, segno, name,
            [&] { ekacli_c(handle, segno, name, values, sizes, booleans(nulls), pointers, work); });
}

void checkAllColumns(SpiceInt handle, SpiceInt segno, SpiceInt rows, const SpiceInt* pointers) {
  const std::vector<bool>& has = checkedLoad(handle, segno, rows, pointers).hasColumn;
  const auto missing = std::find(has.begin(), has.end(), false);
  if (missing == has.end()) return;
  throw Failure{
      "SPICE(CALLEDOUTOFORDER)",
      "The column at index " + std::to_string(missing - has.begin()) + " has not been added."};
}

void finishFastLoad(SpiceInt handle, SpiceInt segno, SpiceInt* pointers) {
  OpenFile& file = fileInUse(handle);
  takeScratch(*file.fastLoad);
  ekffld_c(handle, segno, pointers);
  if (!errorPending) file.fastLoad.reset();
}
