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
    const auto function = [lambda](const Napi::CallbackInfo& args) -> Napi::Value {
      try {
        auto values = Js<std::tuple<std::decay_t<Args>...>>::readFrom(args);
        const auto invoke = [&] { return std::apply(lambda, std::move(values)); };
        if constexpr (std::is_void_v<Result>) {
          guarded(invoke);
        } else {
          return toJs(args.Env(), guarded(invoke));
        }
      } catch (...) {
        throwInJavaScript(args.Env());
      }
      return {};
    };
    object_.Set(name, Napi::Function::New(object_.Env(), function, name));
  }

  Napi::Object object_;
};
