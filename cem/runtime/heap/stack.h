// stack.h: the machine's stack. It grows on a page fault, for as long as there is memory.
#pragma once
#include "runtime/heap/trace.h"

// Where the machine's stack pointer stood when it last called C, or STACK_TOP while a driver is in control.
extern uint64_t *cem_stack_pointer;

void stack_trace_all(const Tracer *tracer);
// Leaves out the frames that held nothing young at the last collection and have not run since.
void stack_trace_recent(const Tracer *tracer);
// How much of the stack the last stack_trace_recent had to read.
extern size_t stack_traced_bytes;

const FrameMap *frame_map(uintptr_t return_address);
// The return address at `frame`, about to be used or dropped.
uintptr_t stack_return_address(uint64_t *frame);

static inline size_t stack_depth(void) { return STACK_TOP - (uintptr_t)cem_stack_pointer; }
size_t stack_committed(void);
void stack_start(void);
void stack_trim(void);
