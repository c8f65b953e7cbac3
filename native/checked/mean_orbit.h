// How SGP4 changes the size and shape of an orbit with time, after Spacetrack Report No. 3. It
// serves only to rule out a decay quickly: no result comes from it.
//
// The mean perigee is a (1 - e). The root of a is a concave polynomial in time, and e is linear.
// So while that root is positive, the perigee has no dip: if it is high at two times, then it is
// high between them.
#pragma once

// Whether a near-Earth orbit is too high, and a time too near its epoch, for drag to matter. This
// settles most calls at a tenth of the cost of a MeanOrbit, which would say the same.
bool isPlainlyHigh(const double* constants, const double* elements, double time);

// Lengths are in Earth radii, and times in minutes from the epoch.
class MeanOrbit {
 public:
  MeanOrbit() = default;
  // The arguments are evsgp4's.
  MeanOrbit(const double* constants, const double* elements);

  // Whether the elements alone show that the whole orbit is above the surface at a time.
  bool isSurelyHigh(double time) const;
  // Whether a deep-space orbit is, given the perigee of the ellipse through its state at that time.
  bool isHighWith(double perigee, double time) const;

  // How many times faster than Kepler's laws SGP4 may move the satellite along its orbit. This
  // grows where drag is run backwards, which swells the orbit.
  double haste(double time) const;

  bool isDeepSpace() const { return period_ >= 225; }
  double period() const { return period_; }

 private:
  // The root of the semi-major axis, as a part of what it is at the epoch.
  double shrinkage(double time) const;
  // How far the periodic terms can take the satellite below the mean perigee.
  double wobble(double axis) const;

  double period_ = 0, axis_ = 0, eccentricity_ = 0, j2_ = 0, j3OverJ2_ = 0;
  // What drag takes from the shrinkage, by powers of time from 1 to 4.
  double drag_[4] = {};
  // What drag does to the eccentricity: steadily, and at most within a revolution.
  double dragRate_ = 0, dragSwing_ = 0;
  // The most that the Sun and Moon do to it: steadily, and periodically.
  double tideRate_ = 0, tideSwing_ = 0;
  // The most that resonance with the Earth's turning does to the perigee.
  double resonance_ = 0;
};
