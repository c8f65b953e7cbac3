// What a generated routine sees of a call from JavaScript: its rows, its other arguments, and
// where its results go. A single call is one row. Nothing here knows N-API.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "kernels/kernel.h"
#include "support/caller.h"
#include "support/cell.h"
#include "support/errors.h"
#include "support/list_room.h"
#include "support/string_table.h"

// Where things stand among the slots; lib/core/engine.ts has the same figures.
constexpr size_t kOutputSlot = 48, kFoundSlot = 95, kSlots = 96;
constexpr size_t kMostColumns = 32;

// A numeric argument. With a stride of 0, all rows share it.
struct Column {
  double* first;
  size_t stride;
};

// A function of the user's. It gives nothing if that threw.
using Function = std::function<std::optional<double>(double)>;

// An argument or a result that is not a fixed number of numbers.
struct Value {
  std::string text;
  std::vector<double> numbers;
  std::vector<std::string> texts;
  KernelPointer kernel;
  Function function;
  // How a result is given. Those in typed arrays keep their bits, and may be very long.
  enum { kNumbers, kTexts, kPacked, kIntegers } form = kNumbers;
};

class Call {
 public:
  Call(Caller::Test test, void* caller) : isStopping(test), environment(caller) {}

  size_t rows = 1;
  Column in[kMostColumns];
  double* out[kMostColumns];

  const char* text(size_t k) const { return values[k].text.c_str(); }
  const char* text(size_t k, size_t row) const;
  // These throw unless there are `count`.
  double* numbers(size_t k, size_t count);
  double* packed(size_t k, size_t count);
  SpiceInt* integers(size_t k, size_t count);
  const std::vector<std::string>& lines(size_t k) const { return values[k].texts; }
  StringTable& texts(size_t k, size_t count);
  // Sorted, merged, and with room for one more interval.
  SpiceCell* window(size_t k);
  const Kernel& kernel(size_t k) const { return *values[k].kernel; }
  // A name under which CSPICE can read the kernel during this call.
  const char* kernelName(size_t k);
  const Function& function(size_t k) const { return values[k].function; }

  // Memory that lasts until the call ends. It is not cleared.
  template <class T>
  T* scratch(size_t count) {
    return static_cast<T*>(allocate(count, sizeof(T)));
  }
  // CSPICE scans a text result even when it has failed to write it.
  char* blankText(size_t length) {
    return std::fill_n(scratch<char>(length), length, '\0') - length;
  }
  template <class T>
  SpiceCell* newCell(size_t room) {
    return *keep(std::make_shared<Cell<T>>(room));
  }
  // A first guess of the room for a resulting cell.
  size_t cellRoom() const;

  // Starts a row that may look things up.
  void begin(size_t row) {
    current = row;
    stepsLeft = stepsPerCall;
  }

  void giveText(const char* text) { givenText.append(text).push_back('\0'); }
  void giveTexts(const char* table, size_t width, size_t count);
  void give(std::vector<std::string> texts);
  void give(SpiceCell* cell);
  template <class T>
  void give(const T* items, size_t count, decltype(Value::form) form = Value::kNumbers) {
    if (form == Value::kNumbers) listRoom(static_cast<double>(count));
    given.emplace_back().numbers.assign(items, items + count);
    given.back().form = form;
  }
  void givePacked(const std::vector<double>& words) {
    give(words.data(), words.size(), Value::kPacked);
  }
  void setFound(size_t row, bool isFound) { found[row] = isFound; }

  // The rest is the driver's.
  Caller::Test isStopping;
  void* environment;
  std::vector<Value> values;
  // Each text result is followed by a NUL.
  std::string givenText;
  std::vector<Value> given;
  std::uint8_t* found = nullptr;
  // `rows`, `in` and `out` describe a stretch of the batch that starts at `offset`.
  size_t offset = 0;
  size_t current = 0;
  // Use it under the lock.
  void release() { kept_.clear(); }

 private:
  void* allocate(size_t count, size_t size);
  template <class T>
  T* keep(std::shared_ptr<T> object) {
    kept_.push_back(object);
    return object.get();
  }

  std::vector<std::shared_ptr<void>> kept_;
};

enum Sharing : std::uint8_t { kShared, kEither, kEachRow };

struct Routine {
  struct Input {
    std::uint8_t width;
    Sharing sharing;
    enum Numbers : std::uint8_t { kFinite, kWhole, kAnyBits } numbers;
  };

  const char* name;
  // Returns the row at which it stopped: one that failed or is not valid, or else `call.rows`.
  size_t (*body)(Call& call);
  std::vector<Input> inputs;
  std::vector<std::uint8_t> outputs;
  // A letter for each other argument: text, row of texts, list of texts, numbers, kernel, function.
  std::string values;
  // How many of its results are texts, and whether it has a `found` flag.
  size_t textCount;
  bool hasFound;
  bool hasBatch;
};

struct Routines {
  const Routine* first;
  size_t count;
};

// In native/generated/.
std::vector<Routines> describedRoutines();

inline void expectThat(bool holds) {
  if (!holds) throw std::length_error("The addon expected arguments whose sizes agree");
}

// Zero times a number is NaN unless the number is finite.
inline bool areFinite(const double* values, size_t count) {
  double zero = 0;
  for (size_t i = 0; i < count; i++) zero *= values[i];
  return zero == zero;
}

inline bool areIntegers(const double* values, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const double value = values[i];
    if (!(value >= INT32_MIN && value <= INT32_MAX) || value != static_cast<SpiceInt>(value)) {
      return false;
    }
  }
  return true;
}

template <class From, class To>
void copyNumbers(const From* from, size_t count, To* to) {
  for (size_t i = 0; i < count; i++) to[i] = static_cast<To>(from[i]);
}
