/* Takes a call's arguments from its line, one after another. */
enum { WIDTH = 512, room = 20000 };

static char* rest;
static void* blocks[256];
static int blockCount;

/* Memory that lasts until the next call. */
static void* zeros(size_t bytes) { return blocks[blockCount++] = calloc(bytes + 8, 1); }

static void startCall(char* line) {
  while (blockCount > 0) free(blocks[--blockCount]);
  line[strcspn(line, "\n")] = 0;
  rest = line;
}

static char* text(void) {
  char* field = rest;
  rest += strcspn(rest, "\t");
  if (*rest) *rest++ = 0;
  return field;
}

static int nextRows(void) { return atoi(rest); }

static int nextItems(void) {
  int count = 0;
  for (const char* at = rest; *at && *at != '\t'; at++) count += *at == 0x1f;
  return count;
}

static int nextColumns(void) { return nextItems() / nextRows(); }

/* A number, or after "#" its bits. */
static double readNumber(char* start, char** end) {
  if (*start != '#') return strtod(start, end);
  const unsigned long long bits = strtoull(start + 1, end, 16);
  double value;
  memcpy(&value, &bits, sizeof bits);
  return value;
}

static double* numbers(void) {
  const int count = nextItems();
  double* values = zeros(8 * count);
  char* at = text();
  values[0] = strtod(at, &at);
  for (int i = 0; i < count; i++) values[i] = readNumber(at + 1, &at);
  return values;
}

static double* takeSpiceDouble(double* values, SpiceDouble* into, int count) {
  memcpy(into, values, 8 * count);
  return values + count;
}

static double* takeSpiceInt(double* values, SpiceInt* into, int count) {
  for (int i = 0; i < count; i++) into[i] = values[i];
  return values + count;
}

static SpiceInt* integers(void) {
  const int count = nextItems();
  SpiceInt* values = zeros(4 * count);
  takeSpiceInt(numbers(), values, count);
  return values;
}

static void* texts(void) {
  const int count = nextItems();
  char(*values)[WIDTH] = zeros(WIDTH * count);
  const char* at = text();
  for (int i = 0; i < count; i++) {
    at = strchr(at, 0x1f) + 1;
    snprintf(values[i], WIDTH, "%.*s", (int)strcspn(at, "\x1f"), at);
  }
  return values;
}

static SpiceCell* newCell(SpiceCellDataType type) {
  SpiceCell* cell = zeros(sizeof *cell);
  char* base = zeros(8 * (SPICE_CELL_CTRLSZ + room));
  char* data = base + SPICE_CELL_CTRLSZ * (type == SPICE_DP ? 8 : 4);
  *cell = (SpiceCell){type, 0, room, 0, SPICETRUE, SPICEFALSE, SPICEFALSE, base, data};
  return cell;
}

static SpiceCell* givenWindow(void) {
  const int count = nextItems();
  SpiceCell* cell = newCell(SPICE_DP);
  takeSpiceDouble(numbers(), cell->data, count);
  wnvald_c(room, count, cell);
  return cell;
}
