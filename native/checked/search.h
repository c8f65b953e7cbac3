#pragma once

#include "calls/call.h"

// An event search, for as long as it runs. It keeps the allowance of steps topped up, reports the
// progress, and keeps out what would disturb it.
class Search {
 public:
  // `passes` is how often it is expected to step through the window.
  Search(const char* routine, double step, SpiceCell* window, int passes, const Function& progress);
  ~Search();
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  // Enough intervals for nearly any search. Memory that is not touched costs nothing.
  size_t room() const;
  void finish();

  // For the hooks.
  static Search* current;
  void stepped();

  const std::string routine;

 private:
  const Function& progress_;
  double expected_, taken_ = 0, nextReport_ = 0;
};

// Searches for a longitude split the window by quadrants first.
int passesFor(const char* coordinate, const char* relation);

// For a routine that shares its saved state with some searches, named with spaces between.
void refuseDuring(const char* searches);
