// The chain of CSPICE's routines that led to an error. Unless it is on, it costs nothing.
#pragma once

#include <string>

inline bool isTracing = false;

// As it stood at the latest error.
const std::string& traceAtError();
void setTraceAtError(std::string trace);
// The chain of calls that CSPICE is in.
std::string currentTrace();

// For when routines were left without checking out.
void clearTrace();
