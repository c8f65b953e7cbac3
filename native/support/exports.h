// Turns a lambda that calls CSPICE into a function of the addon, behind the guard. This is for what
// has no description in routines/.
#pragma once

#include "support/marshal.h"

// Call it in a catch block. An exception that JavaScript already has pending is left as it is.
void throwInJavaScript(Napi::Env env) noexcept;

class Exports {
 public:
  explicit Exports(Napi::Object object) : object_(object) {}

  // The function's arguments and result are the lambda's own.
  template <class Lambda>
  void add(const char* name, Lambda lambda) {
    addTyped(name, lambda, &Lambda::operator());
  }

 private:
  template <class Lambda, class Result, class... Args>
  void addTyped(const char* name, Lambda lambda, Result (Lambda::*)(Args...) const) {
    // Static, since data that Node frees later would call into an instance that is gone.
    static const Lambda kept = lambda;
    const auto callback = [](napi_env env, napi_callback_info info) -> napi_value {
      try {
        auto values =
            Js<std::tuple<std::decay_t<Args>...>>::readFrom(Napi::CallbackInfo(env, info));
        const auto invoke = [&] { return std::apply(kept, std::move(values)); };
        if constexpr (std::is_void_v<Result>) {
          guarded(invoke);
        } else {
          return toJs(Napi::Env(env), guarded(invoke));
        }
      } catch (...) {
        throwInJavaScript(env);
      }
      return nullptr;
    };
    napi_value function = nullptr;
    napi_create_function(object_.Env(), name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
    object_.Set(name, function);
  }

  Napi::Object object_;
};
