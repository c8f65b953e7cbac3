#include "instances/instances.h"

#include <map>
#include <memory>

#include "instances/library.h"

namespace {

struct Instance {
  Library library;

  bool leave() const {
    return reinterpret_cast<decltype(&node_cspice_leave)>(library.symbol("node_cspice_leave"))();
  }
};

struct Instances {
  ~Instances() {
    for (const auto& entry : open) entry.second.leave();
  }

  std::map<double, Instance> open;
  double count = 0;
};

}  // namespace

// These take no lock: another thread's work in the module's own CSPICE must not hold them up.
void addInstances(Napi::Env env, Napi::Object exports, double* slots) {
  const auto all = std::make_shared<Instances>();
  exports["openInstance"] = Napi::Function::New(env, [all, slots](const Napi::CallbackInfo& call) {
    const double id = ++all->count;
    try {
      void* const enter = all->open[id].library.symbol("node_cspice_enter");
      const napi_value functions =
          enter ? reinterpret_cast<decltype(&node_cspice_enter)>(enter)(call.Env(), slots)
                : nullptr;
      if (!functions) throw std::runtime_error("The addon's file has changed since it was loaded");
      Napi::Object(call.Env(), functions)["id"] = id;
      return Napi::Value(call.Env(), functions);
    } catch (const std::runtime_error& error) {
      all->open.erase(id);
      throw Napi::Error::New(call.Env(), error.what());
    }
  });
  exports["closeInstance"] = Napi::Function::New(env, [all](const Napi::CallbackInfo& call) {
    const auto found = all->open.find(call[0].ToNumber());
    const bool leaves = found != all->open.end() && found->second.leave();
    if (leaves) all->open.erase(found);
    return Napi::Boolean::New(call.Env(), leaves);
  });
}
