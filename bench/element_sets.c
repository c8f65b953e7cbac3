// Prints the nanoseconds a row of evsgp4_c, at its fastest. The arguments are the leap seconds, the
// rows and the passes. The input is doubles: the constants, each row's time, and its elements.
#include <SpiceUsr.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "clock.h"

int main(int count, char** arguments) {
  if (count != 4) return 1;
  const size_t rows = strtoul(arguments[2], NULL, 10), size = 8 + 11 * rows;
  double* constants = malloc(size * sizeof(double));
  if (fread(constants, sizeof(double), size, stdin) != size) return 1;
  const double *ets = constants + 8, *elements = ets + rows;
  furnsh_c(arguments[1]);
  trcoff_c();

  double best = INFINITY, state[6];
  for (int pass = atoi(arguments[3]); pass > 0; pass--) {
    const double start = nanoseconds();
    for (size_t i = 0; i < rows; i++) evsgp4_c(ets[i], constants, elements + 10 * i, state);
    best = fmin(best, nanoseconds() - start);
  }
  printf("%f\n", best / rows);
  free(constants);
  return 0;
}
