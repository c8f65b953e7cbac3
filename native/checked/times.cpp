#include <cstring>

#include "checked/checked.h"
#include "support/guard.h"
#include "support/string_table.h"

namespace {

// What the user has set. CSPICE cannot be asked for the first two.
SpiceInt firstYear = 1969;
std::string checking = "NO";
bool anySet = false;

void setDefault(const char* item, std::string value) { timdef_c("SET", item, 0, value.data()); }

std::string defaultOf(const char* item) {
  return outputString(80, [&](auto... out) { timdef_c("GET", item, out...); });
}

// Puts CSPICE's own settings in place of the user's while it lives.
class FirstSettings {
 public:
  FirstSettings() {
    setDefault("CALENDAR", "GREGORIAN");
    setDefault("SYSTEM", "UTC");
    tsetyr_c(1969);
    tparch_c("NO");
  }

  ~FirstSettings() {
    forgetFault();
    setDefault("CALENDAR", calendar_);
    const bool byZone = zone_.find_first_not_of(' ') != std::string::npos;
    setDefault(byZone ? "ZONE" : "SYSTEM", byZone ? zone_ : system_);
    tsetyr_c(firstYear);
    tparch_c(checking.c_str());
  }

 private:
  const std::string calendar_ = defaultOf("CALENDAR");
  const std::string system_ = defaultOf("SYSTEM");
  const std::string zone_ = defaultOf("ZONE");
};

}  // namespace

void writeWholeTime(SpiceDouble et, const char* picture, SpiceInt room, char* output) {
  timout_c(et, picture, room, output);
  if (errorPending || std::strlen(picture) + std::strlen(output) < 100) return;
  // CSPICE drops the end of a long picture silently, so see whether a mark put there survives.
  std::string marked = picture;
  marked.erase(marked.find_last_not_of(' ') + 1).push_back('\x7f');
  const std::string written = outputString(
      static_cast<size_t>(room), [&](auto... out) { timout_c(et, marked.c_str(), out...); });
  if (!written.empty() && written.back() == '\x7f') return;
  signalError(kRangeError,
              "expected pictur to be within the 255 characters and 100 fields that CSPICE keeps of "
              "it and of its result");
}

void setOrGetTimeDefault(const char* action, const char* item, SpiceInt room, char* value) {
  if (eqstr_c(action, "SET")) {
    refuseInCallback("timdef");
    anySet = true;
  }
  timdef_c(action, item, room, value);
}

void setFirstYear(SpiceInt year) {
  tsetyr_c(year);
  if (year > 0) firstYear = year;
  anySet = true;
}

void setTimeChecks(const char* type) {
  tparch_c(type);
  throwIfFailed();
  checking = type;
  anySet = true;
}

double readTimeByDefault(const char* time) {
  std::optional<FirstSettings> settings;
  if (anySet) settings.emplace();
  double et = 0;
  str2et_c(time, &et);
  throwIfFailed();
  return et;
}
