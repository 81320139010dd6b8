// diagnostic.h: telling the user of their mistake, and us of ours.
#pragma once
#include "support/source.h"

#include <setjmp.h>

// Prints `FILE:LINE:COLUMN: error: MESSAGE`, the line and a caret, then gives up.
// Each further line of the message is printed below the caret as a note.
__attribute__((noreturn, format(printf, 2, 3))) void error_at(Span span, const char *format, ...);

// The same for a mistake that has no place in a source: `cem: MESSAGE`.
__attribute__((noreturn, format(printf, 1, 2))) void error_fatal(const char *format, ...);

// Giving up means exit(1), or a longjmp to here if this is set.
extern jmp_buf *error_recovery;
_Noreturn void error_give_up(void);

// A broken invariant of the compiler.
#define bug(...) bug_at(__FILE__, __LINE__, __VA_ARGS__)
__attribute__((noreturn, format(printf, 3, 4))) void bug_at(const char *file, int line, const char *format, ...);

// The candidate that `name` is most likely a misspelling of, or NULL if none is near.
const char *nearest_name(const char *name, const char *const *candidates, int count);
