// How long the text of an EK is. CSPICE's readers cut it to the room that they are given, in
// silence.
#pragma once

#include <SpiceUsr.h>

#include <optional>

// The stored length of the text that a query read last, unless that was null.
SpiceInt lastTextLength();

// The length of each value of an entry, or nothing if the entry is null. The column must hold text,
// and its segment must have records.
std::optional<SpiceInt> measureText(SpiceInt handle, SpiceInt* segment, SpiceInt* column,
                                    SpiceInt record);

// The room for such a text and its NUL. Throws if `fileBytes` could not hold it.
SpiceInt textRoom(SpiceInt length, double fileBytes);
