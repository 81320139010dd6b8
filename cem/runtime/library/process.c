// process.c: the running program's name, arguments, clock and end.
#include "runtime/library/text.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"

Closure process_name(void) { return text_from_c(runtime_program->name); }
int64_t process_argument_count(void) { return runtime_options->argument_count; }
Closure process_argument(int64_t index) { return text_from_c(runtime_options->arguments[index]); }
int64_t process_nanoseconds(void) { return platform_nanoseconds(); }

// A status that does not fit a byte must not be taken for success.
void process_exit(int64_t status) { runtime_stop(status >= 0 && status <= UINT8_MAX ? status : UINT8_MAX, NULL); }

// See keepOrder in Cem/Exception.hs.
void process_keep_order(void) {}
