/* cut_to_instant <in.bsp> <out.bsp> <et> <bodies...> cuts each body's segment to one instant, with
   NAIF's spksub. */
#include <SpiceUsr.h>
#include <stdlib.h>

int main(int argc, char** argv) {
  if (argc < 5) return 1;
  const double et = atof(argv[3]);
  SpiceInt in, out;
  furnsh_c(argv[1]);
  spkopn_c(argv[2], "cut", 0, &out);
  for (int i = 4; i < argc; i++) {
    double descriptor[5];
    char name[41];
    SpiceBoolean found;
    spksfs_c(atoi(argv[i]), et, sizeof name, &in, descriptor, name, &found);
    if (!found) return 1;
    spksub_c(in, descriptor, name, et, et, out);
  }
  spkcls_c(out);
  return 0;
}
