/* Plain CSPICE, sharing no code with the addon. Each line of input is a routine's name and its
   arguments, separated by tabs. Each line of output is a JSON array of the results, numbers as
   text that reads back exactly; null if nothing was found; or {"code": ...} for an error. */
#include <SpiceUsr.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "coordinates.h"

enum { ROOM = 4000, WIDTH = 512 };

static char* a[ROOM];
static double d[ROOM], o[ROOM];
static SpiceInt integers[ROOM], n;
static char texts[ROOM][WIDTH];
static SpiceBoolean found;
static int argumentCount, numberCount, textCount;

#define IS(routine) (strcmp(name, #routine) == 0)
#define I(k) ((SpiceInt)d[k])
#define NUMBERS(routine, count, call) \
  if (IS(routine)) {                  \
    call;                             \
    numberCount = count;              \
    return;                           \
  }
#define TEXTS(routine, count, call) \
  if (IS(routine)) {                \
    call;                           \
    textCount = count;              \
    return;                         \
  }

static void widen(const SpiceInt* values, int count) {
  for (int i = 0; i < count; i++) o[i] = values[i];
}

static void call(const char* name) {
  SPICEINT_CELL(bodies, ROOM);
  SPICEDOUBLE_CELL(window, ROOM);
  const char* body = a[0];
  double* p = strstr(name, "pgr") ? d + 1 : d;
  const double re = p[3], f = p[4];
  const SpiceBoolean azccw = p[3] != 0, elplsz = p[4] != 0;
  COORDINATE_ROUTINES(NUMBERS)
  NUMBERS(mxv, 3, mxv_c(d, d + 9, o))
  NUMBERS(rpd, 1, o[0] = rpd_c())
  NUMBERS(dpr, 1, o[0] = dpr_c())
  NUMBERS(xfmsta, 6, xfmsta_c(d, a[6], a[7], a[8], o))

  NUMBERS(furnsh, 0, furnsh_c(a[0]))
  NUMBERS(unload, 0, unload_c(a[0]))
  NUMBERS(kclear, 0, kclear_c())
  NUMBERS(ktotal, 1, (ktotal_c(a[0], &n), o[0] = n))
  TEXTS(kdata, 3,
        kdata_c(I(0), a[1], WIDTH, WIDTH, WIDTH, texts[0], texts[1], texts[2], &n, &found))
  TEXTS(kinfo, 2, kinfo_c(a[0], WIDTH, WIDTH, texts[0], texts[1], &n, &found))
  TEXTS(tkvrsn, 1, strcpy(texts[0], tkvrsn_c(a[0])))
  TEXTS(gnpool, n, gnpool_c(a[0], 0, ROOM, WIDTH, &n, texts, &found))
  NUMBERS(gdpool, n, gdpool_c(a[0], I(1), ROOM, &n, o, &found))
  NUMBERS(gipool, n, (gipool_c(a[0], I(1), ROOM, &n, integers, &found), widen(integers, n)))
  TEXTS(gcpool, n, gcpool_c(a[0], I(1), ROOM, WIDTH, &n, texts, &found))
  NUMBERS(pdpool, 0, pdpool_c(a[0], argumentCount - 1, d + 1))
  for (int i = 1; i < argumentCount; i++) {
    integers[i] = I(i);
    snprintf(texts[i], WIDTH, "%s", a[i]);
  }
  NUMBERS(pipool, 0, pipool_c(a[0], argumentCount - 1, integers + 1))
  NUMBERS(pcpool, 0, pcpool_c(a[0], argumentCount - 1, WIDTH, texts + 1))

  NUMBERS(bodn2c, 1, (bodn2c_c(a[0], &n, &found), o[0] = n))
  NUMBERS(bods2c, 1, (bods2c_c(a[0], &n, &found), o[0] = n))
  TEXTS(bodc2n, 1, bodc2n_c(I(0), WIDTH, texts[0], &found))
  NUMBERS(bodfnd, 1, o[0] = bodfnd_c(I(0), a[1]))
  NUMBERS(bodvrd, n, bodvrd_c(a[0], a[1], ROOM, &n, o))
  NUMBERS(bodvcd, n, bodvcd_c(I(0), a[1], ROOM, &n, o))
  NUMBERS(srfrec, 3, srfrec_c(I(0), d[1], d[2], o))

  NUMBERS(str2et, 1, str2et_c(a[0], o))
  NUMBERS(utc2et, 1, utc2et_c(a[0], o))
  TEXTS(et2utc, 1, et2utc_c(d[0], a[1], I(2), WIDTH, texts[0]))
  TEXTS(timout, 1, timout_c(d[0], a[1], WIDTH, texts[0]))
  NUMBERS(unitim, 1, o[0] = unitim_c(d[0], a[1], a[2]))
  NUMBERS(deltet, 1, deltet_c(d[0], a[1], o))
  NUMBERS(scs2e, 1, scs2e_c(I(0), a[1], o))
  TEXTS(sce2s, 1, sce2s_c(I(0), d[1], WIDTH, texts[0]))
  NUMBERS(sce2c, 1, sce2c_c(I(0), d[1], o))
  NUMBERS(sct2e, 1, sct2e_c(I(0), d[1], o))

  NUMBERS(pxform, 9, pxform_c(a[0], a[1], d[2], (double(*)[3])o))
  NUMBERS(sxform, 36, sxform_c(a[0], a[1], d[2], (double(*)[6])o))
  NUMBERS(pxfrm2, 9, pxfrm2_c(a[0], a[1], d[2], d[3], (double(*)[3])o))
  NUMBERS(namfrm, 1, (namfrm_c(a[0], &n), o[0] = n, found = n != 0))
  TEXTS(frmnam, 1, (frmnam_c(I(0), WIDTH, texts[0]), found = texts[0][0] != 0))

  NUMBERS(spkezr, 7, spkezr_c(a[0], d[1], a[2], a[3], a[4], o, o + 6))
  NUMBERS(spkpos, 4, spkpos_c(a[0], d[1], a[2], a[3], a[4], o, o + 3))
  NUMBERS(spkgeo, 7, spkgeo_c(I(0), d[1], a[2], I(3), o, o + 6))
  NUMBERS(spkcpo, 7, spkcpo_c(a[0], d[1], a[2], a[3], a[4], d + 5, a[8], a[9], o, o + 6))
  NUMBERS(azlcpo, 7, azlcpo_c(a[0], a[1], d[2], a[3], I(4), I(5), d + 6, a[9], a[10], o, o + 6))
  scard_c(0, &bodies);
  scard_c(0, &window);
  NUMBERS(spkobj, bodies.card, (spkobj_c(a[0], &bodies), widen(bodies.data, bodies.card)))
  NUMBERS(spkcov, window.card, (spkcov_c(a[0], I(1), &window), memcpy(o, window.data, sizeof o)))
  /* The handle is kept here, so these two take none. */
  static SpiceInt handle;
  const int states = (argumentCount - 7) / 7;
  NUMBERS(spkopn, 0, spkopn_c(a[0], a[1], I(2), &handle))
  NUMBERS(
      spkw09, 0,
      spkw09_c(handle, I(0), I(1), a[2], d[3], d[4], a[5], I(6), states, d + 7, d + 7 + 6 * states))
  NUMBERS(spkcls, 0, spkcls_c(handle))
  fprintf(stderr, "unknown routine %s\n", name);
  exit(1);
}

int main(void) {
  static char line[1 << 18];
  erract_c("SET", 0, "RETURN");
  errprt_c("SET", 0, "NONE");
  while (fgets(line, sizeof line, stdin)) {
    line[strcspn(line, "\n")] = 0;
    memset(d, 0, 16 * sizeof *d);
    argumentCount = numberCount = textCount = n = 0;
    for (char* tab = strchr(line, '\t'); tab; tab = strchr(tab + 1, '\t')) {
      *tab = 0;
      a[argumentCount] = tab + 1;
      d[argumentCount++] = strtod(tab + 1, NULL);
    }
    found = SPICETRUE;
    call(line);
    if (failed_c()) {
      getmsg_c("SHORT", WIDTH, texts[0]);
      printf("{\"code\":\"%s\"}\n", texts[0]);
      reset_c();
    } else if (!found) {
      puts("null");
    } else {
      printf("[");
      for (int i = 0; i < numberCount; i++) printf("%s{\"number\":\"%.17g\"}", i ? "," : "", o[i]);
      for (int i = 0; i < textCount; i++) printf("%s\"%s\"", i ? "," : "", texts[i]);
      puts("]");
    }
  }
  return 0;
}
