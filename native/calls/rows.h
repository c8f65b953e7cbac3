// Runs a routine over the rows of a call, behind the guard.
#pragma once

#include "calls/call.h"

void runOnce(const Routine& routine, Call& call);

// `call` has the whole batch. With `nanCodes`, a row becomes NaN if it holds an invalid number or
// fails with one of those codes. Any other failure is thrown.
void runRows(const Routine& routine, Call& call, const std::string* nanCodes);
