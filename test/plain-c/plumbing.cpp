// Compares each routine of native/plumbing/ with NAIF's own, on seeded arguments that may be empty
// or overlap. Ours are compiled in under other names. Prints each routine that agreed, and fails on
// one that did not. Its arguments are DAFs to read.
#include <SpiceUsr.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "support/errors.h"

bool errorPending = false;
std::int64_t stepsLeft = INT64_MAX;

void signalError(const char* code, const char*) { sigerr_c(code); }

#define s_copy our_s_copy
#define s_cmp our_s_cmp
#define s_cat our_s_cat
#define xposeg_ our_xposeg_
#define dafus_ our_dafus_
#define dafps_ our_dafps_
#define lastnb_ our_lastnb_
#define frstnb_ our_frstnb_
#define ljust_ our_ljust_
#define ucase_ our_ucase_
#define pos_ our_pos_
#define zzrepsub_ our_zzrepsub_
#define enchar_ our_enchar_
#define dechar_ our_dechar_
#define moved_ our_moved_
#define movei_ our_movei_
#define xposbl_ our_xposbl_
#define dafgda_ our_dafgda_
#define chkin_ our_chkin_
#define chkout_ our_chkout_
#define chkin_c our_chkin_c
#define chkout_c our_chkout_c
#define freeze_ our_freeze_
#define trcdep_ our_trcdep_
#define trcnam_ our_trcnam_
#include "plumbing/arrays.cpp"
#include "plumbing/reading.cpp"
#include "plumbing/strings.cpp"
#include "plumbing/tracing.cpp"

// NAIF's routine under a name that the macros leave alone.
#define NAIFS(name) extern "C" decltype(our_##name) naif_##name __asm__(#name)
NAIFS(s_copy);
NAIFS(s_cmp);
NAIFS(s_cat);
NAIFS(xposeg_);
NAIFS(dafus_);
NAIFS(dafps_);
NAIFS(lastnb_);
NAIFS(frstnb_);
NAIFS(ljust_);
NAIFS(ucase_);
NAIFS(pos_);
NAIFS(zzrepsub_);
NAIFS(enchar_);
NAIFS(dechar_);
NAIFS(moved_);
NAIFS(movei_);
NAIFS(xposbl_);
NAIFS(dafgda_);
NAIFS(chkin_);
NAIFS(chkout_);
NAIFS(chkin_c);
NAIFS(chkout_c);
NAIFS(trcdep_);
NAIFS(trcnam_);

namespace {

// Letters and blanks, alone and in runs. Each trial takes a stretch of them.
const std::string kLetters = [] {
  std::minstd_rand random;
  std::string letters;
  while (letters.size() < 1'000'000) {
    const char letter = "  aZz@{`A\xe9\x01 b"[random() % 13];
    letters.append(random() % 4 == 0 ? random() % 30 : 1, letter);
  }
  return letters;
}();

// The memory that all of a call's arguments lie in, and the numbers that choose them.
struct Trial {
  explicit Trial(unsigned seed) : random(seed) {
    // The first numbers after neighbouring seeds are alike.
    random.discard(10);
    kLetters.copy(memory, sizeof memory, random() % (kLetters.size() - sizeof memory));
  }

  SpiceInt below(SpiceInt count) {
    return static_cast<SpiceInt>(random() % static_cast<unsigned>(count));
  }
  SpiceInt length() { return below(below(3) == 0 ? 4 : 80); }
  char* text() { return memory + 100 + below(below(2) == 0 ? 3 : 120); }
  template <class T>
  T* numbers() {
    return reinterpret_cast<T*>(memory) + below(below(2) == 0 ? 3 : 60);
  }

  std::minstd_rand random;
  alignas(8) char memory[4096];
};

template <class Function, class Call>
void expectSame(const char* name, Function ours, Function naifs, Call call) {
  for (unsigned seed = 1; seed <= 20'000; seed++) {
    Trial first(seed), second = first;
    const auto outcome = [&](Function function, Trial& trial) {
      char code[30] = "";
      const SpiceInt result = call(function, trial);
      getmsg_c("SHORT", sizeof code, code);
      reset_c();
      return std::to_string(result) + code + std::string(trial.memory, sizeof trial.memory);
    };
    if (outcome(ours, first) == outcome(naifs, second)) continue;
    std::printf("%s differs for the seed %u\n", name, seed);
    std::exit(1);
  }
  std::printf("%s\n", name);
}

#define SAME(name, ...)                                                            \
  expectSame(#name, our_##name, naif_##name, [&](auto f, Trial& t) -> SpiceInt {   \
    [[maybe_unused]] char *const a = t.text(), *const b = t.text();                \
    [[maybe_unused]] SpiceInt m = t.length(), n = t.length(), i = t.below(90) - 3; \
    __VA_ARGS__;                                                                   \
  })

// Calls and returns at random, through both the Fortran and the C routines.
void compareTraces() {
  isTracing = true;
  Trial trial(1);
  std::vector<std::string> open;
  for (int step = 0; step < 20'000; step++) {
    const bool inC = trial.below(2) == 0,
               enters = open.empty() || (open.size() < 90 && trial.below(2) == 0);
    if (enters) open.push_back("R" + std::to_string(step));
    const std::string name = open.back() + std::string(trial.below(3), ' ');
    if (!enters) open.pop_back();
    for (const auto f : enters ? std::vector{our_chkin_c, naif_chkin_c}
                               : std::vector{our_chkout_c, naif_chkout_c}) {
      if (inC) f(name.c_str());
    }
    for (const auto f :
         enters ? std::vector{our_chkin_, naif_chkin_} : std::vector{our_chkout_, naif_chkout_}) {
      if (!inC) f(name.data(), static_cast<SpiceInt>(name.size()));
    }
    char theirs[SPICE_ERROR_TRCLEN], tops[2][40] = {};
    SpiceInt depths[2];
    qcktrc_c(sizeof theirs, theirs);
    our_freeze_();
    our_trcdep_(&depths[0]);
    naif_trcdep_(&depths[1]);
    if (!open.empty()) our_trcnam_(depths, tops[0], 39), naif_trcnam_(depths, tops[1], 39);
    if (traceAtError() != theirs || depths[0] != depths[1] || std::strcmp(tops[0], tops[1]) != 0)
      std::exit(1);
  }
  std::puts("chkin_\nchkout_\nchkin_c\nchkout_c\nfreeze_\ntrcdep_\ntrcnam_");
}

}  // namespace

int main(int count, char** files) {
  char action[] = "RETURN", device[] = "NULL";
  erract_c("SET", 0, action);
  errdev_c("SET", 0, device);
  SAME(s_copy, return f(a, b, m, n), 0);
  SAME(s_cmp, if (i > 40) std::memmove(b, a, std::min(m, n)); return f(a, b, m, n));
  SAME(s_cat, char* const pieces[] = {b, t.text(), t.text() + 300};
       const SpiceInt lengths[] = {n, t.length(), t.length()}, some = t.below(4);
       return f(a, pieces, lengths, &some, m), 0);
  SAME(lastnb_, return f(a, m));
  SAME(frstnb_, return f(a, m));
  SAME(ljust_, return f(a, b, m, n));
  SAME(ucase_, return f(a, b, m, n));
  SAME(pos_, return f(a, b, &i, m, n % 4));
  // CSPICE's callers give the same string or separate ones, and a right end within the string.
  SAME(zzrepsub_, SpiceInt right = t.below(m + 1); const SpiceInt size = t.length();
       return f(a, &i, &right, b + 300, t.below(2) ? a : a + 600, m, size, n));
  SAME(enchar_, i *= t.below(1 << 24); return f(&i, a, m));
  SAME(dechar_, f(a, &i, m); return i);
  SAME(moved_, auto* const from = t.numbers<double>(); return f(from, &i, t.numbers<double>()));
  SAME(movei_, auto* const from = t.numbers<SpiceInt>(); return f(from, &i, t.numbers<SpiceInt>()));
  SAME(dafus_, m = i < 30 ? 2 : m - 1, n = i < 30 ? 6 : 4 * n - 1;
       auto* const from = t.numbers<double>();
       return f(from, &m, &n, t.numbers<double>(), t.numbers<SpiceInt>() + 400));
  // With no integers, or an odd number, NAIF's adds bytes of an earlier call.
  SAME(dafps_, m--, n = 4 * n + 2; auto* const from = t.numbers<double>();
       auto* const whole = t.numbers<SpiceInt>();
       return f(&m, &n, from, whole, t.numbers<double>()));
  SAME(xposeg_, m = m % 10 - 1, n = n % 10 - 1; auto* const from = t.numbers<double>();
       return f(from, &m, &n, from + (i < 40 ? 0 : 100)));
  SAME(xposbl_, m %= 10, n %= 10, i %= 4; auto* const from = t.numbers<double>();
       return f(from, &m, &n, &i, t.numbers<double>()));

  std::vector<SpiceInt> handles(static_cast<size_t>(count - 1));
  for (int k = 1; k < count; k++) (k == 1 ? dafopw_c : dafopr_c)(files[k], &handles[k - 1]);
  if (failed_c()) return 1;
  SAME(dafgda_, SpiceInt first = t.below(i < 9 ? 3 : 30'000); SpiceInt last = first + 5 * m - 1;
       return f(&handles[t.below(count - 1)], &first, &last, t.numbers<double>()));
  compareTraces();
}
