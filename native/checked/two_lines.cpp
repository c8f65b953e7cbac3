// CSPICE skips the blanks in a TLE's fields. Where the decimal point is implied, that moves the
// digits, so those fields are filled with zeros before it reads them.
#include <algorithm>
#include <cmath>
#include <cstring>
#include <string>
#include <string_view>

#include "checked/checked.h"

namespace {

constexpr size_t kLength = 69;

// Lines and columns count from 0.
struct Field {
  const char* name;
  size_t line, start, width;
};

constexpr Field kDay{"day of the year", 0, 20, 12};
constexpr Field kSecondDerivative{"second derivative of the mean motion", 0, 44, 8};
constexpr Field kDrag{"drag term B*", 0, 53, 8};
constexpr Field kEccentricity{"eccentricity", 1, 26, 7};
constexpr Field kMeanMotion{"mean motion", 1, 52, 11};
constexpr Field kNumbers[] = {
    kDay,
    {"rate of the mean motion", 0, 33, 10},
    kSecondDerivative,
    kDrag,
    {"inclination", 1, 8, 8},
    {"node", 1, 17, 8},
    kEccentricity,
    {"argument of perigee", 1, 34, 8},
    {"mean anomaly", 1, 43, 8},
    kMeanMotion,
};

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isSign(char c) { return c == '+' || c == '-' || c == ' '; }
void fillWithZeros(char* text, size_t width) { std::replace(text, text + width, ' ', '0'); }

// Tidies a field such as "-12345-6", which is -0.12345e-6. CSPICE takes one digit of exponent, so
// this returns the power of ten that is left to apply.
int tidyExponential(char* field) {
  int leftOver = 0;
  if (field[5] == '-' && isDigit(field[6]) && isDigit(field[7])) {
    // A second digit of exponent pushes the rest to the left: "87000-10", "-87000-10", "-8700-10".
    const int exponent = 10 * (field[6] - '0') + (field[7] - '0');
    std::string tidy(field, 5);
    if (isSign(field[0])) {
      tidy += '0';
    } else {
      tidy.insert(0, 1, field[-1] == '-' ? std::exchange(field[-1], ' ') : ' ');
    }
    leftOver = std::min(9 - exponent, 0);
    tidy += "-" + std::to_string(exponent + leftOver);
    tidy.copy(field, 8);
  }
  fillWithZeros(field + 1, 5);
  if (isSign(field[6])) fillWithZeros(field + 7, 1);
  return leftOver;
}

// What CSPICE would overlook in a field, or null.
const char* faultOf(const Field& field, const char* line) {
  const std::string_view text(line + field.start, field.width);
  const char before = line[field.start - 1], after = line[field.start + field.width];
  // The year touches the day, and the count of revolutions touches the mean motion.
  const bool spillsLeft = field.start != kDay.start && (isDigit(before) || before == '-');
  const bool spillsRight = field.start != kMeanMotion.start && isDigit(after);
  if (spillsLeft || spillsRight) return "runs outside its columns";
  if (text.find(',') != text.npos) return "holds a comma";
  if (field.start == kSecondDerivative.start || field.start == kDrag.start) return nullptr;
  const size_t gap = text.find(' ', text.find_first_not_of(" +-"));
  return text.find_first_not_of(' ', gap) == text.npos ? nullptr : "has a blank inside it";
}

void refuse(const Field& field, const char* fault, const char* line) {
  const std::string message = std::string("The ") + field.name + ", in columns " +
                              std::to_string(field.start + 1) + " to " +
                              std::to_string(field.start + field.width) + " of line " +
                              std::to_string(field.line + 1) + ", " + fault + ": \"" + line + "\".";
  signalError("SPICE(BADTLE)", message.c_str());
}

}  // namespace

void readTwoLines(SpiceInt firstYear, SpiceInt width, const char* given, SpiceDouble* epoch,
                  SpiceDouble* elements) {
  char lines[2][kLength + 1] = {};
  for (size_t i = 0; i < 2; i++) {
    const char* line = given + i * static_cast<size_t>(width);
    const size_t length = std::strlen(line);
    // The checksum is optional. CSPICE refuses any other length.
    if (length != kLength && length != kLength - 1)
      return getelm_c(firstYear, width, given, epoch, elements);
    std::memcpy(lines[i], line, length);
    // CSPICE compares the satellite's two numbers as text.
    fillWithZeros(lines[i] + 2, 5);
  }
  fillWithZeros(lines[1] + kEccentricity.start, kEccentricity.width);
  const int derivativePower = tidyExponential(lines[0] + kSecondDerivative.start);
  const int dragPower = tidyExponential(lines[0] + kDrag.start);
  for (const Field& field : kNumbers) {
    if (const char* fault = faultOf(field, lines[field.line]))
      return refuse(field, fault, given + field.line * static_cast<size_t>(width));
  }
  getelm_c(firstYear, kLength + 1, lines, epoch, elements);
  if (derivativePower) elements[1] /= std::pow(10., -derivativePower);
  if (dragPower) elements[2] /= std::pow(10., -dragPower);
}
