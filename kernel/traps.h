// traps.h: faults and interrupts.
#pragma once

// We ask for no vector above the timer's, but a program or the firmware may. All those are seen as VECTOR_STRAY.
enum { VECTOR_FIRST_IRQ = 32, VECTOR_TIMER = 48, VECTOR_STRAY, VECTOR_SPURIOUS = 255, VECTOR_COUNT };

void traps_start(void);
