// The process's loaded kernels. Every change is all or nothing. Use it only inside the guard.
#pragma once

#include "kernels/loaders.h"

class KernelSet {
 public:
  // A scoped load lasts until the release of the number that is returned, and hides an earlier
  // load of the same file meanwhile. Any other load replaces an earlier one.
  std::uint64_t load(const std::vector<Load>& loads, bool scoped);
  void release(double scope);
  void unload(const std::string& name, const std::string& path);
  void clear();
  void assign(const std::string& name, std::function<void()> put);

  // Clears CSPICE and loads everything again. Returns sentences on what would no longer load.
  std::string rebuild();

  Load ofTypes(const std::vector<std::string>& types) const;
  // By path, or else by the name that it was loaded under; null if it is not loaded.
  KernelPointer find(const std::string& name, const std::string& path) const;
  SpiceInt handleOf(const Kernel& kernel) const { return binaries_.handleOf(kernel); }

 private:
  struct Entry {
    Load kernels;
    std::uint64_t scope;
  };
  using Entries = std::vector<Entry>;

  static Entries without(Entries entries, const std::string& path);
  void apply(const Entries& entries, std::uint64_t newSince);
  void change(Entries next, std::uint64_t newSince);
  std::string restore();

  Entries entries_;
  // Each file once, at the place of its latest load.
  Load inEffect_;
  BinaryLoader binaries_;
  PoolLoader pool_;
  std::uint64_t clock_ = 0;
};

KernelSet& kernels();
