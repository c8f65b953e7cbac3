#pragma once

// Empties the cache of DAF records. Call it whenever a file is closed, so that nothing in it is
// stale.
void forgetRecords();
