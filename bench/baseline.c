/* The plain C loop: baseline <routine> <tracing 0|1> <input file> <passes> <kernels...>
   Prints the nanoseconds a row of its fastest pass. */
#include <SpiceUsr.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "coordinates.h"

#define LOOP_OVER(inputs, routine, outputs, call)                        \
  if (strcmp(name, #routine) == 0) {                                     \
    double* o = out;                                                     \
    for (double* p = in; p < in + size; p += inputs, o += outputs) call; \
    return size / inputs;                                                \
  }
#define LOOP(routine, outputs, call) LOOP_OVER(3, routine, outputs, call)

/* The shared arguments are those of bench/cases.js. */
static size_t pass(const char* name, double* in, size_t size, double* out) {
  const char* body = "MARS";
  const double re = 6378.137, f = 1 / 298.257223563;
  const SpiceBoolean azccw = SPICEFALSE, elplsz = SPICETRUE;
  COORDINATE_ROUTINES(LOOP)
  LOOP_OVER(6, xfmsta, 6, xfmsta_c(p, "RECTANGULAR", "GEODETIC", "EARTH", o))
  LOOP_OVER(1, spkezr, 7, spkezr_c("MARS", *p, "J2000", "NONE", "EARTH", o, o + 6))
  LOOP_OVER(1, spkpos, 4, spkpos_c("MARS", *p, "J2000", "NONE", "EARTH", o, o + 3))
  LOOP_OVER(1, pxform, 9, pxform_c("J2000", "IAU_MARS", *p, (double(*)[3])o))
  LOOP_OVER(1, sxform, 36, sxform_c("J2000", "IAU_MARS", *p, (double(*)[6])o))
  exit(1);
}

int main(int argc, char** argv) {
  enum { MOST = 1 << 18 };
  static double in[MOST], out[36 * MOST];
  FILE* file = argc > 4 ? fopen(argv[3], "rb") : NULL;
  if (!file) return 1;
  const size_t size = fread(in, sizeof *in, MOST, file);
  if (!atoi(argv[2])) trcoff_c();
  for (int i = 5; i < argc; i++) furnsh_c(argv[i]);
  double best = 1e300;
  for (int i = 0; i < atoi(argv[4]); i++) {
    const double start = nanoseconds();
    const size_t rows = pass(argv[1], in, size, out);
    const double each = (nanoseconds() - start) / rows;
    if (each < best) best = each;
  }
  printf("%f\n", best);
  return 0;
}
