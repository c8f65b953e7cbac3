#include "kernels/kernel_set.h"
#include "support/exports.h"

namespace {

Napi::Object initialize(Napi::Env env, Napi::Object object) {
  configureToolkit({[] { return kernels().rebuild(); }, [] { kernels().clear(); }});
  Exports exports(env, object);
  for (const auto add : {addBodies, addInventory, addCoordinates, addEphemerides, addFrames,
                         addKernels, addPool, addSpkWriting, addTime}) {
    add(exports);
  }
  return object;
}

}  // namespace

NODE_API_MODULE(node_cspice, initialize)
