// Runs a routine over the rows of a call, behind the guard.
#pragma once

#include "calls/call.h"

void runOnce(const Routine& routine, Call& call);

// `call` has the whole batch. With `fatalCodes`, a row that fails in any other way becomes NaN.
void runRows(const Routine& routine, Call& call, const std::string* fatalCodes);
