/* Plain CSPICE, sharing no code with the addon. Each line of input is a routine's name and its
   arguments, separated by tabs. A list is its number of rows and then its items, each after a unit
   separator (0x1f). Each line of output is a JSON array of the results, numbers as text that reads
   back exactly; null if nothing was found; or {"code": ...} for an error. */
#include <SpiceUsr.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle_arguments.h"
#include "oracle_results.h"

typedef struct {
  const char* name;
  void (*call)(void);
} Described;

static SpiceBoolean found;
static double* from;

/* The callbacks of test/support/mission.js: the Moon's z from the Earth, and whether that falls. */
typedef void (*Quantity)(SpiceDouble, SpiceDouble*);
typedef void (*Condition)(Quantity, SpiceDouble, SpiceBoolean*);

static double moon(double et, int component) {
  double state[6] = {0}, lt;
  spkezr_c("MOON", et, "J2000", "NONE", "EARTH", state, &lt);
  return state[component];
}

static void numberCallback(SpiceDouble et, SpiceDouble* value) { *value = moon(et, 2); }

static void booleanCallback(Quantity quantity, SpiceDouble et, SpiceBoolean* holds) {
  (void)quantity;
  *holds = moon(et, 5) < 0;
}

/* A handle is given as its place among those that calls have returned, from 0. */
static SpiceInt handles[1000], handleCount;
static void keepHandle(SpiceInt handle) { handles[handleCount++ % 1000] = handle; }
static SpiceInt givenHandle(void) { return handles[atoi(text()) % 1000]; }

static SpiceInt summaryWords(void) {
  SpiceInt handle, nd, ni;
  dafgh_c(&handle);
  dafhsf_c(handle, &nd, &ni);
  return nd + (ni + 1) / 2;
}

/* ekrcec_c fills its strings out to the caller's width. */
static void trimEach(char (*rows)[WIDTH], int count) {
  for (int i = 0; i < count; i++) rows[i][lastnb_c(rows[i]) + 1] = 0;
}

static void signalError(const char* code, const char* message) {
  setmsg_c(message);
  sigerr_c(code);
}

#define flat(rows) ((void*)(rows))
#define WORKSPACE(count) zeros(8 * (count))
#include "generated/calls.h"

/* The routines of the kernel list, which have no description. */
static void callByHand(const char* name) {
  char(*out)[WIDTH] = zeros(3 * WIDTH);
  SpiceInt n = 0;
  if (strcmp(name, "furnsh") == 0) {
    furnsh_c(text());
  } else if (strcmp(name, "unload") == 0) {
    unload_c(text());
  } else if (strcmp(name, "kclear") == 0) {
    kclear_c();
  } else if (strcmp(name, "ktotal") == 0) {
    ktotal_c(text(), &n);
    printSpiceInt(&n, 1);
  } else if (strcmp(name, "kdata") == 0) {
    const SpiceInt which = *numbers();
    kdata_c(which, text(), WIDTH, WIDTH, WIDTH, out[0], out[1], out[2], &n, &found);
    printTexts(out, 3);
  } else if (strcmp(name, "kinfo") == 0) {
    kinfo_c(text(), WIDTH, WIDTH, out[0], out[1], &n, &found);
    printTexts(out, 2);
  } else {
    fprintf(stderr, "unknown routine %s\n", name);
    exit(1);
  }
}

static void call(const char* name) {
  for (size_t i = 0; i < sizeof described / sizeof *described; i++) {
    if (strcmp(name, described[i].name) == 0) {
      described[i].call();
      return;
    }
  }
  callByHand(name);
}

int main(void) {
  static char line[1 << 24];
  erract_c("SET", 0, "RETURN");
  errprt_c("SET", 0, "NONE");
  errdev_c("SET", 0, "NULL");
  while (fgets(line, sizeof line, stdin)) {
    startCall(line);
    startResults();
    found = SPICETRUE;
    call(text());
    if (failed_c()) {
      char code[WIDTH];
      getmsg_c("SHORT", WIDTH, code);
      printf("{\"code\":\"%s\"}\n", code);
      reset_c();
    } else if (found) {
      printf("[%s]\n", results);
    } else {
      puts("null");
    }
  }
  return 0;
}
