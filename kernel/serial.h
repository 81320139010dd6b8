// serial.h: a 16550 serial port. Without one, output goes nowhere and input is at its end.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SERIAL_END = -1 };

void serial_start(uint16_t port, uint32_t baud);
bool serial_is_present(void);
int serial_irq(void);
// Faster, but a byte that is arriving is lost: call it only while the other side is waiting for us.
void serial_use_fifo(void);

void serial_write(const char *bytes, size_t length);
// Waits until the last bit has left.
void serial_drain(void);

// Moves what has arrived into the queue. While that is full, the rest waits in the port.
void serial_poll(void);
bool serial_has_input(void);
// Waits for a byte, or returns SERIAL_END.
int serial_read(void);
// If `byte` is in the queue, drops it and all before it.
bool serial_skip_past(uint8_t byte);
