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
  Entries next = entries_;
  for (const Load& load : loads) {
    for (const KernelPointer& kernel : load) kernel->time = ++clock_;
    eraseIf(next, [&](const Entry& entry) {
      return !scoped && entry.scope == 0 && entry.kernels.front()->path == load.front()->path;
    });
    next.push_back({load, scoped ? start : 0});
  }
  change(std::move(next), start);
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
  kclear_c();
  binaries_.forget();
  entries_.clear();
  inEffect_.clear();
  pool_.forget();
}

void KernelSet::assign(const std::string& name, std::function<void()> put) {
  try {
    pool_.assign(name, std::move(put), ++clock_);
  } catch (Failure& failure) {
    // CSPICE may have deleted the old values before it found that the new ones do not fit.
    pool_.distrust();
    failure.message += restore();
    throw;
  }
}

std::string KernelSet::rebuild() {
  kclear_c();
  reset_c();
  binaries_.forget();
  pool_.distrust();
  return restore();
}

Load KernelSet::ofTypes(const std::vector<std::string>& types) const {
  Load list = inEffect_;
  eraseIf(list, [&](const KernelPointer& kernel) {
    return std::none_of(types.begin(), types.end(), [&](const std::string& type) {
      return type == "ALL" || type == kernel->type;
    });
  });
  return list;
}

KernelPointer KernelSet::find(const std::string& name, const std::string& path) const {
  KernelPointer named;
  for (const KernelPointer& kernel : inEffect_) {
    if (kernel->path == path) return kernel;
    if (kernel->name == name) named = kernel;
  }
  return named;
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
  inEffect_ = std::move(all);
}

void KernelSet::change(Entries next, std::uint64_t newSince) {
  try {
    apply(next, newSince);
  } catch (LoadFailure& failure) {
    // A binary kernel that failed half-way may have been left open.
    failure.message = "Cannot load \"" + failure.kernel->name + "\". " + failure.message +
                      (failure.kernel->isText() ? restore() : rebuild());
    throw;
  } catch (Failure& failure) {
    failure.message += restore();
    throw;
  }
  entries_ = std::move(next);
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
