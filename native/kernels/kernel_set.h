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
  void edit(std::vector<PoolEdit> edits);

  // Clears CSPICE and loads everything again. Returns sentences on what would no longer load.
  std::string rebuild();

  // Each file once, at the place of its latest load.
  const Load& inEffect() const { return inEffect_; }
  // By path, or else by the name that it was loaded under; null if it is not loaded.
  KernelPointer find(const std::string& name, const std::string& path) const;
  // The binary kernel that is known to be the file now at a path, or null.
  KernelPointer loadedFrom(const std::string& name) const;
  // Leaves CSPICE without them, although they are still listed.
  void closeBinaries();
  const BinaryLoader& binaries() const { return binaries_; }

 private:
  struct Entry {
    Load kernels;
    std::uint64_t scope;
  };
  using Entries = std::vector<Entry>;

  static Entries without(Entries entries, const std::string& path);
  static Entries withoutReplaced(Entries entries);
  std::unordered_set<std::string_view> variablesOfKernels() const;
  void apply(const Entries& entries, std::uint64_t newSince);
  void setInEffect(Load all);
  void orRestore(const std::function<void()>& attempt);
  void change(Entries next, std::uint64_t newSince);
  void append(const Entries& added);
  std::string restore();

  Entries entries_;
  Load inEffect_;
  std::unordered_map<std::string, KernelPointer> byPath_;
  BinaryLoader binaries_;
  PoolLoader pool_;
  std::uint64_t clock_ = 0;
};

KernelSet& kernels();
