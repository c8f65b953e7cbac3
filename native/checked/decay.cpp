// SGP4 looks only at the time that it is asked for. So a satellite that has hit the ground flies on
// at its next apogee, and months later it climbs out of the Earth for good. This finds the first
// time, on each side of the epoch, at which CSPICE's SGP4 fails, and refuses all times beyond it.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <optional>
#include <string>
#include <unordered_map>

#include "checked/checked.h"
#include "checked/mean_orbit.h"

extern "C" {
// NAIF's SGP4: one takes up a set of elements, and the other gives its states.
int xxsgp4i_(const SpiceDouble* constants, const SpiceDouble* elements, const SpiceInt* mode);
int xxsgp4e_(const SpiceDouble* minutes, SpiceDouble* state);
}

namespace {

// As in evsgp4 and in SPK type 10.
constexpr SpiceInt kMode = 1;
// A dip below the surface that is shorter than this, in minutes, may be missed.
constexpr double kShortestStep = 0.001;
constexpr int kStepsBetweenLeaps = 4096;
// A few seconds' worth.
constexpr int kMostSteps = 1000 * kStepsBetweenLeaps;
// About 10 MB.
constexpr size_t kMostFlights = 32'768;

struct ElementSet {
  double constants[8], elements[10];
};

// In Earth radii and SGP4's unit of time, in which GM is 1.
struct Motion {
  double radius, climb, eccentricity, perigee;
};

// A satellite, followed away from its epoch in one direction. Its steps depend on the elements
// alone, so the end that it finds does not depend on which times were asked for. Times are in
// minutes from the epoch, and positive in either direction.
class Flight {
 public:
  Flight(const MeanOrbit& orbit, const double* constants, double direction)
      : orbit_(orbit), ke_(constants[3]), earthRadius_(constants[6]), direction_(direction) {}

  // SGP4 works at all times up to this.
  double reached() const { return reached_; }
  bool hasEnded() const { return hasEnded_; }

  // CSPICE must have taken up the elements.
  void followTo(double time) {
    // This work has a limit of its own, and its errors are not the caller's.
    const auto allowance = std::exchange(stepsLeft, INT64_MAX);
    const auto errors = errorCount;
    while (reached_ < time && !hasEnded_ && steps_ < kMostSteps) stride_ ? leap() : step();
    stepsLeft = allowance;
    errorCount = errors;
  }

 private:
  std::optional<Motion> motionAt(double time) const {
    const double minutes = direction_ * time;
    double state[6], r[3], v[3], momentum[3];
    xxsgp4e_(&minutes, state);
    if (errorPending) {
      reset_c();
      return std::nullopt;
    }
    vscl_c(1 / earthRadius_, state, r);
    vscl_c(60 / (earthRadius_ * ke_), state + 3, v);
    vcrss_c(r, v, momentum);
    const double radius = std::sqrt(vdot_c(r, r)), p = vdot_c(momentum, momentum);
    const double e = std::sqrt(std::max(1 + p * (vdot_c(v, v) - 2 / radius), 0.));
    if (!std::isfinite(radius + e)) return std::nullopt;
    return Motion{radius, direction_ * vdot_c(r, v) / radius, e, p / (1 + e)};
  }

  bool isHigh(double time) const {
    if (orbit_.isSurelyHigh(direction_ * time)) return true;
    if (!orbit_.isDeepSpace()) return false;
    const auto motion = motionAt(time);
    return motion && orbit_.isHighWith(motion->perigee, direction_ * time);
  }

  // From one time when the orbit is high to another. Strides double until one fails, then halve.
  void leap() {
    if (std::isfinite(reached_ + stride_) && isHigh(reached_ + stride_)) {
      reached_ += stride_;
    } else {
      isClosingIn_ = true;
    }
    stride_ *= isClosingIn_ ? 0.5 : 2;
    if (stride_ < orbit_.period()) stride_ = 0;
  }

  // Goes on for as long as the satellite would need to reach the surface, if it moved at twice its
  // speed. That leaves room for SGP4's velocity, which is not quite the rate of its position.
  void step() {
    if (steps_++ % kStepsBetweenLeaps == 0 && isHigh(reached_)) {
      stride_ = std::max(orbit_.period(), kShortestStep);
      isClosingIn_ = false;
      here_.reset();
      return;
    }
    if (!here_) here_ = motionAt(reached_);
    if (!here_) return endBefore(reached_);
    const double height = std::max(here_->radius - 1, 0.), fall = std::max(-here_->climb, 0.);
    // Gravity outweighs the turning by at most e, and the Earth's shape adds a little.
    const double pull = here_->eccentricity + 0.01;
    const double toSurface = (std::sqrt(fall * fall + 2 * pull * height) - fall) / (pull * ke_);
    const double safe = std::min(toSurface / 2, orbit_.period() / 32);
    const double next =
        reached_ + std::max(kShortestStep, safe / orbit_.haste(direction_ * reached_));
    here_ = motionAt(next);
    if (!here_) return endBefore(next);
    reached_ = next;
  }

  // Finds the last time that works, by halving.
  void endBefore(double failure) {
    hasEnded_ = true;
    for (int i = 0; i < 40; i++) {
      const double middle = (reached_ + failure) / 2;
      (motionAt(middle) ? reached_ : failure) = middle;
    }
  }

  const MeanOrbit orbit_;
  const double ke_, earthRadius_, direction_;
  double reached_ = 0, stride_ = 0;
  std::optional<Motion> here_;
  int steps_ = 0;
  bool isClosingIn_ = false, hasEnded_ = false;
};

struct RecentSet {
  ElementSet set;
  MeanOrbit orbit;
  bool startsHigh;
};

// It keeps two, since a type 10 segment uses two sets by turns.
const RecentSet& recent(const double* constants, const double* elements) {
  static RecentSet sets[2];
  static size_t oldest = 0;
  for (const RecentSet& known : sets) {
    if (!std::memcmp(known.set.elements, elements, sizeof known.set.elements) &&
        !std::memcmp(known.set.constants, constants, sizeof known.set.constants))
      return known;
  }
  RecentSet& added = sets[oldest ^= 1];
  std::memcpy(added.set.constants, constants, sizeof added.set.constants);
  std::memcpy(added.set.elements, elements, sizeof added.set.elements);
  added.orbit = MeanOrbit(constants, elements);
  added.startsHigh = added.orbit.isSurelyHigh(0);
  return added;
}

Flight& flightOf(const RecentSet& known, bool isForwards) {
  static std::unordered_map<std::string, Flight> flights;
  if (flights.size() > kMostFlights) flights.clear();
  std::string key(sizeof known.set + 1, isForwards);
  std::memcpy(key.data(), &known.set, sizeof known.set);
  return flights.try_emplace(std::move(key), known.orbit, known.set.constants, isForwards ? 1 : -1)
      .first->second;
}

void refuse(const Flight& flight, double epoch, double minutes) {
  char date[64], message[400];
  etcal_c(epoch, sizeof date, date);
  std::snprintf(
      message, sizeof message,
      "By the elements of %s TDB, the satellite %s %.6g days %s that epoch, so they give "
      "no state %.6g days %s it. Use elements from nearer that time.",
      date, flight.hasEnded() ? "has decayed" : "has skimmed the surface for too long to follow",
      flight.reached() / 1440, minutes > 0 ? "after" : "before", std::abs(minutes) / 1440,
      minutes > 0 ? "after" : "before");
  signalError("SPICE(ORBITDECAY)", message);
}

}  // namespace

void refuseAfterDecay(SpiceDouble et, const SpiceDouble* constants, const SpiceDouble* elements) {
  if (errorPending) return;
  const double minutes = (et - elements[9]) / 60, time = std::abs(minutes);
  if (isPlainlyHigh(constants, elements, minutes)) return;
  const RecentSet& known = recent(constants, elements);
  if (known.startsHigh && known.orbit.isSurelyHigh(minutes)) return;
  Flight& flight = flightOf(known, minutes > 0);
  if (time > 0 && time <= flight.reached()) return;

  // Where CSPICE has an error of its own for this time, that one stands.
  double state[6];
  xxsgp4i_(constants, elements, &kMode);
  xxsgp4e_(&minutes, state);
  if (errorPending) return;
  if (!std::all_of(state, state + 6, [](double x) { return std::isfinite(x); })) {
    return signalError(
        "SPICE(BADTLE)",
        "The elements and constants give no finite state. The mean motion, J2 and KE "
        "must be positive.");
  }
  flight.followTo(time);
  if (time > flight.reached()) refuse(flight, elements[9], minutes);
}
