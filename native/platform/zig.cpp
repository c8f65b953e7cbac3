// What an addon that Zig links needs, to be unloaded as an instance is.
#ifdef NODE_CSPICE_ZIG

extern "C" void __cxa_finalize(void* library);
extern "C" [[gnu::visibility("hidden")]] void* __dso_handle;

namespace {

// Otherwise the destructors of statics would run at exit, when their code is gone.
[[gnu::destructor]] void destroyStatics() { __cxa_finalize(&__dso_handle); }

// As the Itanium C++ ABI lays it out.
struct Exceptions {
  void* caught;
  unsigned uncaught;
};

thread_local Exceptions exceptions;

}  // namespace

// Zig's own would take a key of the thread library in each instance, never give it back, and end
// the process when the 1,024 of them ran out.
extern "C" void* __cxa_get_globals() { return &exceptions; }
extern "C" void* __cxa_get_globals_fast() { return &exceptions; }

#endif
