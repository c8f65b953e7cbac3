#include "support/exports.h"

namespace {

// A C routine's parameter types say where the row's numbers go, so one line adds a routine.
using D = SpiceDouble;
using Vector = const D*;
using Matrix = D (*)[3];
using Body = const char*;

// The shared arguments are two numbers (re, f) or two flags (azccw, elplsz).
template <class T>
T shared(const Row& row, size_t index) {
  if constexpr (std::is_same_v<T, D>) return row.number[index];
  return row.flag(index);
}

void pass(void (*f)(D, D, D, D*), const Row& r) { f(r.in[0], r.in[1], r.in[2], r.out); }
void pass(void (*f)(D, D, D, Matrix), const Row& r) { f(r.in[0], r.in[1], r.in[2], r.matrix()); }
void pass(void (*f)(D, D, D, D*, D*, D*), const Row& r) {
  f(r.in[0], r.in[1], r.in[2], r.out, r.out + 1, r.out + 2);
}
void pass(void (*f)(Vector, D*, D*, D*), const Row& r) { f(r.in, r.out, r.out + 1, r.out + 2); }

template <class S, class Out>
void pass(void (*f)(D, D, D, S, S, Out*), const Row& r) {
  f(r.in[0], r.in[1], r.in[2], shared<S>(r, 0), shared<S>(r, 1), reinterpret_cast<Out*>(r.out));
}

template <class V, class S>
void pass(void (*f)(V*, S, S, D*, D*, D*), const Row& r) {
  f(const_cast<V*>(r.in), shared<S>(r, 0), shared<S>(r, 1), r.out, r.out + 1, r.out + 2);
}

template <class Out>
void pass(void (*f)(Body, D, D, D, D, D, Out*), const Row& r) {
  f(r.text[0], r.in[0], r.in[1], r.in[2], r.number[0], r.number[1], reinterpret_cast<Out*>(r.out));
}

template <class V>
void pass(void (*f)(Body, V*, D, D, D*, D*, D*), const Row& r) {
  f(r.text[0], const_cast<V*>(r.in), r.number[0], r.number[1], r.out, r.out + 1, r.out + 2);
}

template <auto Routine, class First, class... Rest>
void addShaped(Exports& exports, const char* name, void (*)(First, Rest...)) {
  constexpr size_t outputs = (std::is_same_v<Rest, Matrix> || ...) ? 9 : 3;
  constexpr size_t texts = std::is_same_v<First, Body> ? 1 : 0;
  exports.addRows<3, outputs, texts>(name, [](const Row& row) { pass(Routine, row); });
}

}  // namespace

// The name is written once, so a routine cannot be bound to its sibling by mistake.
#define COORDINATE_ROUTINE(name) addShaped<name##_c>(exports, #name, name##_c)

void addCoordinates(Exports& exports) {
  COORDINATE_ROUTINE(drdgeo);
  COORDINATE_ROUTINE(dgeodr);
  COORDINATE_ROUTINE(drdlat);
  COORDINATE_ROUTINE(dlatdr);
  COORDINATE_ROUTINE(drdsph);
  COORDINATE_ROUTINE(dsphdr);
  COORDINATE_ROUTINE(drdcyl);
  COORDINATE_ROUTINE(dcyldr);
  COORDINATE_ROUTINE(drdpgr);
  COORDINATE_ROUTINE(dpgrdr);
  COORDINATE_ROUTINE(drdazl);
  COORDINATE_ROUTINE(dazldr);
  COORDINATE_ROUTINE(georec);
  COORDINATE_ROUTINE(recgeo);
  COORDINATE_ROUTINE(latrec);
  COORDINATE_ROUTINE(reclat);
  COORDINATE_ROUTINE(sphrec);
  COORDINATE_ROUTINE(recsph);
  COORDINATE_ROUTINE(cylrec);
  COORDINATE_ROUTINE(reccyl);
  COORDINATE_ROUTINE(radrec);
  COORDINATE_ROUTINE(recrad);
  COORDINATE_ROUTINE(pgrrec);
  COORDINATE_ROUTINE(recpgr);
  COORDINATE_ROUTINE(azlrec);
  COORDINATE_ROUTINE(recazl);
  COORDINATE_ROUTINE(cyllat);
  COORDINATE_ROUTINE(latcyl);
  COORDINATE_ROUTINE(cylsph);
  COORDINATE_ROUTINE(sphcyl);
  COORDINATE_ROUTINE(latsph);
  COORDINATE_ROUTINE(sphlat);

  exports.addRows<6, 6, 3>(
      "xfmsta", [](const Row& r) { xfmsta_c(r.in, r.text[0], r.text[1], r.text[2], r.out); });
  exports.add("mxv", [](std::array<double, 9> matrix, std::array<double, 3> vector) {
    std::array<double, 3> product{};
    mxv_c(matrix.data(), vector.data(), product.data());
    return product;
  });
  exports.add("rpd", [] { return rpd_c(); });
  exports.add("dpr", [] { return dpr_c(); });
}
