// unwind.c: raising an exception.
#include "runtime/heap/collect.h"
#include "runtime/heap/remembered.h"
#include "runtime/heap/stack.h"

// Return addresses and code in machine.asm.
extern const char cem_catch_frame[], cem_raise_again[];

// Pops frames down to the nearest handler, and returns that frame. Each thunk that was under evaluation will raise the
// same exception when it is next needed.
uint64_t *cem_unwind(Closure exception) {
    Closure *saved = NULL;
    for (uint64_t *frame = cem_stack_pointer; frame < (uint64_t *)STACK_TOP; frame += 1 + frame_map(*frame)->words) {
        uintptr_t return_address = stack_return_address(frame);
        if (return_address == (uintptr_t)cem_catch_frame) return frame;
        const FrameMap *map = frame_map(return_address);
        if (!map->root_count || map->roots[0].word != WORD_ALIAS) continue;
        if (!saved) {
            saved = allocate_object(1);
            *saved = exception;
            remember_if_needed(saved);
        }
        Closure *slot = (Closure *)frame[1];
        *slot = (Closure){(uintptr_t)cem_raise_again, (uintptr_t)saved};
        remember_if_needed(slot);
    }
    runtime_stop(STATUS_ERROR, "an exception was raised while another was being reported");
}
