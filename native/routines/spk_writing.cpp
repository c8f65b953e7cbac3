#include <map>
#include <memory>

#include "files/spice_path.h"
#include "support/exports.h"

namespace {

// The files open for writing, by handle. CSPICE may reopen one by name until it is closed.
std::map<SpiceInt, std::unique_ptr<SpicePath>> openFiles;

// CSPICE would take a loaded kernel's handle too, and close that file under its readers.
void expectOpen(SpiceInt handle) {
  if (openFiles.count(handle) > 0) return;
  throw Failure{"SPICE(NOSUCHHANDLE)",
                "Handle " + std::to_string(handle) + " is not a file that spkopn has open."};
}

}  // namespace

void addSpkWriting(Exports& exports) {
  exports.add("spkopn", [](std::string file, Text ifname, SpiceInt ncomch) {
    auto path = std::make_unique<SpicePath>(file);
    SpiceInt handle = 0;
    stepsLeft = kStepsPerFile;
    spkopn_c(path->c_str(), ifname, ncomch, &handle);
    throwIfFailed();
    openFiles[handle] = std::move(path);
    return handle;
  });
  exports.add("spkw09", [](SpiceInt handle, SpiceInt body, SpiceInt center, Text frame,
                           double first, double last, Text segid, SpiceInt degree,
                           std::vector<double> states, std::vector<double> epochs) {
    if (states.size() != 6 * epochs.size() || states.size() > INT32_MAX) {
      throw std::length_error("The addon expected six numbers for each epoch");
    }
    expectOpen(handle);
    stepsLeft = kStepsPerFile;
    spkw09_c(handle, body, center, frame, first, last, segid, degree,
             static_cast<SpiceInt>(epochs.size()), states.data(), epochs.data());
  });
  exports.add("spkcls", [](SpiceInt handle) {
    expectOpen(handle);
    spkcls_c(handle);
    throwIfFailed();
    openFiles.erase(handle);
  });
}
