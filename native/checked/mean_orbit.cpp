#include "checked/mean_orbit.h"

#include <algorithm>
#include <cmath>

namespace {

constexpr double kTurn = 6.283185307179586;
// SGP4 fails below this mean eccentricity.
constexpr double kLeastEccentricity = -0.001;
// SDP4's strengths of the Sun and the Moon, and their mean motions in radians a minute.
constexpr double kSun = 2.9864797e-6, kSunMotion = 1.19459e-5;
constexpr double kMoon = 4.7968065e-7, kMoonMotion = 1.5835218e-4;

double square(double x) { return x * x; }

}  // namespace

// With a perigee over 320 km, a product of B* and time under 5 minutes lowers the orbit by less
// than 10 km, and changes its eccentricity by less than 0.001.
bool isPlainlyHigh(const double* constants, const double* elements, double time) {
  const auto isNear = [](double x, double usual) { return std::abs(x / usual - 1) < 0.01; };
  const bool isTheEarth = isNear(constants[0], 1.0826e-3) && isNear(constants[1], -2.535e-6) &&
                          isNear(constants[3], 0.07437) && isNear(constants[6], 6378);
  const double drag = std::abs(elements[2]), e = elements[5], n = elements[8];
  const double perigeeCubed = square(constants[3] / n) * (1 - e) * square(1 - e);
  return isTheEarth && n > 0.03 && e >= 0 && perigeeCubed > 1.16 && drag < 0.01 &&
         drag * std::abs(time) < 5;
}

MeanOrbit::MeanOrbit(const double* constants, const double* elements)
    : eccentricity_(elements[5]),
      j2_(std::abs(constants[0])),
      j3OverJ2_(std::abs(constants[1] / constants[0])) {
  const double j2 = constants[0], ke = constants[3], km = 1 / constants[6];
  const double bStar = elements[2], e = eccentricity_;
  const double beta2 = 1 - e * e, beta = std::sqrt(beta2);
  const double cos2 = square(std::cos(elements[3])), tilt = 3 * cos2 - 1;

  // A TLE has Kozai's mean motion, and the theory wants Brouwer's.
  const double a1 = std::pow(ke / elements[8], 2. / 3);
  const double oblateness = 0.75 * j2 * tilt / (beta * beta2), delta1 = oblateness / (a1 * a1);
  const double a0 = a1 * (1 - delta1 * (1. / 3 + delta1 * (1 + delta1 * (134. / 81))));
  const double delta0 = oblateness / (a0 * a0), n = elements[8] / (1 + delta0);
  // This is (ke / n)^(2/3), to a millimetre.
  const double a = axis_ = a1 * (1 + delta0 * (2. / 3 - delta0 * (1. / 9)));
  period_ = kTurn / n;

  // The air's density falls with the fourth power of the distance above s.
  const double height = a * (1 - e) - 1;
  const double s = 1 + std::max(20 * km, std::min(height - 78 * km, 78 * km));
  const double xi = 1 / (a - s), eta = a * e * xi, eta2 = eta * eta, psi2 = std::abs(1 - eta2);
  const double air =
      bStar * square(square((1 + 120 * km - s) * xi)) / (psi2 * psi2 * psi2 * std::sqrt(psi2));
  const double flattening = j2 * xi / psi2;

  const double c1 = drag_[0] = air * n *
                               (a * (1 + 1.5 * eta2 + e * eta * (4 + eta2)) +
                                0.375 * flattening * tilt * (8 + 3 * eta2 * (8 + eta2)));
  const double byPerigee =
      0.75 * (1 - cos2) * (2 * eta2 - e * eta * (1 + eta2)) * std::cos(2 * elements[6]);
  const double byTilt = 3 * tilt * (1 + 1.5 * eta2 - e * eta * (2 + 0.5 * eta2));
  dragRate_ =
      -2 * n * air * beta2 *
      (a * (eta * (2 + 0.5 * eta2) + e * (0.5 + 2 * eta2)) + flattening * (byTilt - byPerigee));

  if (isDeepSpace()) {
    // These are their sizes where the orbit lies at the worst angle to the Sun's and the Moon's.
    const double tide = 7.5 * std::abs(e) * beta / n;
    tideRate_ = tide * (kSun * kSunMotion + kMoon * kMoonMotion);
    tideSwing_ = tide * (kSun + kMoon);
    const bool resonates = (period_ > 675 && period_ < 765) || (period_ > 1195 && period_ < 1805);
    resonance_ = resonates ? 0.005 : 0;
  } else if (height >= 220 * km) {
    const double x = xi * c1;
    drag_[1] = 4 * a * x * c1;
    drag_[2] = 4. / 3 * a * (17 * a + s) * x * x * c1;
    drag_[3] = 2. / 3 * a * a * (221 * a + 31 * s) * x * x * x * c1;
    dragSwing_ = std::abs(4 * air * a * beta2 * (1 + 2.75 * eta * (eta + e) + e * eta * eta2));
  }
}

double MeanOrbit::shrinkage(double time) const {
  return 1 - time * (drag_[0] + time * (drag_[1] + time * (drag_[2] + time * drag_[3])));
}

double MeanOrbit::wobble(double axis) const {
  const double a = std::max({axis, axis_, 1.});
  // The term of J3 is divided by 1 - e², which is least for an orbit that grazes the surface.
  return 2 * j2_ + 0.5 * j3OverJ2_ * a * a / (2 * a - 1) + a * (dragSwing_ + tideSwing_) +
         resonance_;
}

double MeanOrbit::haste(double time) const {
  const double root = shrinkage(time);
  return std::max(1., std::abs((1 + 3 * drag_[0] * time) * root * root * root));
}

bool MeanOrbit::isSurelyHigh(double time) const {
  const double root = shrinkage(time), axis = axis_ * root * root;
  const double e = eccentricity_ + dragRate_ * time;
  const double mostEccentric = std::max(e + tideRate_ * std::abs(time), 0.);
  return root > 0 && e - dragSwing_ > kLeastEccentricity &&
         axis * (1 - mostEccentric) > 1 + wobble(axis);
}

bool MeanOrbit::isHighWith(double perigee, double time) const {
  const double root = shrinkage(time);
  // That perigee may itself be above the mean one: by a wobble, and by what J2 does to the speed.
  return root > 0 && perigee > 1 + 2 * wobble(axis_ * root * root) + 4 * j2_;
}
