// diagnostic.h: telling the user of their mistake, and us of ours.
#pragma once
#include "support/arena.h"
#include "support/source.h"

#include <setjmp.h>
#include <stdbool.h>

// Prints `FILE:LINE:COLUMN: error: MESSAGE`, the line and a caret, then gives up.
// Each further line of the message is printed below the caret as a note.
__attribute__((noreturn, format(printf, 2, 3))) void error_at(Span span, const char *format, ...);

// The same for a mistake that has no place in a source: `cem: MESSAGE`.
__attribute__((noreturn, format(printf, 1, 2))) void error_fatal(const char *format, ...);

// Giving up means exit(1), or a longjmp to here if this is set.
extern jmp_buf *error_recovery;
_Noreturn void error_give_up(void);

typedef struct {
    Span span;        // It has no source if the mistake has no place.
    const char *flag; // The name of a warning, or NULL for an error.
    const char *message;
    bool is_fatal; // A warning that counts as an error.
} Diagnostic;
typedef VEC(Diagnostic) Diagnostics;

// Prints it, or holds it back for the attempt around it, and goes on.
void diagnostic_report(Diagnostic diagnostic);

// Runs `work`, and says whether it got to its end without giving up. What it reports is added to `held` and not
// printed; or if `held` is NULL, it goes where it would have gone anyway. Calls may nest.
bool diagnostics_attempt(void (*work)(void *), void *argument, Diagnostics *held);
// Reports what was held back, in the order of each source: to the attempt around this one, or else to the user.
void diagnostics_release(Diagnostics held);

// A broken invariant of the compiler.
#define bug(...) bug_at(__FILE__, __LINE__, __VA_ARGS__)
__attribute__((noreturn, format(printf, 3, 4))) void bug_at(const char *file, int line, const char *format, ...);

// The candidate that `name` is most likely a misspelling of, or NULL if none is near.
const char *nearest_name(const char *name, const char *const *candidates, int count);
