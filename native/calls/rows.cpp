#include "calls/rows.h"

#include <algorithm>
#include <limits>

#include "support/guard.h"

namespace {

// How many rows of an input that is also an output are set aside at a time.
constexpr size_t kAside = 256;
// How many lookups are made before asking whether the thread is being terminated.
constexpr size_t kLookups = 256;

class Batch {
 public:
  Batch(const Routine& routine, Call& call)
      : routine_(routine), call_(call), total_(call.rows), found_(call.found) {
    std::copy_n(call.in, routine.inputs.size(), in_);
    std::copy_n(call.out, routine.outputs.size(), out_);
    for (size_t k = 0; k < routine.inputs.size(); k++) {
      double** const end = out_ + routine.outputs.size();
      const bool overwritten = in_[k].stride > 0 && std::find(out_, end, in_[k].first) != end;
      if (overwritten) aside_.emplace_back(k, kAside * in_[k].stride);
    }
  }

  void run(const std::string* nanCodes) {
    for (size_t row = 0; row < total_;) {
      if (row > 0 && Caller::isStopping()) throw Failure{Caller::kStopCode, Caller::kStopMessage};
      startAt(row);
      const size_t done = runStretch();
      for (size_t i = 0; found_ && i < done; i++) {
        if (!found_[row + i]) blank(row + i);
      }
      row += done;
      if (done == call_.rows) continue;
      // With no error pending, the row stopped at a number that is not finite, or not whole.
      if (!nanCodes || (errorPending && !pendingErrorIsIn(*nanCodes))) fail(row);
      reset_c();
      blank(row);
      call_.givenText.append(routine_.textCount, '\0');
      if (found_) found_[row] = 0;
      row++;
    }
  }

 private:
  void startAt(size_t row) {
    call_.offset = row;
    call_.current = 0;
    call_.rows = aside_.empty() ? total_ - row : std::min(total_ - row, kAside);
    // A routine that takes only numbers is mere arithmetic, and soon done.
    if (!routine_.values.empty()) call_.rows = std::min(call_.rows, kLookups);
    for (size_t k = 0; k < routine_.inputs.size(); k++) {
      call_.in[k].first = in_[k].first + row * in_[k].stride;
    }
    for (size_t k = 0; k < routine_.outputs.size(); k++) {
      call_.out[k] = out_[k] + row * routine_.outputs[k];
    }
    if (found_) call_.found = found_ + row;
    // CSPICE may write a result before it has read all of its input, or before it fails.
    for (auto& [k, copy] : aside_) {
      std::copy_n(call_.in[k].first, call_.rows * in_[k].stride, copy.data());
      call_.in[k].first = copy.data();
    }
    stepsLeft = stepsPerCall + 1000 * static_cast<std::int64_t>(call_.rows);
  }

  size_t runStretch() {
    try {
      return routine_.body(call_);
    } catch (const Failure& failure) {
      signalError(failure);
      return call_.current;
    } catch (Fault& fault) {
      fault.row = call_.offset + call_.current;
      restoreInput(*fault.row);
      throw;
    }
  }

  void blank(size_t row) {
    for (size_t k = 0; k < routine_.outputs.size(); k++) {
      const size_t width = routine_.outputs[k];
      std::fill_n(out_[k] + row * width, width, std::numeric_limits<double>::quiet_NaN());
    }
  }

  void restoreInput(size_t row) {
    for (const auto& [k, copy] : aside_) {
      const size_t width = in_[k].stride;
      std::copy_n(&copy[(row - call_.offset) * width], width, in_[k].first + row * width);
    }
  }

  [[noreturn]] void fail(size_t row) {
    restoreInput(row);
    Failure failure = errorPending ? takeFailure() : Failure{"INVALIDROW", "The row is not valid."};
    failure.row = row;
    throw failure;
  }

  const Routine& routine_;
  Call& call_;
  const size_t total_;
  std::uint8_t* const found_;
  Column in_[kMostColumns];
  double* out_[kMostColumns];
  std::vector<std::pair<size_t, std::vector<double>>> aside_;
};

void checkShared(const Routine& routine, const Call& call) {
  for (size_t k = 0; k < routine.inputs.size(); k++) {
    const auto [width, sharing, numbers] = routine.inputs[k];
    const bool isInteger = numbers == Routine::Input::kWhole;
    if (numbers == Routine::Input::kAnyBits) continue;
    if (sharing != kShared || (isInteger ? areIntegers : areFinite)(call.in[k].first, width))
      continue;
    throw std::range_error("The addon expected finite numbers, and whole ones for integers");
  }
}

// What the call kept must go while the lock is held, however it ends.
template <class Run>
void guardedCall(const Routine& routine, Call& call, Run run) {
  checkShared(routine, call);
  guarded([&] {
    struct Release {
      Call& call;
      ~Release() { call.release(); }
    } release{call};
    Caller caller(call.isStopping, call.environment);
    run();
  });
}

}  // namespace

void runOnce(const Routine& routine, Call& call) {
  guardedCall(routine, call, [&] {
    if (routine.body(call) == 1) return;
    throwIfFailed();
    throw std::range_error("The addon expected finite numbers, and whole ones for integers");
  });
}

void runRows(const Routine& routine, Call& call, const std::string* nanCodes) {
  guardedCall(routine, call, [&] { Batch(routine, call).run(nanCodes); });
}
