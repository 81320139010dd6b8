// traps.h: faults and interrupts.
#pragma once

enum { VECTOR_FIRST_IRQ = 32, VECTOR_TIMER = 48, VECTOR_SPURIOUS = 63, VECTOR_COUNT };

void traps_start(void);
