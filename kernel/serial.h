// serial.h: a 16550 serial port. Without one, output goes nowhere and input is at its end.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SERIAL_END = -1, SERIAL_GAP = -2 };

void serial_start(uint16_t port, uint32_t baud);
bool serial_is_present(void);
// The line of the 8259 that such a port usually has.
int serial_irq(void);
// Finds out whether its interrupt really arrives there, and turns interrupts on.
void serial_listen(void);
// Sets the port up again, whatever a program has done to it.
void serial_reset(void);
// Faster, but a byte that is arriving is lost: call it only while the other side is waiting for us.
void serial_use_fifo(void);

void serial_write(const char *bytes, size_t length);
// Waits until the last bit has left.
void serial_drain(void);

// Moves what has arrived into the queue. While that is full, the rest waits in the port.
void serial_poll(void);
// Can input arrive without an interrupt? Then serial_poll must be called once in each interval, in nanoseconds.
bool serial_needs_polling(void);
uint64_t serial_poll_interval(void);

bool serial_has_input(void);
// Waits for a byte, or returns SERIAL_END. SERIAL_GAP stands where the port has lost some.
int serial_read(void);
// Is `byte` in the queue? It must be the same at every call, for what has been searched is not searched again.
bool serial_holds(uint8_t byte);
// If so, drops it and all before it.
bool serial_skip_past(uint8_t byte);
