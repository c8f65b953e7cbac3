#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <optional>
#include <string>

#include "checked/checked.h"
#include "support/caller.h"

extern "C" {
int zzmaxrad_(SpiceDouble* radius);
int zzprsmet_(SpiceInt* body, const char* method, SpiceInt* room, char* shape, char* subPoint,
              SpiceInt* prioritized, SpiceInt* count, SpiceInt* surfaces, char* pointKind,
              char* shadow, SpiceInt methodLength, SpiceInt shapeLength, SpiceInt subPointLength,
              SpiceInt pointKindLength, SpiceInt shadowLength);
}

namespace {

// Far more than a ray takes through the largest plate models.
constexpr double kStepsPerRay = 200'000;
// At 5 µs to 100 µs each.
constexpr double kMostEvaluations = 1e9;
constexpr double kLongestPropagation = 10'000 * 365.25 * 86'400;

void allow(double rays) {
  stepsLeft += static_cast<std::int64_t>(kStepsPerRay * rays);
  Caller::allowAbandoning();
}

// The method that names the same surfaces for latsrf, if `method` seeks tangents to a shape model.
// CSPICE's own parser reads it, since the name of a surface may hold any word or sign.
std::optional<std::string> modelSearched(const char* method, const char* target) {
  if (!*method || !matchi_c(method, "*DSK*", '*', '%')) return std::nullopt;
  constexpr SpiceInt kWord = 20, kMostSurfaces = 100;
  char shape[kWord + 1] = "", pointKind[kWord + 1] = "", subPoint[kWord], shadow[kWord];
  SpiceInt body = 0, room = kMostSurfaces, prioritized = 0, count = 0, surfaces[kMostSurfaces];
  SpiceBoolean found = SPICEFALSE;
  bods2c_c(target, &body, &found);
  if (found) {
    zzprsmet_(&body, method, &room, shape, subPoint, &prioritized, &count, surfaces, pointKind,
              shadow, static_cast<SpiceInt>(std::strlen(method)), kWord, kWord, kWord, kWord);
  }
  const bool isRead = found && !errorPending;
  // The routine itself reports a bad method or target.
  reset_c();
  if (!isRead || !eqstr_c(shape, "DSK") || !eqstr_c(pointKind, "TANGENT")) return std::nullopt;
  std::string model = "DSK/UNPRIORITIZED";
  for (SpiceInt i = 0; i < count; i++)
    model += (i == 0 ? "/SURFACES=" : ",") + std::to_string(surfaces[i]);
  return model;
}

// The angle that the target's shape model spans from a body, or 0 if that cannot be had.
double angleSpanned(const std::string& model, const char* target, double et, const char* fixref,
                    const char* from) {
  // A point of the model makes CSPICE take it up, and then it can be asked for its size.
  const double direction[1][2] = {{0.1, 0.2}};
  double point[1][3], position[3] = {}, lightTime = 0, radius = 0;
  latsrf_c(model.c_str(), target, et, fixref, 1, direction, point);
  if (errorPending && pendingErrorIsIn("POINTNOTFOUND")) reset_c();
  zzmaxrad_(&radius);
  spkpos_c(target, et, fixref, "NONE", from, position, &lightTime);
  const bool known = !errorPending;
  // The routine itself gives the better error.
  reset_c();
  return !known ? 0 : radius < vnorm_c(position) ? std::asin(radius / vnorm_c(position)) : pi_c();
}

}  // namespace

void limitEvaluations(double count, const char* stepName) {
  if (count <= kMostEvaluations) return;
  char message[200];
  std::snprintf(message, sizeof message,
                "%s is too small: the search would take %.2g steps, which is days of work. The "
                "limit is %.0e.",
                stepName, count, kMostEvaluations);
  throw Failure{kRangeError, message};
}

void allowForRays(SpiceInt count) { allow(count); }

void allowForTangents(const char* method, const char* target, SpiceDouble et, const char* fixref,
                      const char* axisFrom, SpiceInt cuts, SpiceDouble step) {
  const auto model = step > 0 ? modelSearched(method, target) : std::nullopt;
  const double rays = model ? cuts * angleSpanned(*model, target, et, fixref, axisFrom) / step : 0;
  limitEvaluations(rays, "schstp");
  // Finding a point closely takes up to about a hundred more.
  allow(rays + cuts * (model ? 100. : 1.));
}

void limitPropagation(SpiceDouble et, const SpiceDouble* elements) {
  if (std::abs(et - elements[9]) <= kLongestPropagation) return;
  signalError(
      kRangeError,
      "expected et to be within 10,000 years of the epoch of elems, since a deep-space orbit "
      "is followed half a day at a step");
}
