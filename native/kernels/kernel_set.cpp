#include "kernels/kernel_set.h"

#include <algorithm>
#include <string_view>
#include <unordered_set>

namespace {

template <class List, class Test>
void eraseIf(List& list, Test test) {
  list.erase(std::remove_if(list.begin(), list.end(), test), list.end());
}

}  // namespace

KernelSet& kernels() {
  static KernelSet set;
  return set;
}

std::uint64_t KernelSet::load(const std::vector<Load>& loads, bool scoped) {
  const std::uint64_t start = ++clock_;
  Entries added;
  std::unordered_set<std::string_view> paths;
  bool allNew = true, hasMeta = false;
  for (const Load& load : loads) {
    for (const KernelPointer& kernel : load) {
      kernel->time = ++clock_;
      allNew &= paths.insert(kernel->path).second && byPath_.count(kernel->path) == 0;
    }
    hasMeta |= load.front()->type == "META";
    added.push_back({load, scoped ? start : 0});
  }
  if (allNew) {
    append(added);
  } else {
    Entries next = entries_;
    next.insert(next.end(), added.begin(), added.end());
    change(withoutReplaced(std::move(next)), start);
  }
  if (hasMeta && !scoped) pool_.forgetMetaVariables();
  return start;
}

void KernelSet::release(double scope) {
  eraseIf(entries_, [&](const Entry& entry) {
    return entry.scope != 0 && static_cast<double>(entry.scope) == scope;
  });
  // No way back here: the scope is over, even if a file that it hid will no longer load.
  const std::string lost = restore();
  if (!lost.empty()) throw Failure{"SPICE(FILEOPENFAILED)", lost.substr(1)};
}

void KernelSet::unload(const std::string& name, const std::string& path) {
  const KernelPointer kernel = find(name, path);
  if (kernel) change(without(entries_, kernel->path), clock_);
}

void KernelSet::clear() {
  stepsLeft = kStepsPerFile;
  closeBinaries();
  pool_.clear();
  entries_.clear();
  setInEffect({});
}

void KernelSet::edit(std::vector<PoolEdit> edits) {
  stepsLeft = kStepsPerFile;
  try {
    pool_.edit(std::move(edits), clock_);
  } catch (Failure& failure) {
    // CSPICE may have deleted the old values before it found that the new ones do not fit.
    pool_.distrust();
    failure.message += restore();
    throw;
  }
  if (pool_.hasManyRemovals()) pool_.forgetRemovals(variablesOfKernels());
}

// Those of hidden kernels too, which may come back into effect.
std::unordered_set<std::string_view> KernelSet::variablesOfKernels() const {
  std::unordered_set<std::string_view> names;
  for (const Entry& entry : entries_) {
    for (const KernelPointer& kernel : entry.kernels) {
      for (const Assignment& assignment : kernel->assignments) names.insert(variableOf(assignment));
    }
  }
  return names;
}

std::string KernelSet::rebuild() {
  closeBinaries();
  pool_.distrust();
  return restore();
}

KernelPointer KernelSet::find(const std::string& name, const std::string& path) const {
  if (const auto found = byPath_.find(path); found != byPath_.end()) return found->second;
  const auto named =
      std::find_if(inEffect_.rbegin(), inEffect_.rend(),
                   [&](const KernelPointer& kernel) { return kernel->name == name; });
  return named == inEffect_.rend() ? nullptr : *named;
}

KernelPointer KernelSet::loadedFrom(const std::string& name) const {
  const KernelPointer kernel = find(name, name);
  return kernel && kernel->contents && kernel->contents->isAt(name) ? kernel : nullptr;
}

// Of the lasting loads of one file, only the latest counts.
KernelSet::Entries KernelSet::withoutReplaced(Entries entries) {
  std::unordered_set<std::string> seen;
  std::reverse(entries.begin(), entries.end());
  eraseIf(entries, [&](const Entry& entry) {
    return entry.scope == 0 && !seen.insert(entry.kernels.front()->path).second;
  });
  std::reverse(entries.begin(), entries.end());
  return entries;
}

// A meta-kernel takes its entries with it.
KernelSet::Entries KernelSet::without(Entries entries, const std::string& path) {
  eraseIf(entries, [&](const Entry& entry) { return entry.kernels.front()->path == path; });
  for (Entry& entry : entries) {
    eraseIf(entry.kernels, [&](const KernelPointer& kernel) { return kernel->path == path; });
  }
  return entries;
}

void KernelSet::apply(const Entries& entries, std::uint64_t newSince) {
  Load all, texts, binaries;
  std::unordered_set<std::string_view> seen;
  for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
    std::copy_if(entry->kernels.rbegin(), entry->kernels.rend(), std::back_inserter(all),
                 [&](const KernelPointer& kernel) { return seen.insert(kernel->path).second; });
  }
  std::reverse(all.begin(), all.end());
  for (const KernelPointer& kernel : all) (kernel->isText() ? texts : binaries).push_back(kernel);
  stepsLeft = kStepsPerFile;
  pool_.bringTo(texts, newSince);
  binaries_.bringTo(binaries);
  setInEffect(std::move(all));
}

void KernelSet::setInEffect(Load all) {
  inEffect_ = std::move(all);
  byPath_.clear();
  for (const KernelPointer& kernel : inEffect_) byPath_[kernel->path] = kernel;
}

void KernelSet::closeBinaries() {
  binaries_.bringTo({});
  binaries_.closeStrays();
}

void KernelSet::orRestore(const std::function<void()>& attempt) {
  try {
    attempt();
  } catch (LoadFailure& failure) {
    failure.message =
        "Cannot load \"" + failure.kernel->name + "\". " + failure.message + restore();
    throw;
  } catch (Failure& failure) {
    failure.message += restore();
    throw;
  }
}

void KernelSet::change(Entries next, std::uint64_t newSince) {
  orRestore([&] { apply(next, newSince); });
  entries_ = std::move(next);
}

// The usual load, whose cost does not grow with what is already loaded.
void KernelSet::append(const Entries& added) {
  Load all;
  for (const Entry& entry : added)
    all.insert(all.end(), entry.kernels.begin(), entry.kernels.end());
  stepsLeft = kStepsPerFile;
  orRestore([&] {
    for (const KernelPointer& kernel : all) {
      if (kernel->isText()) pool_.append(kernel);
    }
    for (const KernelPointer& kernel : all) {
      if (!kernel->isText()) binaries_.append(kernel);
    }
  });
  entries_.insert(entries_.end(), added.begin(), added.end());
  for (const KernelPointer& kernel : all) inEffect_.push_back(byPath_[kernel->path] = kernel);
}

// Brings CSPICE back to `entries_`, less any file that has since gone or gone bad.
std::string KernelSet::restore() {
  std::string lost;
  while (true) {
    try {
      apply(entries_, clock_);
      return lost;
    } catch (const LoadFailure& failure) {
      lost += " \"" + failure.kernel->name + "\" would not load again, and is now unloaded.";
      entries_ = without(entries_, failure.kernel->path);
    } catch (const Failure&) {
      clear();
      return " The kernels could not be restored: all were unloaded and the pool was cleared.";
    }
  }
}
