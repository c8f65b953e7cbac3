#pragma once

#include <napi.h>

// What the addon calls in a copy of itself. A copy leaves nothing with Node that outlives it.
extern "C" {
// Gives the copy's functions, which use these slots. Null, with an exception, if that fails.
NAPI_MODULE_EXPORT napi_value node_cspice_enter(napi_env env, double* slots);
// Closes all of the copy's files. False, with nothing done, inside one of its own callbacks.
NAPI_MODULE_EXPORT bool node_cspice_leave();
}

// Adds openInstance and closeInstance. A thread's instances are closed when it ends.
void addInstances(Napi::Env env, Napi::Object exports, double* slots);
