// What the code in native/generated/ is written with.
#pragma once

#include <cmath>
#include <cstdio>
#include <cstring>
#include <iterator>

#include "calls/call.h"
#include "calls/callbacks.h"
#include "calls/room.h"
#include "checked/checked.h"
#include "checked/search.h"
#include "handles/handles.h"
#include "support/guard.h"

#define WORKSPACE(count) call.scratch<SpiceDouble>(count)

// The smallest routines take a few nanoseconds, so even the loop's own instructions show.
#ifdef __GNUC__
#define UNROLLED _Pragma("GCC unroll 4")
#else
#define UNROLLED
#endif

template <size_t Width, class T>
auto asRows(T* numbers) {
  return reinterpret_cast<T(*)[Width]>(numbers);
}

template <class T>
auto flat(T* rows) {
  return reinterpret_cast<std::remove_all_extents_t<T>*>(rows);
}

template <class T>
auto firstOf(T& numbers) {
  return flat(&numbers);
}
