// interrupts.h: the two sources of interrupts: the serial port, through the 8259s, and the local APIC's timer. A
// machine need not have the 8259s.
#pragma once
#include <stdbool.h>
#include <stdint.h>

// Lets through only the line `irq` of the first 8259.
void interrupts_start(int irq);
// Puts every controller back as interrupts_start left it, whatever a program has done to them.
void interrupts_reset(void);
void interrupts_acknowledge(uint64_t vector);
// Has that line interrupted since this was last asked?
bool interrupts_line_was_heard(void);

// The timer counts down at a steady rate and interrupts once, at zero. Starting it from 0 stops it.
enum { TIMER_DIVISOR = 16 }; // The APIC's clock is so many times faster.
void timer_start(uint32_t ticks);
uint32_t timer_remaining(void);
