#include <map>
#include <memory>

#include "checked/checked.h"
#include "files/spice_path.h"

namespace {

// The files open for writing, by handle. CSPICE may reopen one by name until it is closed.
std::map<SpiceInt, std::unique_ptr<SpicePath>> openFiles;

}  // namespace

void createSpk(const char* file, const char* ifname, SpiceInt ncomch, SpiceInt* handle) {
  auto path = std::make_unique<SpicePath>(file);
  stepsLeft = kStepsPerFile;
  spkopn_c(path->c_str(), ifname, ncomch, handle);
  throwIfFailed();
  openFiles[*handle] = std::move(path);
}

// CSPICE would take a loaded kernel's handle too, and close that file under its readers.
void prepareToWrite(SpiceInt handle) {
  stepsLeft = kStepsPerFile;
  if (openFiles.count(handle) > 0) return;
  throw Failure{"SPICE(NOSUCHHANDLE)",
                "Handle " + std::to_string(handle) + " is not a file that spkopn has open."};
}

void closeSpk(SpiceInt handle) {
  prepareToWrite(handle);
  spkcls_c(handle);
  throwIfFailed();
  openFiles.erase(handle);
}
