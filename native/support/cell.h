#pragma once

#include <SpiceUsr.h>

#include <memory>
#include <stdexcept>
#include <type_traits>
#include <vector>

// A SPICE cell of doubles or integers that owns its memory. It starts empty.
template <class T>
class Cell {
 public:
  explicit Cell(size_t room) : memory_(new T[SPICE_CELL_CTRLSZ + checked(room)]) {
    cell_.dtype = std::is_same_v<T, double> ? SPICE_DP : SPICE_INT;
    cell_.size = static_cast<SpiceInt>(room);
    cell_.isSet = SPICETRUE;
    cell_.base = memory_.get();
    cell_.data = memory_.get() + SPICE_CELL_CTRLSZ;
  }
  Cell(const Cell&) = delete;
  Cell& operator=(const Cell&) = delete;

  operator SpiceCell*() { return &cell_; }

  std::vector<T> items() const {
    const T* first = memory_.get() + SPICE_CELL_CTRLSZ;
    return {first, first + cell_.card};
  }

 private:
  static size_t checked(size_t room) {
    if (room > INT32_MAX / 2) throw std::length_error("That is more than a SPICE cell can hold");
    return room;
  }

  // Not cleared, so that room which is not used costs nothing.
  std::unique_ptr<T[]> memory_;
  SpiceCell cell_{};
};
