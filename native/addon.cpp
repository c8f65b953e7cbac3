#include "support/exports.h"

namespace {

Napi::Object initialize(Napi::Env env, Napi::Object object) {
  configureToolkit();
  Exports exports(env, object);
  for (const auto add : {addBodies, addCoordinates, addEphemerides, addFrames, addKernels, addPool,
                         addSpkWriting, addTime}) {
    add(exports);
  }
  return object;
}

}  // namespace

NODE_API_MODULE(node_cspice, initialize)
