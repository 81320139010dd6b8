// attempt.h: runs a front end on one input as the command would, and outlives its refusal.
#pragma once
#include "support/arena.h"
#include "support/diagnostic.h"

#include <stdbool.h>

// Says whether `work` got to its end. Either way, all that it allocated is freed.
static inline bool attempt(void (*work)(const Source *), const Source *input) {
    jmp_buf recovery;
    volatile bool is_accepted = false;
    error_recovery = &recovery;
    if (!setjmp(recovery)) {
        work(input);
        is_accepted = true;
    }
    error_recovery = NULL;
    arena_reset();
    return is_accepted;
}
