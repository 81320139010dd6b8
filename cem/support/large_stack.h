// large_stack.h: room to recurse on the nesting of a program.
#pragma once

// Calls `work(argument)` on a stack that holds any nesting within the front ends' limits.
void run_on_large_stack(void (*work)(void *), void *argument);
