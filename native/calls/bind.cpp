// Makes the addon's functions from the table of described routines.
//
// A single call has its fixed numbers in the slots, a Float64Array that JavaScript fills and reads,
// since building arrays here costs six times more. A batch works on the caller's own arrays.
#include "calls/bind.h"

#include <cstring>

#include "calls/rows.h"
#include "kernels/kernel_set.h"
#include "kernels/marshal_kernel.h"
#include "support/exports.h"

namespace {

constexpr size_t kMostArguments = 24;
// A batch's first arguments: its rows, inputs, outputs, `found`, and the codes that give NaN.
constexpr size_t kBatchArguments = 5;

// Once a worker is told to stop, Node refuses each function that could run JavaScript.
bool isStopping(void* environment) {
  const auto env = static_cast<napi_env>(environment);
  napi_value nothing = nullptr;
  bool same = false;
  napi_get_undefined(env, &nothing);
  return napi_strict_equals(env, nothing, nothing, &same) != napi_ok;
}

// An exception stays pending, and so reaches the caller as it was thrown.
Function userFunction(Napi::Value function) {
  if (function.IsUndefined()) return {};
  expect(function.IsFunction(), function, "a function");
  return [function](double argument) -> std::optional<double> {
    const napi_env env = function.Env();
    const Napi::HandleScope scope(env);
    napi_value given = nullptr, result = nullptr;
    double number = 0;
    const bool returned =
        napi_create_double(env, argument, &given) == napi_ok &&
        napi_call_function(env, function, function, 1, &given, &result) == napi_ok &&
        napi_get_value_double(env, result, &number) == napi_ok;
    return returned ? std::optional(number) : std::nullopt;
  };
}

// A file that is loaded has been checked already. See `kernel` in lib/addon/checks.ts.
KernelPointer kernelToRead(Napi::Value given) {
  if (!given.IsArray()) return fromJs<KernelPointer>(given);
  const auto [name, type, check] = fromJs<std::tuple<std::string, std::string, Napi::Value>>(given);
  const KernelPointer loaded = guarded([&name = name] { return kernels().loadedFrom(name); });
  if (loaded && (type == loaded->type || type == "any")) return loaded;
  expect(check.IsFunction(), check, "a function");
  return fromJs<KernelPointer>(check.As<Napi::Function>().Call({}));
}

void readValues(const Routine& routine, napi_env env, const napi_value* args, Call& call) {
  call.values.resize(routine.values.size());
  for (size_t k = 0; k < routine.values.size(); k++) {
    const Napi::Value given(env, args[k]);
    Value& value = call.values[k];
    switch (routine.values[k]) {
      case 't':
        value.text = fromJs<Text>(given);
        break;
      case 'n':
        value.numbers = fromJs<std::vector<double>>(given);
        break;
      case 'k':
        value.kernel = kernelToRead(given);
        break;
      case 'f':
        value.function = userFunction(given);
        break;
      default:
        if (given.IsString()) {
          value.texts = {fromJs<Text>(given)};
        } else {
          value.texts = fromJs<std::vector<std::string>>(given);
        }
        expectThat(routine.values[k] != 'r' || value.texts.size() == 1 ||
                   value.texts.size() == call.rows);
    }
  }
}

Napi::Value toList(Napi::Env env, const Value& value) {
  if (value.form == Value::kTexts) return toJs(env, value.texts);
  if (value.form == Value::kIntegers) {
    auto list = Napi::Int32Array::New(env, value.numbers.size());
    copyNumbers(value.numbers.data(), value.numbers.size(), list.Data());
    return list;
  }
  // A few numbers are quicker in a plain array.
  if (value.form == Value::kNumbers && value.numbers.size() <= 8) return toJs(env, value.numbers);
  auto list = Napi::Float64Array::New(env, value.numbers.size());
  std::copy(value.numbers.begin(), value.numbers.end(), list.Data());
  return list;
}

// Nothing, the one text or list, or an array of the texts and then the lists.
napi_value givenBySingle(Napi::Env env, const Routine& routine, const Call& call) {
  const size_t count = routine.textCount + call.given.size();
  if (count == 0) return nullptr;
  const char* text = call.givenText.c_str();
  if (count == 1)
    return routine.textCount ? Napi::String::New(env, text) : toList(env, call.given[0]);
  Napi::Array all = Napi::Array::New(env);
  uint32_t index = 0;
  for (; index < routine.textCount; text += std::strlen(text) + 1) all.Set(index++, text);
  for (const Value& value : call.given) all.Set(index++, toList(env, value));
  return all;
}

// Strings of texts with NULs between. One long string is much quicker to make than many short ones.
napi_value givenByBatch(Napi::Env env, const std::string& texts) {
  constexpr size_t kPiece = 1 << 24;
  Napi::Array pieces = Napi::Array::New(env);
  for (size_t start = 0; start < texts.size();) {
    const size_t end = texts.find('\0', std::min(start + kPiece, texts.size() - 1));
    pieces.Set(pieces.Length(), Napi::String::New(env, &texts[start], end - start));
    start = end + 1;
  }
  return pieces;
}

napi_value single(napi_env env, const Binding& binding, const napi_value* args) {
  const Routine& routine = *binding.routine;
  Call call(isStopping, env);
  if (!routine.values.empty()) readValues(routine, env, args, call);
  // A callback could use the slots, so a routine that takes one works on a copy.
  double copy[kSlots];
  const bool callsBack = !routine.values.empty() && routine.values.find('f') != std::string::npos;
  double* const slots =
      callsBack ? std::copy_n(binding.slots, kSlots, copy) - kSlots : binding.slots;
  double* next = slots;
  for (size_t k = 0; k < routine.inputs.size(); next += routine.inputs[k++].width) {
    call.in[k] = {next, 0};
  }
  next = slots + kOutputSlot;
  for (size_t k = 0; k < routine.outputs.size(); next += routine.outputs[k++]) call.out[k] = next;
  std::uint8_t found = 1;
  call.found = &found;
  runOnce(routine, call);
  if (callsBack) std::copy_n(copy, kSlots, binding.slots);
  binding.slots[kFoundSlot] = found;
  return givenBySingle(env, routine, call);
}

napi_value batch(napi_env env, const Binding& binding, const napi_value* args) {
  const Routine& routine = *binding.routine;
  const auto argument = [&](size_t k) { return Napi::Value(env, args[k]); };
  Call call(isStopping, env);
  const double rows = fromJs<double>(argument(0));
  expectThat(rows >= 0 && rows < 0x1p40);
  call.rows = static_cast<size_t>(rows);
  readValues(routine, env, args + kBatchArguments, call);
  const auto nanCodes =
      argument(4).IsUndefined() ? std::nullopt : std::optional(fromJs<std::string>(argument(4)));
  const auto inputs = fromJs<std::vector<Napi::Value>>(argument(1));
  const auto outputs = fromJs<std::vector<Napi::Value>>(argument(2));
  expectThat(inputs.size() == routine.inputs.size() && outputs.size() == routine.outputs.size());

  // No JavaScript runs from here on, so the arrays stay where they are.
  for (size_t k = 0; k < inputs.size(); k++) {
    const auto [width, sharing, numbers] = routine.inputs[k];
    const auto column = fromJs<Doubles>(inputs[k]);
    const bool varies = sharing != kShared && column.size == call.rows * width;
    expectThat(varies || (sharing != kEachRow && column.size == width));
    call.in[k] = {column.data, varies ? width : size_t{0}};
  }
  for (size_t k = 0; k < outputs.size(); k++) {
    const auto column = fromJs<Doubles>(outputs[k]);
    expectThat(column.size == call.rows * routine.outputs[k]);
    call.out[k] = column.data;
  }
  if (routine.hasFound) {
    const auto found = fromJs<View<std::uint8_t>>(argument(3));
    expectThat(found.size == call.rows);
    call.found = found.data;
  }
  runRows(routine, call, nanCodes ? &*nanCodes : nullptr);
  return routine.textCount > 0 ? givenByBatch(env, call.givenText) : nullptr;
}

template <auto Form>
napi_value enter(napi_env env, napi_callback_info info) {
  napi_value args[kMostArguments];
  size_t count = 0;
  void* data = nullptr;
  napi_get_cb_info(env, info, &count, nullptr, nullptr, &data);
  const Binding& binding = *static_cast<Binding*>(data);
  count = binding.routine->values.size() + (Form == batch ? kBatchArguments : 0);
  if (count > 0) napi_get_cb_info(env, info, &count, args, nullptr, nullptr);
  try {
    return Form(env, binding, args);
  } catch (...) {
    throwInJavaScript(env);
    return nullptr;
  }
}

template <class Visit>
void eachRoutine(Visit visit) {
  for (const auto [first, count] : describedRoutines()) std::for_each(first, first + count, visit);
}

void define(Napi::Object singles, Napi::Object batches, Bindings& bindings,
            const Routine& routine) {
  Binding& binding = bindings.all.emplace_back(Binding{&routine, bindings.slots});
  const auto add = [&](Napi::Object& target, napi_callback callback) {
    napi_value function = nullptr;
    napi_create_function(target.Env(), nullptr, 0, callback, &binding, &function);
    target.Set(routine.name, function);
  };
  add(singles, enter<single>);
  if (routine.hasBatch) add(batches, enter<batch>);
}

}  // namespace

Napi::Object makeSlots(Napi::Env env) {
  // Shared memory cannot be detached or moved, so its address is safe to keep.
  const auto construct = [&](const char* type, napi_value argument) {
    return env.Global().Get(type).As<Napi::Function>().New({argument});
  };
  const Napi::Object slots =
      construct("Float64Array",
                construct("SharedArrayBuffer", Napi::Number::New(env, kSlots * sizeof(double))));
  const Doubles memory = fromJs<Doubles>(slots);
  expect(memory.size == kSlots && !slots.As<Napi::TypedArray>().ArrayBuffer().IsArrayBuffer(),
         slots, "the built-in SharedArrayBuffer");
  return slots;
}

void addDescribed(Napi::Object exports, Bindings& bindings) {
  Napi::Object batches = Napi::Object::New(exports.Env());
  eachRoutine([&](const Routine& routine) { define(exports, batches, bindings, routine); });
  exports.Set("batch", batches);
}

void addDescribedOnDemand(Napi::Object exports, Bindings& bindings) {
  const auto bind = [](napi_env env, napi_callback_info info) -> napi_value {
    try {
      const Napi::CallbackInfo call(env, info);
      const auto name = fromJs<std::string>(call[0]);
      const auto self = call.This().As<Napi::Object>();
      eachRoutine([&](const Routine& routine) {
        if (routine.name != name) return;
        define(self, self.Get("batch").As<Napi::Object>(), *static_cast<Bindings*>(call.Data()),
               routine);
      });
    } catch (...) {
      throwInJavaScript(env);
    }
    return nullptr;
  };
  napi_value function = nullptr;
  napi_create_function(exports.Env(), nullptr, 0, bind, &bindings, &function);
  exports.Set("bind", function);
  exports.Set("batch", Napi::Object::New(exports.Env()));
}
