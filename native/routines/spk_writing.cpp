#include <map>
#include <memory>

#include "kernels/spice_path.h"
#include "support/exports.h"

namespace {

// The files open for writing, by handle. CSPICE may reopen one by name until it is closed.
std::map<SpiceInt, std::unique_ptr<SpicePath>> openFolders;

// CSPICE would take a loaded kernel's handle too, and close that file under its readers.
void expectOpen(SpiceInt handle) {
  if (openFolders.count(handle) > 0) return;
  throw Failure{"SPICE(NOSUCHHANDLE)",
                "Handle " + std::to_string(handle) + " is not a file that spkopn has open."};
}

}  // namespace

void addSpkWriting(Exports& exports) {
  exports.add("spkopn", [](std::string folder, Text name, Text ifname, SpiceInt ncomch) {
    auto parent = std::make_unique<SpicePath>(folder, false, name.size() + 1);
    const std::string path = parent->c_str() + ("/" + name);
    if (path.size() > SpicePath::kLongest) {
      throw Failure{"SPICE(FILENAMETOOLONG)", "The file's own name is too long for CSPICE."};
    }
    SpiceInt handle = 0;
    stepsLeft = kStepsPerFile;
    spkopn_c(path.c_str(), ifname, ncomch, &handle);
    throwIfFailed();
    openFolders[handle] = std::move(parent);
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
    openFolders.erase(handle);
  });
}
