// On Windows, CSPICE's calls of the C library's file functions come here. Those would read a path
// in the system's code page, stop at 260 characters, and lock the file against deletion.
#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "files/spice_path.h"
#include "files/system_path.h"
#include "support/errors.h"

namespace {

constexpr std::string_view kScratch = "/scratch/";

// Empty if there is none.
std::wstring widePath(const std::string& name) {
  try {
    if (const SpicePath* file = SpicePath::named(name)) return systemPath(file->stored());
    if (name.find(kScratch) != 0) return systemPath(name);
    return std::filesystem::temp_directory_path() / name.substr(kScratch.size());
  } catch (const std::filesystem::filesystem_error&) {
    return {};
  }
}

bool isKernel(const char* name) {
  const SpicePath* file = SpicePath::named(name);
  return file && file->contents;
}

// With many files, CSPICE closes some and opens them again.
bool isUnchanged(const SpicePath& file) {
  try {
    if (file.stored() == file.path) file.contents->open();
    return true;
  } catch (const Failure& failure) {
    signalError(failure);
    return false;
  }
}

FILE* refuse(int why) { return errno = why, nullptr; }

}  // namespace

extern "C" {

FILE* fopen(const char* name, const char* mode) {
  const bool writes = mode[0] != 'r' || std::strchr(mode, '+');
  // CSPICE asks for reading and writing, then for reading, then for a new file.
  if (isKernel(name) && writes) return refuse(EROFS);
  if (isKernel(name) && !isUnchanged(*SpicePath::named(name))) return refuse(EIO);
  const DWORD how = mode[0] == 'r' ? OPEN_EXISTING : mode[0] == 'w' ? CREATE_ALWAYS : OPEN_ALWAYS;
  const HANDLE handle =
      CreateFileW(widePath(name).c_str(), GENERIC_READ | (writes ? GENERIC_WRITE : 0),
                  FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, how,
                  FILE_ATTRIBUTE_NORMAL, nullptr);
  if (handle == INVALID_HANDLE_VALUE)
    return refuse(GetLastError() <= ERROR_PATH_NOT_FOUND ? ENOENT : EACCES);
  const int flags = (std::strchr(mode, 'b') ? 0 : _O_TEXT) | (mode[0] == 'a' ? _O_APPEND : 0);
  const int descriptor = _open_osfhandle(reinterpret_cast<intptr_t>(handle), flags | _O_NOINHERIT);
  if (descriptor < 0) return CloseHandle(handle), refuse(EMFILE);
  FILE* const stream = _fdopen(descriptor, mode);
  if (!stream) _close(descriptor);
  return stream;
}

FILE* freopen(const char* name, const char* mode, FILE* stream) {
  if (isKernel(name)) return refuse(EROFS);
  return _wfreopen(widePath(name).c_str(), std::wstring(mode, mode + std::strlen(mode)).c_str(),
                   stream);
}

int access(const char* name, int mode) {
  return isKernel(name) ? 0 : _waccess(widePath(name).c_str(), mode);
}

int remove(const char* name) { return isKernel(name) ? -1 : _wremove(widePath(name).c_str()); }

// CSPICE would put a scratch file in the working directory. It passes a buffer of 256 bytes.
char* mktemp(char* name) {
  return std::strcpy(name, (std::string(kScratch) + unusedName()).c_str());
}

}  // extern "C"

#endif
