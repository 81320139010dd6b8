// clock.h: time, from the processor's time-stamp counter.
#pragma once
#include <stdbool.h>
#include <stdint.h>

#define NANOSECONDS_PER_MILLISECOND 1000000UL

// Measures the rates of the counter and of the timer. `known_hz` is the counter's, or 0.
void clock_start(uint64_t known_hz);
uint64_t clock_hz(void);
// What the rate was measured against.
const char *clock_reference(void);

// In nanoseconds, as all times here.
uint64_t clock_now(void);
// The same, less the time spent in clock_sleep.
uint64_t clock_busy(void);

// Asks for one timer interrupt. After a long delay it may come early.
void clock_alarm(uint64_t delay);
// Halts until an interrupt has been handled, or for about this long.
void clock_sleep(uint64_t longest);
// For a handler, which may never return to the sleep. Tells whether there was one.
bool clock_end_sleep(void);
