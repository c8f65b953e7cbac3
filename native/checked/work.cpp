#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstring>

#include "checked/checked.h"

extern "C" int zzmaxrad_(SpiceDouble* radius);

namespace {

// Far more than a ray takes through the largest plate models.
constexpr double kStepsPerRay = 200'000;
// At 5 µs to 100 µs each.
constexpr double kMostEvaluations = 1e9;
constexpr double kLongestPropagation = 10'000 * 365.25 * 86'400;

void allow(double rays) { stepsLeft += static_cast<std::int64_t>(kStepsPerRay * rays); }

// The angle that the target's shape model spans from a body, or 0 if that cannot be had.
double angleSpanned(const char* method, const char* target, double et, const char* fixref,
                    const char* from) {
  // A point of the model makes CSPICE take it up, and then it can be asked for its size.
  std::string model = "DSK/UNPRIORITIZED";
  const SpiceInt surfaces = std::max(pos_c(method, "SURFACES", 0), pos_c(method, "surfaces", 0));
  if (surfaces >= 0)
    model += "/" + std::string(method + surfaces, std::strcspn(method + surfaces, "/"));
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
  const bool searches = *method && matchi_c(method, "*DSK*", '*', '%') &&
                        matchi_c(method, "*TANGENT*", '*', '%') && step > 0;
  const double rays =
      searches ? cuts * angleSpanned(method, target, et, fixref, axisFrom) / step : 0;
  limitEvaluations(rays, "schstp");
  // Finding a point closely takes up to about a hundred more.
  allow(rays + cuts * (searches ? 100. : 1.));
}

void limitPropagation(SpiceDouble et, const SpiceDouble* elements) {
  if (std::abs(et - elements[9]) <= kLongestPropagation) return;
  signalError(
      kRangeError,
      "expected et to be within 10,000 years of the epoch of elems, since a deep-space orbit "
      "is followed half a day at a step");
}
