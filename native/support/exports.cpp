#include "support/exports.h"

Exports::Exports(Napi::Env env, Napi::Object object)
    : object_(object), batch_(Napi::Object::New(env)) {
  // Shared memory cannot be detached or moved, so its address is safe to keep.
  const auto construct = [&](const char* type, napi_value argument) {
    return env.Global().Get(type).As<Napi::Function>().New({argument});
  };
  const Napi::Object frame = construct(
      "Float64Array",
      construct("SharedArrayBuffer", Napi::Number::New(env, kFrameSize * sizeof(double))));
  const Doubles memory = fromJs<Doubles>(frame);
  expect(memory.size == kFrameSize && !frame.As<Napi::TypedArray>().ArrayBuffer().IsArrayBuffer(),
         frame, "the built-in SharedArrayBuffer");
  env.SetInstanceData(new Napi::ObjectReference(Napi::Persistent(frame)));
  frame_ = memory.data;
  object_.Set("frame", frame);
  object_.Set("batch", batch_);
}

void Exports::rethrowForJavaScript(Napi::Env env) {
  try {
    throw;
  } catch (const Napi::Error&) {
    throw;
  } catch (const Failure& failure) {
    Napi::Error error = Napi::Error::New(env, failure.message);
    error.Set("spiceCode", failure.code);
    if (!failure.traceback.empty()) error.Set("traceback", failure.traceback);
    if (failure.row) error.Set("row", static_cast<double>(*failure.row));
    throw error;
  } catch (const std::exception& other) {
    throw Napi::Error::New(env, other.what());
  }
}
