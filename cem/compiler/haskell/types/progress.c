// progress.c: keeps one mistake from being reported again by everything that depends on it.
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/instances.h"

static VEC(Progress *) started;

void progress_reset(void) { vec_forget(&started); }

bool progress_start(Progress *progress) {
    if (*progress == PROGRESS_FAILED) error_give_up();
    if (*progress) return false;
    *progress = PROGRESS_UNDER_WAY;
    vec_push(&started, progress);
    return true;
}

void progress_finish(Progress *progress) { *progress = PROGRESS_DONE; }

bool progress_attempt(void (*work)(void *), void *argument) {
    const Checker before = checker;
    int first = started.count;
    bool has_passed = diagnostics_attempt(work, argument, NULL);
    for (; started.count > first; started.count--) {
        Progress *progress = started.items[started.count - 1];
        if (*progress == PROGRESS_UNDER_WAY) *progress = PROGRESS_FAILED;
    }
    if (has_passed) return true;
    checker = before;
    checker.has_failed = true;
    type_text_reset();
    deriving_reset();
    return false;
}
