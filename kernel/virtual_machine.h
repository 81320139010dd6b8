// virtual_machine.h: ways out that only a virtual machine has. None of these may be called on a real one, where the
// ports could belong to anything and a reset would run the program again.
#pragma once
#include <stdbool.h>

// Ends a QEMU that has the device isa-debug-exit, with the status 2 * status + 1. Elsewhere it returns.
void virtual_machine_fail(int status);

// Asks the keyboard controller, which is what Firecracker takes for a proper end. False if there is none.
bool virtual_machine_ask_for_reset(void);
// Makes the processor give up.
_Noreturn void virtual_machine_force_reset(void);
// Did one of those two start this boot? It says so only once, so that a later reset by the user boots as usual.
bool virtual_machine_was_reset(void);
