// stacks.h: the kernel's stacks, each above a page that is never mapped.
#pragma once
#include <stdbool.h>
#include <stdint.h>

// A handler never runs on the stack that it interrupts: that one may be full, and C keeps data below its top.
typedef enum { STACK_MAIN, STACK_PAGE_FAULT, STACK_FAULT, STACK_INTERRUPT, STACK_NMI, STACK_COUNT } Stack;

extern char *const stack_tops[STACK_COUNT];

bool stacks_is_guard(uintptr_t page);
