/* loading <meta-kernel> <its first entry> <a kernel that is refused>
   Prints the milliseconds that plain C takes for each step of bench/loading.js. */
#include <SpiceUsr.h>
#include <stdio.h>

#include "clock.h"

#define TIME(steps)                               \
  {                                               \
    const double start = nanoseconds();           \
    steps;                                        \
    printf("%f ", (nanoseconds() - start) / 1e6); \
  }

int main(int argc, char** argv) {
  if (argc != 4) return 1;
  trcoff_c();
  erract_c("SET", 0, "RETURN");
  errprt_c("SET", 0, "NONE");
  TIME(furnsh_c(argv[1]))
  TIME(furnsh_c(argv[2]); unload_c(argv[2]))
  if (failed_c()) return 1;
  TIME(furnsh_c(argv[3]))
  if (!failed_c()) return 1;
  reset_c();
  TIME(unload_c(argv[1]))
  return failed_c();
}
