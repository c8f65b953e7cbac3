#include "support/exports.h"

namespace {

Napi::Error currentAsError(Napi::Env env) {
  try {
    throw;
  } catch (const Napi::Error& error) {
    return error;
  } catch (const Failure& failure) {
    Napi::Error error = Napi::Error::New(env, failure.message);
    error.Set("spiceCode", failure.code);
    if (!failure.traceback.empty()) error.Set("traceback", failure.traceback);
    if (failure.row) error.Set("row", static_cast<double>(*failure.row));
    return error;
  } catch (const std::bad_alloc&) {
    return Napi::RangeError::New(env, "There is not enough memory for the result");
  } catch (const std::exception& other) {
    return Napi::Error::New(env, other.what());
  }
}

}  // namespace

void throwInJavaScript(Napi::Env env) noexcept {
  bool pending = false;
  if (napi_is_exception_pending(env, &pending) != napi_ok || pending) return;
  try {
    napi_throw(env, currentAsError(env).Value());
  } catch (const Napi::Error&) {
    // A worker that is being terminated can take no exception.
  }
}
