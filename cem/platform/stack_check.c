// stack_check.c: the checked runtime is compiled to call this on entering a function. C relies on a stack that is
// aligned to 16 bytes, and an emulator may let code run that a processor would not.
#include "runtime/runtime.h"

void __cyg_profile_func_enter(void *function, void *caller) {
    static bool reported; // Stopping enters more functions, on the same stack.
    if ((uintptr_t)__builtin_frame_address(0) % 16 == 0 || reported) return;
    reported = true;
    runtime_stop(STATUS_MACHINE, "the stack is misaligned in the function at 0x%lx, called from 0x%lx",
                 (uintptr_t)function, (uintptr_t)caller);
}

void __cyg_profile_func_exit(void *function, void *caller) { (void)function, (void)caller; }
