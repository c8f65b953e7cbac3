// The system loads one file only once, so each instance needs a file of its own.
#include "instances/library.h"

#include <filesystem>
#include <stdexcept>

#include "files/system_path.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

#ifdef __linux__
#include <fcntl.h>
#include <sys/sendfile.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#endif

namespace fs = std::filesystem;

namespace {

const char kInThisFile = 0;

#ifndef __linux__
fs::path temporaryCopy(const fs::path& original) {
  const fs::path copy = fs::temp_directory_path() / (unusedName() + ".node");
  fs::copy_file(original, copy);
  return copy;
}
#endif

}  // namespace

#ifdef _WIN32

static HMODULE original(DWORD how) {
  HMODULE module = nullptr;
  GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | how, &kInThisFile, &module);
  return module;
}

void Library::pinOriginal() { original(GET_MODULE_HANDLE_EX_FLAG_PIN); }

Library::Library() {
  std::wstring name(32'768, L'\0');
  name.resize(GetModuleFileNameW(original(GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT),
                                 name.data(), 32'768));
  const fs::path copy = temporaryCopy(name);
  path_ = copy.u8string();
  handle_ = LoadLibraryW(copy.c_str());
  if (handle_) return;
  const DWORD why = GetLastError();
  fs::remove(copy);
  throw std::runtime_error("Windows gave the error " + std::to_string(why));
}

Library::~Library() {
  FreeLibrary(static_cast<HMODULE>(handle_));
  std::error_code ignored;
  fs::remove(fs::u8path(path_), ignored);
}

void* Library::symbol(const char* name) const {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(handle_), name));
}

#else

static const char* originalPath() {
  Dl_info about = {};
  dladdr(&kInThisFile, &about);
  return about.dli_fname;
}

void Library::pinOriginal() { dlopen(originalPath(), RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE); }

void* Library::symbol(const char* name) const { return dlsym(handle_, name); }

#ifdef __linux__

// The copy is in memory, so no folder need be writable.
Library::Library() {
  constexpr unsigned kCloseOnExec = 1;
  const int source = open(originalPath(), O_RDONLY | O_CLOEXEC);
  if (source >= 0)
    descriptor_ = static_cast<int>(syscall(SYS_memfd_create, "node-cspice.node", kCloseOnExec));
  ssize_t sent = descriptor_ < 0 ? -1 : 1;
  while (sent > 0) sent = sendfile(descriptor_, source, nullptr, 1 << 24);
  std::string why = std::strerror(errno);
  if (source >= 0) close(source);
  path_ = "/proc/self/fd/" + std::to_string(descriptor_);
  if (sent == 0 && !(handle_ = dlopen(path_.c_str(), RTLD_NOW | RTLD_LOCAL))) why = dlerror();
  if (handle_) return;
  if (descriptor_ >= 0) close(descriptor_);
  throw std::runtime_error(why);
}

Library::~Library() {
  dlclose(handle_);
  // Some systems never unload. Its name must then not come round again.
  if (!dlopen(path_.c_str(), RTLD_LAZY | RTLD_NOLOAD)) close(descriptor_);
}

#else

Library::Library() : path_(temporaryCopy(originalPath())) {
  handle_ = dlopen(path_.c_str(), RTLD_NOW | RTLD_LOCAL);
  fs::remove(path_);
  if (!handle_) throw std::runtime_error(dlerror());
}

Library::~Library() { dlclose(handle_); }

#endif
#endif
