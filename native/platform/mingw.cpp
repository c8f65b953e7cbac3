// What Microsoft's tools would supply, for a Windows addon that is built without them.
#ifdef __MINGW32__

#include <windows.h>
// This needs windows.h first.
#include <delayimp.h>

#include <cstdint>
#include <cstring>

namespace {

// The host may be Electron, Bun or a renamed Node.
FARPROC WINAPI useHostForNode(unsigned event, DelayLoadInfo* library) {
  if (event != dliNotePreLoadLibrary || std::strcmp(library->szDll, "node.exe") != 0)
    return nullptr;
  return reinterpret_cast<FARPROC>(GetModuleHandleW(nullptr));
}

// winpthreads never gives back its slot of thread storage, and a process has only 1,088. So the
// slots that this copy of the addon takes are noted, and freed when it is unloaded.
DWORD slots[8];
LONG slotCount;

DWORD WINAPI takeSlot() {
  const auto real = GetProcAddress(GetModuleHandleW(L"kernel32.dll"), "TlsAlloc");
  const DWORD slot = static_cast<DWORD>(real());
  if (slotCount < LONG{ARRAYSIZE(slots)}) slots[InterlockedIncrement(&slotCount) - 1] = slot;
  return slot;
}

[[gnu::destructor(101)]] void freeSlots() {
  while (slotCount > 0) TlsFree(slots[--slotCount]);
}

}  // namespace

extern "C" {

auto __imp_TlsAlloc = takeSlot;

PfnDliHook __pfnDliNotifyHook2 = useHostForNode;

// Microsoft's compiler made cspice.lib, which asks for the rest.
int _fltused = 1;
// Zero selects the loops that every x64 processor runs.
int __isa_available = 0;
std::uintptr_t __security_cookie = 0x2b992ddfa232 ^ reinterpret_cast<std::uintptr_t>(&_fltused);

[[noreturn]] void __report_rangecheckfailure() { __builtin_trap(); }

// A function that guards its stack has nothing to do when an exception passes.
EXCEPTION_DISPOSITION __GSHandlerCheck() { return ExceptionContinueSearch; }

}  // extern "C"

// These must keep every register. The last is for winpthreads, which was built for an older
// library.
asm(R"(
  .text
  .globl __security_check_cookie, __chkstk, _setjmp
__security_check_cookie:
  cmpq __security_cookie(%rip), %rcx
  jne __report_rangecheckfailure
  ret
__chkstk:
  jmp ___chkstk_ms
_setjmp:
  jmp __intrinsic_setjmp
)");

#endif
