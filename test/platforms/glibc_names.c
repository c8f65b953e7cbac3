/* With these, Debian's libstdc++ loads under musl. Only Bun uses it; the addon has its own. */
#include <stdlib.h>

char __libc_single_threaded = 0;

int __cxa_thread_atexit_impl(void) { return 0; }

/* Bun reaches none of these. */
void _dl_find_object(void) { abort(); }
void __strftime_l(void) { abort(); }
unsigned arc4random(void) { abort(); }
