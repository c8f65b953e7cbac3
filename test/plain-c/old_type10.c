// old_type10 <file>
// Writes an SPK segment of type 10 as early toolkits did, with ten numbers in a packet. It has
// three element sets, a day apart from J2000, of a satellite that comes down within a year.
#include <SpiceUsr.h>
#include <SpiceZfc.h>

int main(int argc, char** argv) {
  if (argc != 2) return 1;
  double constants[] = {1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1};
  double descriptor[5];
  SpiceInt handle, constantCount = 8, packetSize = 10, byNearestEpoch = 4, one = 1;
  spkopn_c(argv[1], "old", 0, &handle);
  spkpds_c(-5, 399, "J2000", 10, -1e8, 1e8, descriptor);
  sgbwfs_(&handle, descriptor, "old", &constantCount, constants, &packetSize, &byNearestEpoch, 3);
  for (int i = 0; i < 3; i++) {
    double elements[] = {0, 0, 3.4e-4, 1.7, 2.1, 0.0012, 1.4 + i, 4.9, 0.0695, 86400. * i};
    sgwfpk_(&handle, &one, elements, &one, elements + 9);
  }
  sgwes_(&handle);
  spkcls_c(handle);
  return 0;
}
