// interrupts.h: the two sources of interrupts: the serial port, through the 8259s, and the local APIC's timer.
#pragma once
#include <stdint.h>

// Lets through only the line `irq` of the first 8259.
void interrupts_start(int irq);
void interrupts_acknowledge(uint64_t vector);

// The timer counts down at a steady rate and interrupts once, at zero. Starting it from 0 stops it.
void timer_start(uint32_t ticks);
uint32_t timer_remaining(void);
