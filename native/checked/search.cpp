#include "checked/search.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "calls/callbacks.h"
#include "checked/checked.h"

namespace {

constexpr double kReports = 200, kMostStepsUnreported = 2000;

// All searches share it, which is one reason why they cannot be nested.
double searchStep = 0;

// Finding an edge takes some fifty evaluations between two steps.
void topUp() { stepsLeft = 4 * stepsPerCall; }

// The error makes CSPICE unwind by itself, and free its workspace.
void endIfTerminated() {
  constexpr unsigned kStepsPerQuestion = 4;
  static unsigned steps = 0;
  if (++steps % kStepsPerQuestion == 0 && !errorPending && Caller::isStopping())
    signalError(Caller::kStopCode, Caller::kStopMessage);
}

}  // namespace

Search* Search::current = nullptr;

Search::Search(const char* name, double step, SpiceCell* window, int passes,
               const Function& progress)
    : routine(name), progress_(progress) {
  if (current) {
    throw Failure{"SPICE(NOTALLOWEDINCALLBACK)",
                  "A search cannot start inside a callback of " + current->routine +
                      ": CSPICE keeps the state of one search at a time."};
  }
  const auto* ends = static_cast<const double*>(window->data);
  double steps = 1;
  // CSPICE refuses any other step.
  for (SpiceInt i = 0; i < window->card && step > 0; i += 2) {
    const double farthest = std::max(std::abs(ends[i]), std::abs(ends[i + 1])) + 1;
    if (farthest + step == farthest && ends[i] != ends[i + 1]) {
      throw Failure{kRangeError, "step is too small: adding it does not change a time in cnfine"};
    }
    // Some searches widen each interval by a second or two.
    steps += 1 + (ends[i + 1] - ends[i] + 1) / step;
  }
  limitEvaluations(steps, "step");
  expected_ = steps * passes;
  current = this;
  stopsGently = true;
  topUp();
}

Search::~Search() {
  current = nullptr;
  stopsGently = false;
}

size_t Search::room() const { return static_cast<size_t>(std::min(2 * expected_ + 64, 100'000.)); }

void Search::stepped() {
  topUp();
  if (!progress_ || ++taken_ < nextReport_) return;
  nextReport_ = taken_ + std::min(expected_ / kReports, kMostStepsUnreported);
  // If there is more to do than expected, the last hundredth stretches to hold it.
  const double part = taken_ / expected_;
  callUser(progress_, part <= 1 ? 0.99 * part : 1 - 0.01 / part);
}

void Search::finish() {
  if (progress_) callUser(progress_, 1);
}

int passesFor(const char* coordinate, const char* relation) {
  const bool wraps = eqstr_c(coordinate, "LONGITUDE") || eqstr_c(coordinate, "RIGHT ASCENSION");
  return wraps && !matchi_c(*relation ? relation : " ", "*LOC*", '*', '%') ? 3 : 1;
}

void refuseDuring(const char* searches) {
  if (!Search::current || !std::strstr(searches, Search::current->routine.c_str())) return;
  throw Failure{"SPICE(NOTALLOWEDINCALLBACK)", "This routine shares its state with " +
                                                   Search::current->routine +
                                                   ", so a callback of that cannot use it."};
}

// Replacements for the routines that give a search its step and its next interval. They do no
// arithmetic, and they show that the search is getting on.
extern "C" {

int gfsstp_(const SpiceDouble* step) {
  if (*step > 0) {
    searchStep = *step;
  } else {
    setmsg_c("The step must be positive, but it is #.");
    errdp_c("#", *step);
    sigerr_c("SPICE(INVALIDSTEP)");
  }
  return 0;
}

int gfstep_(const SpiceDouble*, SpiceDouble* step) {
  *step = searchStep;
  endIfTerminated();
  if (Search::current) Search::current->stepped();
  return 0;
}

int wnfetd_(const SpiceDouble* window, const SpiceInt* n, SpiceDouble* left, SpiceDouble* right) {
  if (errorPending) return 0;
  const SpiceDouble* ends = window + SPICE_CELL_CTRLSZ;
  if (*n < 1 || *n > ends[-1] / 2) {
    signalError("SPICE(NOINTERVAL)", "The window has no such interval.");
    return 0;
  }
  *left = ends[2 * *n - 2];
  *right = ends[2 * *n - 1];
  if (!Search::current) return 0;
  topUp();
  endIfTerminated();
  return 0;
}

}  // extern "C"
