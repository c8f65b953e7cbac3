// Converts between JavaScript values and C++ ones. Every type and length is checked here again:
// the facade words the errors that users see, but memory safety does not depend on it.
#pragma once

#include <napi.h>

#include <cmath>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "support/guard.h"

// A string argument, which passes as a C string.
struct Text : std::string {
  Text() = default;
  explicit Text(std::string text) : std::string(std::move(text)) {}
  operator const char*() const { return c_str(); }
};

inline void expect(bool holds, const Napi::Value& value, const char* what) {
  if (!holds) throw Napi::TypeError::New(value.Env(), std::string("The addon expected ") + what);
}

// The memory of a Float64Array or a Uint8Array. It is valid only until JavaScript runs again.
template <class T>
struct View {
  T* data = nullptr;
  size_t size = 0;
};
using Doubles = View<double>;

template <class T>
struct Js;

template <class T>
T fromJs(const Napi::Value& value) {
  return Js<T>::read(value);
}

template <class T>
Napi::Value toJs(Napi::Env env, const T& value) {
  return Js<T>::write(env, value);
}

template <>
struct Js<Napi::Value> {
  static Napi::Value read(const Napi::Value& value) { return value; }
};

template <>
struct Js<double> {
  static double read(const Napi::Value& value) {
    expect(value.IsNumber(), value, "a number");
    const double number = value.As<Napi::Number>();
    expect(std::isfinite(number), value, "a finite number");
    return number;
  }
  static Napi::Value write(Napi::Env env, double value) { return Napi::Number::New(env, value); }
};

template <>
struct Js<SpiceInt> {
  static SpiceInt read(const Napi::Value& value) {
    const double number = fromJs<double>(value);
    expect(number == std::trunc(number) && number >= INT32_MIN && number <= INT32_MAX, value,
           "a 32-bit integer");
    return static_cast<SpiceInt>(number);
  }
  static Napi::Value write(Napi::Env env, SpiceInt value) { return Napi::Number::New(env, value); }
};

template <>
struct Js<bool> {
  static bool read(const Napi::Value& value) {
    expect(value.IsBoolean(), value, "a boolean");
    return value.As<Napi::Boolean>();
  }
  static Napi::Value write(Napi::Env env, bool value) { return Napi::Boolean::New(env, value); }
};

template <>
struct Js<std::string> {
  static std::string read(const Napi::Value& value) {
    expect(value.IsString(), value, "a string");
    std::string text = value.As<Napi::String>();
    expect(text.find('\0') == std::string::npos, value, "a string without NUL");
    return text;
  }
  static Napi::Value write(Napi::Env env, const std::string& value) {
    return Napi::String::New(env, value);
  }
};

template <>
struct Js<Text> {
  static Text read(const Napi::Value& value) {
    Text text(fromJs<std::string>(value));
    // CSPICE holds lengths in 32 bits, and some of its parsers take quadratic time.
    expect(text.size() <= 65536, value, "a shorter string");
    return text;
  }
};

template <class T>
struct Js<View<T>> {
  static View<T> read(const Napi::Value& value) {
    constexpr bool bytes = sizeof(T) == 1;
    napi_typedarray_type type = napi_int8_array;
    size_t size = 0;
    void* data = nullptr;
    const bool typed = napi_get_typedarray_info(value.Env(), value, &type, &size, &data, nullptr,
                                                nullptr) == napi_ok;
    expect(typed && type == (bytes ? napi_uint8_array : napi_float64_array), value,
           bytes ? "a Uint8Array" : "a Float64Array");
    return {static_cast<T*>(data), size};
  }
};

template <class List>
Napi::Value writeList(Napi::Env env, const List& list) {
  Napi::Array array = Napi::Array::New(env);
  uint32_t index = 0;
  for (const auto& item : list) array.Set(index++, toJs(env, item));
  return array;
}

template <class T>
struct Js<std::vector<T>> {
  static std::vector<T> read(const Napi::Value& value) {
    std::vector<T> items;
    if constexpr (std::is_same_v<T, double> || std::is_same_v<T, char>) {
      // Copied, because reading a later argument could run a getter that detaches it.
      const auto view = fromJs<View<T>>(value);
      items.assign(view.data, view.data + view.size);
    } else {
      expect(value.IsArray(), value, "an array");
      const auto array = value.As<Napi::Array>();
      for (uint32_t i = 0, n = array.Length(); i < n; i++) items.push_back(fromJs<T>(array.Get(i)));
    }
    return items;
  }
  static Napi::Value write(Napi::Env env, const std::vector<T>& items) {
    return writeList(env, items);
  }
};

template <class T>
struct Js<std::optional<T>> {
  static Napi::Value write(Napi::Env env, const std::optional<T>& value) {
    return value ? toJs(env, *value) : env.Undefined();
  }
};

template <class... T>
struct Js<std::tuple<T...>> {
  // From anything indexed: an array, or the arguments of a call.
  template <class Indexed>
  static std::tuple<T...> readFrom(const Indexed& source) {
    return readEach(source, std::make_integer_sequence<uint32_t, sizeof...(T)>());
  }
  static std::tuple<T...> read(const Napi::Value& value) {
    expect(value.IsArray(), value, "an array");
    return readFrom(value.As<Napi::Array>());
  }
  static Napi::Value write(Napi::Env env, const std::tuple<T...>& value) {
    return std::apply([&](const T&... item) { return list(env, {toJs(env, item)...}); }, value);
  }

 private:
  template <class Indexed, uint32_t... I>
  static std::tuple<T...> readEach([[maybe_unused]] const Indexed& source,
                                   std::integer_sequence<uint32_t, I...>) {
    return std::tuple<T...>{fromJs<T>(source[I])...};
  }
  static Napi::Value list(Napi::Env env, std::initializer_list<Napi::Value> values) {
    Napi::Array array = Napi::Array::New(env);
    uint32_t index = 0;
    for (const Napi::Value& value : values) array.Set(index++, value);
    return array;
  }
};
