// CSPICE keeps the rows of one query. If something else has taken their place, a thread's query is
// run again, and its rows are then copied, so that two threads do not take turns at that.
#include <algorithm>

#include "handles/ek_text.h"
#include "handles/handles.h"
#include "kernels/kernel_set.h"
#include "support/exports.h"
#include "support/per_thread.h"
#include "support/string_table.h"

namespace {

constexpr SpiceInt kMessageRoom = 2 * SPICE_EK_MAXQRY;

struct Selected {
  std::string expression;
  SpiceEKDataType type;
  bool isList;
};

struct Entry {
  SpiceInt size;
  bool isNull;
  // Where its values start, among the numbers or the texts.
  size_t start;
};

struct Table {
  std::vector<Selected> columns;
  std::vector<Entry> cells;
  std::vector<double> numbers;
  Lines texts;
};

using LoadedEks = std::vector<std::pair<std::string, std::string>>;

struct Query {
  std::string text;
  LoadedEks eks;
  std::uint64_t ticket = 0, unloads = 0;
  // Of all the loaded EKs.
  double bytes = 0;
  std::int64_t steps = 0;
  std::optional<Table> copy;
  bool triedCopy = false;
};

std::optional<Query>& latest() { return perThread<std::optional<Query>>(); }

// Finds the rows, which then stand in CSPICE as this query's.
SpiceInt find(Query& query, SpiceInt room, SpiceBoolean* error, char* message) {
  double& bytes = query.bytes = 0;
  query.eks.clear();
  for (const KernelPointer& kernel : kernels().inEffect()) {
    if (kernel->type != "EK") continue;
    query.eks.emplace_back(kernel->path, kernel->version);
    bytes += static_cast<double>(kernel->contents->size());
  }
  // A join may compare every row with every other.
  const bool mayJoin = matchi_c(("." + query.text).c_str(), "*FROM*,*", '*', '%');
  const double steps = 100 * bytes * (mayJoin ? 1 + bytes / 10'000 : 1);
  stepsLeft = query.steps = stepsPerCall + static_cast<std::int64_t>(std::min(steps, 1e13));
  query.ticket = ++scratchTicket;
  query.unloads = kernels().binaries().ekUnloads();
  SpiceInt rows = 0;
  ekfind_c(query.text.c_str(), room, &rows, error, message);
  return rows;
}

SpiceInt findOrThrow(Query& query) {
  SpiceBoolean error = SPICEFALSE;
  char message[kMessageRoom] = "";
  const SpiceInt rows = find(query, sizeof message, &error, message);
  throwIfFailed();
  if (error) throw Failure{"SPICE(BADQUERY)", message};
  return rows;
}

bool holdsLists(const char* table, const char* name) {
  SpiceInt count = 0;
  ekccnt_c(table, &count);
  for (SpiceInt i = 0; i < count && !errorPending; i++) {
    char column[SPICE_EK_CSTRLN] = "";
    SpiceEKAttDsc about{};
    ekcii_c(table, i, sizeof column, column, &about);
    if (!errorPending && eqstr_c(column, name)) return about.size != 1;
  }
  return false;
}

std::vector<Selected> selection(const std::string& query) {
  constexpr SpiceInt kMost = SPICE_EK_MXCLSG;
  SpiceInt count = 0, begins[kMost], ends[kMost];
  SpiceEKDataType types[kMost];
  SpiceEKExprClass classes[kMost];
  char tables[kMost][SPICE_EK_TSTRLN], names[kMost][SPICE_EK_CSTRLN], message[kMessageRoom] = "";
  SpiceBoolean error = SPICEFALSE;
  ekpsel_c(query.c_str(), sizeof message, SPICE_EK_TSTRLN, SPICE_EK_CSTRLN, &count, begins, ends,
           types, classes, tables, names, &error, message);
  std::vector<Selected> columns;
  for (SpiceInt i = 0; i < count && !error && !errorPending; i++) {
    columns.push_back(
        {{&query[static_cast<size_t>(begins[i])], static_cast<size_t>(ends[i] - begins[i] + 1)},
         types[i],
         holdsLists(tables[i], names[i])});
  }
  throwIfFailed();
  return columns;
}

std::string readText(const Query& query, SpiceInt selidx, SpiceInt row, SpiceInt element,
                     SpiceBoolean* isNull, SpiceBoolean* found) {
  const auto read = [&](SpiceInt room, char* text) {
    ekgc_c(selidx, row, element, room, text, isNull, found);
  };
  char usual[SPICE_EK_MAXQSTR + 1] = "";
  read(sizeof usual, usual);
  if (*isNull || !*found || errorPending) return "";
  if (lastTextLength() <= SPICE_EK_MAXQSTR) return usual;
  return outputString(static_cast<size_t>(textRoom(lastTextLength(), query.bytes)), read);
}

void copyEntry(const Query& query, Table& table, SpiceInt selidx, SpiceInt row) {
  const SpiceEKDataType type = table.columns[static_cast<size_t>(selidx)].type;
  Entry cell{eknelt_c(selidx, row), false,
             type == SPICE_CHR ? table.texts.size() : table.numbers.size()};
  throwIfFailed();
  const size_t held = table.cells.size() + table.texts.size() + table.numbers.size();
  listRoom(static_cast<double>(held) + 1);
  SpiceBoolean isNull = SPICEFALSE, found = cell.size > 0;
  for (SpiceInt i = 0; i < cell.size && found && !isNull; i++) {
    // A null entry has its column's size, but takes no room. The first value shows if it is one.
    if (i == 1) {
      found = cell.size < query.bytes / (type == SPICE_CHR ? 1 : 4);
      if (!found) break;
      listRoom(static_cast<double>(held) + cell.size);
    }
    if (type == SPICE_CHR) {
      table.texts.push_back(readText(query, selidx, row, i, &isNull, &found));
    } else if (type == SPICE_INT) {
      SpiceInt value = 0;
      ekgi_c(selidx, row, i, &value, &isNull, &found);
      table.numbers.push_back(value);
    } else {
      ekgd_c(selidx, row, i, &table.numbers.emplace_back(), &isNull, &found);
    }
    throwIfFailed();
  }
  if (!found)
    throw Failure{"SPICE(DAMAGEDKERNEL)", "An entry lacks values that its size promises."};
  cell.isNull = isNull;
  table.cells.push_back(cell);
}

Table copyRows(const Query& query, SpiceInt rows) {
  Table table{selection(query.text), {}, {}, {}};
  listRoom(static_cast<double>(rows) * static_cast<double>(table.columns.size()));
  for (SpiceInt row = 0; row < rows; row++) {
    stepsLeft = query.steps;
    for (size_t i = 0; i < table.columns.size(); i++)
      copyEntry(query, table, static_cast<SpiceInt>(i), row);
  }
  return table;
}

const Entry* copied(const Query& query, SpiceInt selidx, SpiceInt row, SpiceInt element,
                    std::optional<SpiceEKDataType> type) {
  if (!query.copy || selidx < 0 || row < 0 || element < 0) return nullptr;
  const Table& table = *query.copy;
  const size_t column = static_cast<size_t>(selidx),
               at = static_cast<size_t>(row) * table.columns.size() + column;
  if (column >= table.columns.size() || at >= table.cells.size()) return nullptr;
  const SpiceEKDataType held = table.columns[column].type;
  if (type && *type != (held == SPICE_TIME ? SPICE_DP : held)) return nullptr;
  return element < table.cells[at].size ? &table.cells[at] : nullptr;
}

// The copy of a cell. Or null, and then CSPICE is ready to be asked.
const Entry* prepare(SpiceInt selidx, SpiceInt row, SpiceInt element,
                     std::optional<SpiceEKDataType> type) {
  if (!latest()) throw Failure{"SPICE(NOQUERY)", "No query stands: ekfind must succeed first."};
  Query& query = *latest();
  if (const Entry* cell = copied(query, selidx, row, element, type)) return cell;
  stepsLeft = query.steps;
  if (query.ticket == scratchTicket && query.unloads == kernels().binaries().ekUnloads())
    return nullptr;
  const LoadedEks before = query.eks;
  std::optional<Query> again = std::exchange(latest(), std::nullopt);
  const SpiceInt rows = findOrThrow(*again);
  if (again->eks != before)
    throw Failure{"SPICE(NOQUERY)", "The loaded EKs have changed. Run ekfind again."};
  Query& same = latest().emplace(std::move(*again));
  try {
    if (!std::exchange(same.triedCopy, true)) same.copy = copyRows(same, rows);
  } catch (const Failure&) {
    // The other cells can still be read one by one.
  }
  stepsLeft = same.steps;
  return nullptr;
}

template <class Number, class Get>
void fetch(Get get, SpiceEKDataType type, SpiceInt selidx, SpiceInt row, SpiceInt element,
           Number* value, SpiceBoolean* isNull, SpiceBoolean* found) {
  const AbruptErrors abrupt;
  const Entry* cell = prepare(selidx, row, element, type);
  if (cell) {
    *found = SPICETRUE;
    *isNull = cell->isNull;
    if (!*isNull)
      *value =
          static_cast<Number>(latest()->copy->numbers[cell->start + static_cast<size_t>(element)]);
  } else {
    get(selidx, row, element, value, isNull, found);
  }
  if (*isNull) *value = 0;
}

}  // namespace

void runQuery(const char* text, SpiceInt room, SpiceInt* rows, SpiceBoolean* error, char* message) {
  const AbruptErrors abrupt;
  latest().reset();
  Query query;
  query.text = text;
  *rows = find(query, room, error, message);
  if (!*error && !errorPending) latest() = std::move(query);
}

SpiceInt countElements(SpiceInt selidx, SpiceInt row) {
  const AbruptErrors abrupt;
  const Entry* cell = prepare(selidx, row, 0, std::nullopt);
  return cell ? cell->size : eknelt_c(selidx, row);
}

std::string fetchText(SpiceInt selidx, SpiceInt row, SpiceInt element, SpiceBoolean* isNull,
                      SpiceBoolean* found) {
  const AbruptErrors abrupt;
  const Entry* cell = prepare(selidx, row, element, SPICE_CHR);
  if (!cell) return readText(*latest(), selidx, row, element, isNull, found);
  *found = SPICETRUE;
  *isNull = cell->isNull;
  return *isNull ? "" : latest()->copy->texts[cell->start + static_cast<size_t>(element)];
}

void fetchNumber(SpiceInt selidx, SpiceInt row, SpiceInt element, SpiceDouble* value,
                 SpiceBoolean* isNull, SpiceBoolean* found) {
  fetch(ekgd_c, SPICE_DP, selidx, row, element, value, isNull, found);
}

void fetchInteger(SpiceInt selidx, SpiceInt row, SpiceInt element, SpiceInt* value,
                  SpiceBoolean* isNull, SpiceBoolean* found) {
  fetch(ekgi_c, SPICE_INT, selidx, row, element, value, isNull, found);
}

// For lib/addon/ek-query.ts: the columns, each cell's size or -1 if it is null, and the values.
void addEkQuery(Exports& exports) {
  exports.add("ekQuery", [](Text text) {
    const AbruptErrors abrupt;
    Query query;
    query.text = text;
    Table table = copyRows(query, findOrThrow(query));
    std::vector<std::tuple<std::string, SpiceInt, SpiceInt>> columns;
    for (const auto& [expression, type, isList] : table.columns)
      columns.emplace_back(expression, type == SPICE_CHR, isList);
    std::vector<SpiceInt> sizes;
    for (const Entry& cell : table.cells) sizes.push_back(cell.isNull ? -1 : cell.size);
    return std::tuple(columns, sizes, std::move(table.numbers), std::move(table.texts));
  });
}
