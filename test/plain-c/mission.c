/* Writes the binary kernels of test/support/mission.js into the working directory, with CSPICE's
   own writers: probe.bc, a steady spin with one gap, and rock.bds, plates on an ellipsoid. */
#include <SpiceUsr.h>
#include <math.h>

static void writeAttitude(void) {
  enum { N = 2001 };
  static double ticks[N], quaternions[N][4], rates[N][3];
  const double axis[] = {2. / 7, 3. / 7, 6. / 7}, ticksASecond = 256 / 1.0000003, rate = 2e-4;
  for (int i = 0; i < N; i++) {
    ticks[i] = 1e5 * i;
    const double half = rate * ticks[i] / ticksASecond / 2;
    quaternions[i][0] = cos(half);
    vscl_c(-sin(half), axis, quaternions[i] + 1);
    vscl_c(rate, axis, rates[i]);
  }
  const double starts[] = {0, ticks[1501]};
  SpiceInt handle;
  ckopn_c("probe.bc", "probe", 0, &handle);
  ckw03_c(handle, 0, ticks[N - 1], -77000, "J2000", SPICETRUE, "spin", N, ticks, quaternions, rates,
          2, starts);
  ckcls_c(handle);
}

static void writeShape(void) {
  enum { RINGS = 23, AROUND = 48, NV = RINGS * AROUND + 2, NP = 2 * RINGS * AROUND };
  enum { WORK = 100000, INDEX = 400000 };
  static double vertices[NV][3] = {{0, 0, 9.1}, {0, 0, -9.1}}, grid[SPICE_DSK02_IXDFIX];
  static SpiceInt plates[NP][3], work[WORK][2], index[INDEX];
  SpiceInt(*plate)[3] = plates;
  for (int i = 0; i < RINGS; i++) {
    for (int j = 0; j < AROUND; j++) {
      double* vertex = vertices[2 + i * AROUND + j];
      sphrec_c(1, pi_c() * (i + 1) / (RINGS + 1), twopi_c() * j / AROUND, vertex);
      vpack_c(13 * vertex[0], 11.4 * vertex[1], 9.1 * vertex[2], vertex);
      const SpiceInt here = 3 + i * AROUND + j, east = 3 + i * AROUND + (j + 1) % AROUND;
      const SpiceInt corners[2][3] = {{i == 0 ? 1 : here - AROUND, here, east},
                                      {i == RINGS - 1 ? 2 : east + AROUND, east, here}};
      for (int k = 0; k < 6; k++) plate[k / 3][k % 3] = corners[k / 3][k % 3];
      plate += 2;
    }
  }
  double parameters[SPICE_DSK_NSYPAR] = {0}, least, most;
  SpiceInt handle;
  dskmi2_c(NV, vertices, NP, plates, 3, 4, WORK, 50000, 100000, SPICETRUE, INDEX, work, grid,
           index);
  dskrb2_c(NV, vertices, NP, plates, SPICE_DSK_LATSYS, parameters, &least, &most);
  dskopn_c("rock.bds", "rock", 0, &handle);
  dskw02_c(handle, 401, 7, SPICE_DSK_SVFCLS, "IAU_PHOBOS", SPICE_DSK_LATSYS, parameters, -pi_c(),
           pi_c(), -halfpi_c(), halfpi_c(), least, most, -1e9, 1e9, NV, vertices, NP, plates, grid,
           index);
  dskcls_c(handle, SPICETRUE);
}

int main(void) {
  writeAttitude();
  writeShape();
  return 0;
}
