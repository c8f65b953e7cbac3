#include "checked/checked.h"
#include "handles/handles.h"
#include "kernels/kernel_set.h"
#include "support/exports.h"

void addDescribed(Napi::Env env, Napi::Object exports);
void addEkQuery(Exports& exports);
void addInventory(Exports& exports);
void addKernelSet(Exports& exports);

namespace {

Napi::Object initialize(Napi::Env env, Napi::Object object) {
  configureToolkit({[] { return kernels().rebuild(); }, [] { kernels().clear(); }});
  addDescribed(env, object);
  Exports exports(object);
  addKernelSet(exports);
  addInventory(exports);
  addEkQuery(exports);
  exports.add("summaries", [](SpiceInt handle) {
    const FileUse use(handle, "DAF", FileUse::kRead);
    const Summaries& read = summariesOf(use.file);
    std::vector<std::tuple<std::string, std::vector<double>>> all;
    for (size_t i = 0; i < read.all.size(); i++) all.emplace_back(read.names[i], read.unpacked(i));
    return all;
  });
  exports.add("str2etByDefault", [](Text time) { return readTimeByDefault(time); });
  return object;
}

}  // namespace

NODE_API_MODULE(node_cspice, initialize)
