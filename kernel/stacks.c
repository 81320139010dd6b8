#include "kernel/stacks.h"

#include "runtime/platform.h"

// The runtime asks for 512 KB, and a run's arguments lie below that.
enum { MAIN_BYTES = 656 << 10, HANDLER_BYTES = 32 << 10 };

static _Alignas(PAGE_BYTES) char main_stack[PAGE_BYTES + MAIN_BYTES];
static _Alignas(PAGE_BYTES) char handler_stacks[STACK_COUNT - 1][PAGE_BYTES + HANDLER_BYTES];

#define TOP(stack) (stack + sizeof stack)
char *const stack_tops[STACK_COUNT] = {TOP(main_stack), TOP(handler_stacks[0]), TOP(handler_stacks[1]),
                                       TOP(handler_stacks[2]), TOP(handler_stacks[3])};

bool stacks_is_guard(uintptr_t page) {
    uintptr_t offset = page - (uintptr_t)handler_stacks;
    return page == (uintptr_t)main_stack || (offset < sizeof handler_stacks && offset % sizeof *handler_stacks == 0);
}
