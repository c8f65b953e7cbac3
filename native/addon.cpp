#include "checked/checked.h"
#include "kernels/kernel_set.h"
#include "support/exports.h"

void addDescribed(Napi::Env env, Napi::Object exports);
void addInventory(Exports& exports);
void addKernelSet(Exports& exports);

namespace {

Napi::Object initialize(Napi::Env env, Napi::Object object) {
  configureToolkit({[] { return kernels().rebuild(); }, [] { kernels().clear(); }});
  addDescribed(env, object);
  Exports exports(object);
  addKernelSet(exports);
  addInventory(exports);
  exports.add("str2etByDefault", [](Text time) { return readTimeByDefault(time); });
  return object;
}

}  // namespace

NODE_API_MODULE(node_cspice, initialize)
