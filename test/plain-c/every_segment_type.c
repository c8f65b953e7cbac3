/* Writes, with CSPICE's own writers, files that hold every type of segment: every_segment_type <n>
   makes all.bsp, all.bc, all.bpc and all.bes in the working directory, with n records a segment.
   The numbers mean nothing; the tests use the files' layout. */
#include <SpiceUsr.h>
#include <SpiceZfc.h>
#include <stdlib.h>

enum { MOST = 400 };

static double times[MOST], stops[MOST], data[MOST * 80], quaternions[MOST][4];
static SpiceInt h, n, one = 1, three = 3;
static double zero = 0, unit = 1, last, j2000 = 2451545;

static void writeSpk(void) {
  SpiceInt body = 1001, center = 0, size = 71;
  double bounds[] = {0, last}, x[] = {1, 0, 0}, z[] = {0, 0, 1};
  double elements[] = {7000, 0.1, 0.1, 1, 0.1, 0.1, 0, 1e-3, 0};
  spkopn_c("all.bsp", "all", 0, &h);
  spkw01_(&h, &body, &center, "J2000", &zero, &last, "s", &n, data, times, 5, 1);
  spkw02_c(h, 1002, 0, "J2000", 0, last, "s", 1, n, 3, data, 0);
  spkw03_c(h, 1003, 0, "J2000", 0, last, "s", 1, n, 3, data, 0);
  spkw05_c(h, 1005, 0, "J2000", 0, last, "s", 1, n, data, times);
  spkw08_c(h, 1008, 0, "J2000", 0, last, "s", 3, n, data, 0, 1);
  spkw09_c(h, 1009, 0, "J2000", 0, last, "s", 3, n, data, times);
  spkw10_c(h, 1010, 0, "J2000", 0, last, "s", data, n, data, times);
  spkw12_c(h, 1012, 0, "J2000", 0, last, "s", 3, n, data, 0, 1);
  spkw13_c(h, 1013, 0, "J2000", 0, last, "s", 3, n, data, times);
  spk14b_c(h, "s", 1014, 0, "J2000", 0, last, 3);
  spk14a_c(h, n, data, times);
  spk14e_c(h);
  spkw15_c(h, 1015, 0, "J2000", 0, last, "s", 0, z, x, 7000, 0.1, 0, z, 398600, 0, 6378);
  spkw17_c(h, 1017, 0, "J2000", 0, last, "s", 0, elements, 0, 1);
  spkw18_c(h, S18TP0, 1018, 0, "J2000", 0, last, "s", 3, n, data, times);
  spkw18_c(h, S18TP1, 1118, 0, "J2000", 0, last, "s", 3, n, data, times);
  body = 1019;
  spkw19_(&h, &body, &center, "J2000", &zero, &last, "s", &one, &n, &one, &three, data, times,
          bounds, &one, 5, 1);
  spkw20_c(h, 1020, 0, "J2000", 0, last, "s", 1, n, 3, data, 1, 1, j2000, 0);
  body = 1021;
  spkw21_(&h, &body, &center, "J2000", &zero, &last, "s", &n, &size, data, times, 5, 1);
  spkcls_c(h);
}

static void writeCk(void) {
  SpiceInt instrument = -1004;
  double bounds[] = {0, last};
  ckopn_c("all.bc", "all", 0, &h);
  for (int rates = 0; rates < 2; rates++) {
    ckw01_c(h, 0, last, -1001, "J2000", rates, "s", n, times, quaternions, data);
    ckw03_c(h, 0, last, -1003, "J2000", rates, "s", n, times, quaternions, data, 1, times);
    ckw03_c(h, 0, last, -1003, "J2000", rates, "s", n, times, quaternions, data, n, times);
  }
  ckw02_c(h, 0, last + 0.5, -1002, "J2000", "s", n, times, stops, quaternions, data, data);
  ckw04b_(&h, &zero, &instrument, "J2000", &one, "s", 5, 1);
  for (int i = 0; i < n; i++) {
    SpiceInt size = 16;
    double packet[] = {i + 0.5, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, i, 2, 3, 4, 5, 6};
    ckw04a_(&h, &one, &size, packet, times + i);
  }
  ckw04e_(&h, &last);
  for (int subtype = 0; subtype < 4; subtype++) {
    ckw05_c(h, subtype, 3, 0, last, -1005, "J2000", 1, "s", n, times, data, 1, n / 2, times);
  }
  instrument = -1006;
  ckw06_(&h, &instrument, "J2000", &one, &zero, &last, "s", &one, &n, &one, &three, *quaternions,
         &unit, times, bounds, &one, 5, 1);
  ckcls_c(h);
}

static void writePck(void) {
  SpiceInt frame = 3001;
  pckopn_c("all.bpc", "all", 0, &h);
  pckw02_c(h, 3000, "J2000", 0, last, "s", 1, n, 3, data, 0);
  pck03b_(&h, "s", &frame, "J2000", &zero, &last, &three, 1, 5);
  pck03a_(&h, &n, data, times);
  pck03e_(&h);
  pckw20_(&h, &frame, "J2000", &zero, &last, "s", &unit, &n, &three, data, &unit, &unit, &j2000,
          &zero, 5, 1);
  pckcls_c(h);
}

static void writeEk(void) {
  char names[][8] = {"VALUE"}, declarations[][40] = {"DATATYPE = DOUBLE PRECISION"};
  SpiceInt segment, record;
  ekopn_c("all.bes", "all", 0, &h);
  ekbseg_c(h, "NUMBERS", 1, sizeof *names, names, sizeof *declarations, declarations, &segment);
  for (int i = 0; i < n; i++) {
    ekappr_c(h, segment, &record);
    ekaced_c(h, segment, record, "VALUE", 1, times + i, SPICEFALSE);
  }
  ekcls_c(h);
}

int main(int argc, char** argv) {
  if (argc != 2 || (n = atoi(argv[1])) > MOST) return 1;
  last = n - 1;
  for (int i = 0; i < MOST * 80; i++) data[i] = 1 + i % 7 * 0.125;
  for (int i = 0; i < n; i++) {
    times[i] = i;
    stops[i] = i + 0.5;
    quaternions[i][0] = 1;
  }
  writeSpk();
  writeCk();
  writePck();
  writeEk();
  return 0;
}
