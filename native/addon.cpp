#include "calls/bind.h"
#include "checked/checked.h"
#include "handles/open_file.h"
#include "instances/instances.h"
#include "instances/library.h"
#include "kernels/kernel_set.h"
#include "support/exports.h"

void addEkQuery(Exports& exports);
void addInventory(Exports& exports);
void addKernelSet(Exports& exports);
void addSummaries(Exports& exports);

namespace {

// All but the described routines.
void addFunctions(Napi::Object object) {
  configureToolkit({[] { return kernels().rebuild(); }, [] { kernels().clear(); }});
  Exports exports(object);
  addKernelSet(exports);
  addInventory(exports);
  addEkQuery(exports);
  addSummaries(exports);
  exports.add("str2etByDefault", [](Text time) { return readTimeByDefault(time); });
}

// What one thread's functions share.
struct Shared {
  Napi::ObjectReference slots;
  Bindings bindings;
};

Napi::Object initialize(Napi::Env env, Napi::Object object) {
  Library::pinOriginal();
  const Napi::Object slots = makeSlots(env);
  auto* const shared = new Shared{Napi::Persistent(slots), {fromJs<Doubles>(slots).data, {}}};
  env.SetInstanceData(shared);
  object["slots"] = slots;
  addFunctions(object);
  addDescribed(object, shared->bindings);
  addInstances(env, object, shared->bindings.slots);
  return object;
}

}  // namespace

napi_value node_cspice_enter(napi_env env, double* slots) {
  static Bindings bindings{slots, {}};
  try {
    const Napi::Object object = Napi::Object::New(env);
    addFunctions(object);
    addDescribedOnDemand(object, bindings);
    return object;
  } catch (...) {
    return nullptr;
  }
}

bool node_cspice_leave() {
  const ToolkitLock lock;
  if (ToolkitLock::inCallback()) return false;
  try {
    closeAllFiles();
    stepsLeft = kStepsPerFile;
    kernels().closeBinaries();
    kernels().binaries().closeStrays(true);
  } catch (...) {
    // The copy goes in any case.
  }
  return true;
}

NODE_API_MODULE(node_cspice, initialize)
