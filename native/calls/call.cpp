#include "calls/call.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "kernels/kernel_name.h"

namespace {

// The ID that lib/formats/check-daf.ts gives a segment that is left out.
constexpr SpiceInt kHiddenId = INT32_MIN;

// Whether the intervals are finite, in order and apart, so that wnvald would change nothing.
bool isWindow(const std::vector<double>& ends) {
  double last = -HUGE_VAL;
  for (size_t i = 0; i + 1 < ends.size(); i += 2) {
    if (!(last < ends[i] && ends[i] <= ends[i + 1])) return false;
    last = ends[i + 1];
  }
  return ends.size() % 2 == 0 && last < HUGE_VAL;
}

// CSPICE inserts each interval in turn, which is only quick at the end.
void sortIntervals(std::vector<double>& ends) {
  if (ends.size() % 2 != 0 || std::is_sorted(ends.begin(), ends.end())) return;
  std::vector<std::pair<double, double>> pairs;
  for (size_t i = 0; i < ends.size(); i += 2) pairs.emplace_back(ends[i], ends[i + 1]);
  std::stable_sort(pairs.begin(), pairs.end());
  for (size_t i = 0; i < pairs.size(); i++) std::tie(ends[2 * i], ends[2 * i + 1]) = pairs[i];
}

}  // namespace

const char* Call::text(size_t k, size_t row) const {
  const std::vector<std::string>& all = values[k].texts;
  return all[all.size() == 1 ? 0 : offset + row].c_str();
}

double* Call::numbers(size_t k, size_t count) {
  expectThat(areFinite(packed(k, count), count));
  return values[k].numbers.data();
}

double* Call::packed(size_t k, size_t count) {
  std::vector<double>& list = values[k].numbers;
  expectThat(list.size() == count);
  // CSPICE takes a null pointer for a mistake, even with a count of 0.
  list.reserve(1);
  return list.data();
}

SpiceInt* Call::integers(size_t k, size_t count) {
  const double* list = numbers(k, count);
  expectThat(areIntegers(list, count));
  SpiceInt* const copy = scratch<SpiceInt>(count);
  std::transform(list, list + count, copy, [](double each) { return static_cast<SpiceInt>(each); });
  return copy;
}

StringTable& Call::texts(size_t k, size_t count) {
  expectThat(values[k].texts.size() == count);
  return *keep(std::make_shared<StringTable>(values[k].texts));
}

SpiceCell* Call::window(size_t k) {
  std::vector<double>& ends = values[k].numbers;
  const bool isValid = isWindow(ends);
  if (!isValid) {
    expectThat(areFinite(ends.data(), ends.size()));
    sortIntervals(ends);
  }
  SpiceCell* const cell = newCell<double>(ends.size() + 2);
  std::copy(ends.begin(), ends.end(), static_cast<double*>(cell->data));
  stepsLeft = kStepsPerFile;
  const auto count = static_cast<SpiceInt>(ends.size());
  if (isValid) {
    scard_c(count, cell);
  } else {
    wnvald_c(cell->size, count, cell);
  }
  throwIfFailed();
  return cell;
}

const char* Call::kernelName(size_t k) {
  return keep(std::make_shared<KernelName>(kernel(k)))->c_str();
}

size_t Call::cellRoom() const {
  size_t room = 1024;
  for (const Value& value : values) room += value.numbers.size();
  // What is read from a file or made of windows takes steps in proportion to those.
  stepsLeft = kStepsPerFile;
  return room;
}

void* Call::allocate(size_t count, size_t size) {
  if (count > (size_t{1} << 28)) {
    throw Failure{kRangeError, "the result would have more than 2^28 numbers"};
  }
  return keep(std::shared_ptr<char>(new char[count * size + 1], std::default_delete<char[]>()));
}

void Call::giveTexts(const char* table, size_t width, size_t count) {
  Value& list = given.emplace_back();
  list.form = Value::kTexts;
  for (size_t i = 0; i < count; i++) list.texts.emplace_back(table + i * width);
}

void Call::give(std::vector<std::string> texts) {
  giveTexts(nullptr, 0, 0);
  given.back().texts = std::move(texts);
}

void Call::give(SpiceCell* cell) {
  const auto count = static_cast<size_t>(cell->card);
  if (cell->dtype == SPICE_DP) return give(static_cast<const double*>(cell->data), count);
  const auto* ids = static_cast<const SpiceInt*>(cell->data);
  const size_t hidden = count > 0 && ids[0] == kHiddenId ? 1 : 0;
  give(ids + hidden, count - hidden);
}
