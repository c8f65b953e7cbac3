#include "files/spice_path.h"

#include "plumbing/reading.h"

namespace {

// It is never destroyed, so that its members may go at exit.
std::map<std::string, const SpicePath*>& byName() {
  static auto* const paths = new std::map<std::string, const SpicePath*>;
  return *paths;
}

}  // namespace

SpicePath::SpicePath(std::shared_ptr<Contents> kernel)
    : path(kernel->path()), contents(std::move(kernel)) {
  takeName();
}

SpicePath::SpicePath(std::string file)
    : path(std::move(file)), journal(std::make_unique<Journal>(path)) {
  takeName();
}

void SpicePath::takeName() {
  chooseName();
  if (name_ != path) byName()[name_] = this;
}

SpicePath::~SpicePath() {
  forgetRecords();
  byName().erase(name_);
  cleanUp();
}

std::string SpicePath::madeUpName() {
  static std::uint64_t serial = 0;
  return "/node-cspice-" + std::to_string(++serial) + "/kernel";
}

const SpicePath* SpicePath::named(const std::string& name) {
  const auto found = byName().find(name);
  return found == byName().end() ? nullptr : found->second;
}

std::string SpicePath::withRealPaths(std::string message) {
  // Every stand-in has this in its name.
  if (message.find("node-cspice-") == std::string::npos) return message;
  for (const auto& [name, file] : byName()) {
    for (size_t at = 0; (at = message.find(name, at)) != std::string::npos;) {
      message.replace(at, name.size(), file->path);
      at += file->path.size();
    }
  }
  return message;
}
