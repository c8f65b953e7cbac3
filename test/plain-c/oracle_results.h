/* Collects a call's results as the items of a JSON array. */
static char results[1 << 26];
static char* next;

static void startResults(void) { *(next = results) = 0; }

static const char* comma(void) { return next == results ? "" : ","; }

static void printSpiceDouble(const void* values, size_t count) {
  for (size_t i = 0; i < count; i++) {
    next += sprintf(next, "%s{\"number\":\"%.17g\"}", comma(), ((const double*)values)[i]);
  }
}

static void printSpiceInt(const void* values, size_t count) {
  for (size_t i = 0; i < count; i++) {
    next += sprintf(next, "%s%d", comma(), (int)((const SpiceInt*)values)[i]);
  }
}

#define printSpiceBoolean printSpiceInt

static void printTexts(const void* rows, size_t count) {
  for (size_t i = 0; i < count; i++) {
    next += sprintf(next, "%s\"", comma());
    for (const unsigned char* at = (const unsigned char*)rows + i * WIDTH; *at; at++) {
      next += sprintf(next, *at < ' ' || *at == '"' || *at == '\\' ? "\\u%04x" : "%c", *at);
    }
    next += sprintf(next, "\"");
  }
}

static void printCell(SpiceCell* cell) {
  (cell->dtype == SPICE_DP ? printSpiceDouble : printSpiceInt)(cell->data, cell->card);
}
