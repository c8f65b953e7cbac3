// Turns a lambda that calls CSPICE into a function of the addon, behind the guard.
#pragma once

#include "support/marshal.h"
#include "support/rows.h"

class Exports {
 public:
  Exports(Napi::Env env, Napi::Object object);

  // A routine whose arguments and result are the lambda's own.
  template <class Call>
  void add(const char* name, Call call) {
    addTyped(name, call, &Call::operator());
  }

  // A routine of In numbers to Out (and Extra) numbers, in a single form and a batch form.
  // Its Texts string arguments are arguments of both; see rows.h for the numbers.
  template <size_t In, size_t Out, size_t Texts = 0, size_t Extra = 0, class Call>
  void addRows(const char* name, Call call) {
    using Loop = RowLoop<In, Out, Texts, Extra>;
    double* frame = frame_;
    define(object_, name, [call, frame](const Napi::CallbackInfo& args) {
      Loop::single(call, frame, args);
      return Napi::Value();
    });
    define(batch_, name, [call, frame](const Napi::CallbackInfo& args) {
      Loop::batch(call, frame, args);
      return Napi::Value();
    });
  }

 private:
  template <class Call, class Result, class... Args>
  void addTyped(const char* name, Call call, Result (Call::*)(Args...) const) {
    define(object_, name, [call](const Napi::CallbackInfo& args) -> Napi::Value {
      auto values = Js<std::tuple<std::decay_t<Args>...>>::readFrom(args);
      const auto invoke = [&] { return std::apply(call, std::move(values)); };
      if constexpr (std::is_void_v<Result>) {
        guarded(invoke);
        return args.Env().Undefined();
      } else {
        return toJs(args.Env(), guarded(invoke));
      }
    });
  }

  template <class Body>
  void define(Napi::Object& target, const char* name, Body body) {
    const auto translated = [body](const Napi::CallbackInfo& args) -> Napi::Value {
      try {
        return body(args);
      } catch (...) {
        rethrowForJavaScript(args.Env());
      }
    };
    target.Set(name, Napi::Function::New(target.Env(), translated, name));
  }

  [[noreturn]] static void rethrowForJavaScript(Napi::Env env);

  Napi::Object object_;
  Napi::Object batch_;
  double* frame_;
};

void addBodies(Exports& exports);
void addCoordinates(Exports& exports);
void addEphemerides(Exports& exports);
void addFrames(Exports& exports);
void addInventory(Exports& exports);
void addKernels(Exports& exports);
void addPool(Exports& exports);
void addSpkWriting(Exports& exports);
void addTime(Exports& exports);
