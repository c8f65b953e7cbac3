#pragma once

#include <SpiceUsr.h>

#include <algorithm>
#include <string>
#include <vector>

// Strings as CSPICE takes and gives them: rows of one width, each ended by NUL.
class StringTable {
 public:
  StringTable(size_t rows, size_t width) : width_(width), cells_(rows * width) {}

  explicit StringTable(const std::vector<std::string>& strings) {
    for (const std::string& text : strings) width_ = std::max(width_, text.size() + 1);
    cells_.reserve(1);
    cells_.resize(strings.size() * width_);
    for (size_t i = 0; i < strings.size(); i++) strings[i].copy(&cells_[i * width_], width_);
  }

  // One row for each line of `text`.
  static StringTable ofLines(const std::string& text) {
    std::vector<std::string> lines;
    for (size_t start = 0; start <= text.size(); start += lines.back().size() + 1) {
      lines.push_back(text.substr(start, text.find('\n', start) - start));
    }
    return StringTable(lines);
  }

  char* data() { return cells_.data(); }
  SpiceInt width() const { return static_cast<SpiceInt>(width_); }
  SpiceInt rows() const { return static_cast<SpiceInt>(cells_.size() / width_); }

  std::vector<std::string> first(size_t count) const {
    std::vector<std::string> strings;
    for (size_t i = 0; i < count; i++) strings.emplace_back(&cells_[i * width_]);
    return strings;
  }

 private:
  size_t width_ = 2;
  std::vector<char> cells_;
};

// What `fill(size, buffer)` writes into a buffer that holds `longest` characters.
template <class Fill>
std::string outputString(size_t longest, Fill fill) {
  StringTable table(1, longest + 1);
  fill(table.width(), table.data());
  return table.data();
}
