#pragma once

#include "kernels/kernel.h"
#include "support/marshal.h"

template <>
struct Js<KernelPointer> {
  static KernelPointer read(const Napi::Value& value) {
    expect(value.IsObject(), value, "a checked kernel");
    const auto field = [object = value.As<Napi::Object>()](const char* name, auto& into) {
      into = fromJs<std::decay_t<decltype(into)>>(object.Get(name));
    };
    auto kernel = std::make_shared<Kernel>();
    field("name", kernel->name);
    field("path", kernel->path);
    field("version", kernel->version);
    field("type", kernel->type);
    field("assignments", kernel->assignments);
    if (kernel->isText()) return kernel;

    std::vector<char> bytes;
    std::vector<std::tuple<SpiceInt, std::vector<char>>> records;
    field("segments", kernel->segments);
    field("bytes", bytes);
    field("repairs", records);
    Contents::Repairs repairs;
    for (const auto& [number, record] : records) {
      expect(record.size() == Contents::kRecordBytes, value, "whole records");
      std::copy(record.begin(), record.end(), repairs[number - 1].begin());
    }
    const std::string& path = bytes.empty() ? kernel->path : kernel->name;
    kernel->contents = std::make_shared<Contents>(path, std::move(bytes), std::move(repairs));
    return kernel;
  }
};
