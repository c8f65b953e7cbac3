// The loop behind both forms of a numeric routine. A single call is a loop of one row over the
// frame, a Float64Array that JavaScript fills and reads: building arrays here costs six times more.
#pragma once

#include <algorithm>
#include <limits>

#include "support/marshal.h"

// Where things stand in the frame; lib/core/engine.ts has the same figures.
constexpr size_t kFrameInput = 0, kFrameShared = 6, kFrameOutput = 8, kFrameSize = 44;

// What a routine sees of one row.
struct Row {
  const double* in;
  double* out;
  double* extra;
  // The arguments that every row shares.
  const double* number;
  const Text* text;

  SpiceBoolean flag(size_t index) const { return number[index] != 0; }

  template <size_t N = 3>
  auto matrix() const {
    return reinterpret_cast<double(*)[N]>(out);
  }
};

template <size_t In, size_t Out, size_t Texts, size_t Extra>
class RowLoop {
  static_assert(kFrameInput + In <= kFrameShared && kFrameOutput + Out + Extra <= kFrameSize);

 public:
  // Arguments: the texts.
  template <class Call>
  static void single(Call call, double* frame, const Napi::CallbackInfo& args) {
    double* out = frame + kFrameOutput;
    run(call, {frame + kFrameInput, out, out + Out, frame + kFrameShared, texts(args, 0).data()}, 1,
        false);
  }

  // Arguments: input, output, extra output, whether to go on after a failure, the texts.
  template <class Call>
  static void batch(Call call, double* frame, const Napi::CallbackInfo& args) {
    const auto text = texts(args, 4);
    const bool keepGoing = fromJs<bool>(args[3]);
    const Doubles in = fromJs<Doubles>(args[0]), out = fromJs<Doubles>(args[1]);
    const Doubles extra = Extra > 0 ? fromJs<Doubles>(args[2]) : Doubles{};
    const size_t rows = in.size / In;
    expect(in.size == rows * In && out.size == rows * Out && extra.size == rows * Extra, args[0],
           "arrays with the same whole number of rows");
    run(call, {in.data, out.data, extra.data, frame + kFrameShared, text.data()}, rows, keepGoing);
  }

 private:
  static std::array<Text, Texts> texts(const Napi::CallbackInfo& args, size_t first) {
    std::array<Text, Texts> text;
    for (Text& item : text) item = fromJs<Text>(args[first++]);
    return text;
  }

  template <class Call>
  static void run(Call call, Row first, size_t rows, bool keepGoing) {
    const double number[] = {first.number[0], first.number[1]};
    if (!std::isfinite(number[0]) || !std::isfinite(number[1])) {
      throw std::range_error("The addon expected finite arguments");
    }
    first.number = number;
    guarded([&] {
      if (first.in == first.out) return loop<true>(call, first, rows, keepGoing);
      loop<false>(call, first, rows, keepGoing);
    });
  }

  // The smallest routines take a few nanoseconds, so every instruction here shows.
  template <bool InPlace, class Call>
  static void loop(Call call, Row row, size_t rows, bool keepGoing) {
    const double* const start = row.in;
    // A routine that takes no names looks nothing up, so one allowance serves all of its rows.
    stepsLeft += static_cast<std::int64_t>(rows) * 1000;
    try {
      const double* const end = start + rows * In;
#ifdef __GNUC__
#pragma GCC unroll 4
#endif
      for (; row.in != end; row.in += In, row.out += Out, row.extra += Extra) {
        const bool finite = allFinite(row.in);
        if constexpr (Texts > 0) stepsLeft = stepsPerCall;
        if (finite) InPlace ? callAside(call, row) : call(row);
        if (!finite || errorPending) fail(row, (row.in - start) / In, finite, keepGoing);
      }
    } catch (Fault& fault) {
      fault.row = (row.in - start) / In;
      throw;
    }
  }

  // CSPICE may write a result before it has read all of its input, or before it fails.
  template <class Call>
  static void callAside(Call call, Row row) {
    double result[Out];
    double* const out = std::exchange(row.out, result);
    call(row);
    if (!errorPending) std::copy_n(result, Out, out);
  }

  // Zero times a number is NaN unless the number is finite.
  static bool allFinite(const double* values) {
    double zero = 0;
    for (size_t i = 0; i < In; i++) zero *= values[i];
    return !std::isnan(zero);
  }

  static void fail(Row row, size_t index, bool finite, bool keepGoing) {
    if (keepGoing) {
      if (finite) reset_c();
      std::fill_n(row.out, Out, std::numeric_limits<double>::quiet_NaN());
      std::fill_n(row.extra, Extra, std::numeric_limits<double>::quiet_NaN());
      return;
    }
    Failure failure = finite ? takeFailure() : Failure{"NOTFINITE", "The input is not finite."};
    failure.row = index;
    throw failure;
  }
};
