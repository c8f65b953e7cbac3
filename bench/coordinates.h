/* Each coordinate routine's name, its number of results, and its call on the point p into o.
   baseline.c expands this list. */
#define COORDINATE_ROUTINES(X)                                             \
  X(drdgeo, 9, drdgeo_c(p[0], p[1], p[2], re, f, (double(*)[3])o))         \
  X(dgeodr, 9, dgeodr_c(p[0], p[1], p[2], re, f, (double(*)[3])o))         \
  X(drdlat, 9, drdlat_c(p[0], p[1], p[2], (double(*)[3])o))                \
  X(dlatdr, 9, dlatdr_c(p[0], p[1], p[2], (double(*)[3])o))                \
  X(drdsph, 9, drdsph_c(p[0], p[1], p[2], (double(*)[3])o))                \
  X(dsphdr, 9, dsphdr_c(p[0], p[1], p[2], (double(*)[3])o))                \
  X(drdcyl, 9, drdcyl_c(p[0], p[1], p[2], (double(*)[3])o))                \
  X(dcyldr, 9, dcyldr_c(p[0], p[1], p[2], (double(*)[3])o))                \
  X(drdpgr, 9, drdpgr_c(body, p[0], p[1], p[2], re, f, (double(*)[3])o))   \
  X(dpgrdr, 9, dpgrdr_c(body, p[0], p[1], p[2], re, f, (double(*)[3])o))   \
  X(drdazl, 9, drdazl_c(p[0], p[1], p[2], azccw, elplsz, (double(*)[3])o)) \
  X(dazldr, 9, dazldr_c(p[0], p[1], p[2], azccw, elplsz, (double(*)[3])o)) \
  X(georec, 3, georec_c(p[0], p[1], p[2], re, f, o))                       \
  X(recgeo, 3, recgeo_c(p, re, f, o, o + 1, o + 2))                        \
  X(latrec, 3, latrec_c(p[0], p[1], p[2], o))                              \
  X(reclat, 3, reclat_c(p, o, o + 1, o + 2))                               \
  X(sphrec, 3, sphrec_c(p[0], p[1], p[2], o))                              \
  X(recsph, 3, recsph_c(p, o, o + 1, o + 2))                               \
  X(cylrec, 3, cylrec_c(p[0], p[1], p[2], o))                              \
  X(reccyl, 3, reccyl_c(p, o, o + 1, o + 2))                               \
  X(radrec, 3, radrec_c(p[0], p[1], p[2], o))                              \
  X(recrad, 3, recrad_c(p, o, o + 1, o + 2))                               \
  X(pgrrec, 3, pgrrec_c(body, p[0], p[1], p[2], re, f, o))                 \
  X(recpgr, 3, recpgr_c(body, p, re, f, o, o + 1, o + 2))                  \
  X(azlrec, 3, azlrec_c(p[0], p[1], p[2], azccw, elplsz, o))               \
  X(recazl, 3, recazl_c(p, azccw, elplsz, o, o + 1, o + 2))                \
  X(cyllat, 3, cyllat_c(p[0], p[1], p[2], o, o + 1, o + 2))                \
  X(latcyl, 3, latcyl_c(p[0], p[1], p[2], o, o + 1, o + 2))                \
  X(cylsph, 3, cylsph_c(p[0], p[1], p[2], o, o + 1, o + 2))                \
  X(sphcyl, 3, sphcyl_c(p[0], p[1], p[2], o, o + 1, o + 2))                \
  X(latsph, 3, latsph_c(p[0], p[1], p[2], o, o + 1, o + 2))                \
  X(sphlat, 3, sphlat_c(p[0], p[1], p[2], o, o + 1, o + 2))
