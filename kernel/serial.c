#include "kernel/serial.h"

#include "kernel/clock.h"
#include "kernel/cpu.h"
#include "kernel/processor.h"
#include "platform/settings.h"

// Registers. The first two hold the divisor instead while LINE_DIVISOR is set.
enum { DATA, INTERRUPTS, FIFO_CONTROL, LINE_CONTROL, MODEM_CONTROL, LINE_STATUS };
enum { INTERRUPT_ON_INPUT = 1, FIFO_ON = 1, FIFO_TRIGGER_AT_14 = 0xC0, LINE_8N1 = 3, LINE_DIVISOR = 0x80 };
enum { MODEM_READY = 3, MODEM_CONNECT_IRQ = 8 };
enum { STATUS_RECEIVED = 1, STATUS_CAN_SEND = 0x20, STATUS_ALL_SENT = 0x40, NO_DEVICE = 0xFF };
enum { FIFO_BYTES = 16, QUEUE_BYTES = 32 << 10 };

static uint16_t base; // 0 if there is no port.
static size_t burst = 1;
static uint8_t queue[QUEUE_BYTES];
static size_t received, taken, searched; // These only grow.

static bool status_has(uint8_t bit) { return in8(base + LINE_STATUS) & bit; }

void serial_start(uint16_t port, uint32_t baud) {
    if (in8(port + LINE_STATUS) == NO_DEVICE) return;
    base = port;
    uint16_t divisor = (FASTEST_BAUD + baud / 2) / baud;
    out8(base + LINE_CONTROL, LINE_DIVISOR);
    out8(base + DATA, divisor);
    out8(base + INTERRUPTS, divisor >> 8);
    out8(base + LINE_CONTROL, LINE_8N1);
    out8(base + MODEM_CONTROL, MODEM_READY | MODEM_CONNECT_IRQ);
    out8(base + INTERRUPTS, INTERRUPT_ON_INPUT);
    // An emulated port holds input back until we take it. A real one needs the FIFO to keep up.
    if (!processor_is_virtual()) serial_use_fifo();
}

bool serial_is_present(void) { return base; }

// By convention COM1 and COM3, at 0x3.., share one line, and COM2 and COM4, at 0x2.., another.
int serial_irq(void) { return base >> 8 == 2 ? 3 : 4; }

void serial_use_fifo(void) {
    if (!base || burst == FIFO_BYTES) return;
    serial_drain();
    serial_poll();
    out8(base + FIFO_CONTROL, FIFO_ON | FIFO_TRIGGER_AT_14);
    if (in8(base + FIFO_CONTROL) >= FIFO_TRIGGER_AT_14) burst = FIFO_BYTES; // Older ports have none.
}

// The same register tells of input, which a real port would drop during a long write.
static void wait_for_status(uint8_t bit) {
    for (uint8_t status = 0; !(status & bit);) {
        status = in8(base + LINE_STATUS);
        if (status & STATUS_RECEIVED) serial_poll();
    }
}

void serial_write(const char *bytes, size_t length) {
    for (size_t i = 0; base && i < length; i++) {
        if (i % burst == 0) wait_for_status(STATUS_CAN_SEND);
        out8(base + DATA, bytes[i]);
    }
}

void serial_drain(void) {
    if (base) wait_for_status(STATUS_ALL_SENT);
}

void serial_poll(void) {
    while (base && received - taken < QUEUE_BYTES && status_has(STATUS_RECEIVED))
        queue[received++ % QUEUE_BYTES] = in8(base + DATA);
}

bool serial_has_input(void) {
    if (received == taken) serial_poll();
    return received > taken;
}

// The port's interrupt ends the sleep. Where it is not wired as usual, the limit does.
int serial_read(void) {
    if (!base) return SERIAL_END;
    while (!serial_has_input()) clock_sleep(10 * NANOSECONDS_PER_MILLISECOND);
    return queue[taken++ % QUEUE_BYTES];
}

bool serial_skip_past(uint8_t byte) {
    if (searched < taken) searched = taken;
    while (searched < received) {
        if (queue[searched++ % QUEUE_BYTES] != byte) continue;
        taken = searched;
        return true;
    }
    return false;
}
