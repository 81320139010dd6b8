#include "kernel/serial.h"

#include "kernel/clock.h"
#include "kernel/cpu.h"
#include "kernel/interrupts.h"
#include "kernel/processor.h"
#include "platform/frame.h"
#include "platform/settings.h"

// Registers. The first two hold the divisor instead while LINE_DIVISOR is set.
enum { DATA, INTERRUPTS, FIFO_CONTROL, LINE_CONTROL, MODEM_CONTROL, LINE_STATUS };
enum { INTERRUPT_ON_INPUT = 1, INTERRUPT_WHEN_SENT = 2, LINE_8N1 = 3, LINE_DIVISOR = 0x80 };
enum { FIFO_ON = 1, FIFO_TRIGGER_AT_8 = 0x80, FIFO_WORKS = 0xC0 };
enum { MODEM_READY = 3, MODEM_CONNECT_IRQ = 8 };
enum { STATUS_RECEIVED = 1, STATUS_OVERRUN = 2, STATUS_CAN_SEND = 0x20, STATUS_ALL_SENT = 0x40, NO_DEVICE = 0xFF };
enum { FIFO_BYTES = 16, BITS_PER_BYTE = 10, QUEUE_BYTES = 32 << 10 };

static uint16_t base; // 0 if there is no port.
static uint16_t divisor;
static size_t burst = 1;
static bool is_wired;
static volatile bool overran; // Reading the status clears its bit, so whoever reads it notes it here.

// The handler adds to the queue, so all that uses it does so ATOMICALLY. Beyond QUEUE_BYTES there is room for the two
// gaps and the Ctrl-C of one overrun.
enum { QUEUE_SLOTS = QUEUE_BYTES + 3 };
static int16_t queue[QUEUE_SLOTS];
static size_t received, taken, searched; // These only grow.

static uint8_t read_status(void) {
    uint8_t status = in8(base + LINE_STATUS);
    if (status & STATUS_OVERRUN) overran = true;
    return status;
}

static void program_port(void) {
    out8(base + LINE_CONTROL, LINE_DIVISOR);
    out8(base + DATA, divisor);
    out8(base + INTERRUPTS, divisor >> 8);
    out8(base + LINE_CONTROL, LINE_8N1);
    out8(base + MODEM_CONTROL, MODEM_READY | MODEM_CONNECT_IRQ);
    out8(base + INTERRUPTS, 0); // The 8259 notices only a line that rises, so it is lowered first.
    out8(base + INTERRUPTS, INTERRUPT_ON_INPUT);
}

// An address with nothing behind it reads as all ones on most machines, but as anything on some. A port remembers.
static bool is_port(uint16_t port) {
    if (in8(port + LINE_STATUS) == NO_DEVICE) return false;
    out8(port + LINE_CONTROL, LINE_8N1);
    return in8(port + LINE_CONTROL) == LINE_8N1;
}

void serial_start(uint16_t port, uint32_t baud) {
    if (!is_port(port)) return;
    base = port;
    divisor = (FASTEST_BAUD + baud / 2) / baud;
    program_port();
    // A hypervisor's port holds input back until we take it. Any other needs the FIFO to keep up.
    if (!processor_has_hypervisor()) serial_use_fifo();
}

bool serial_is_present(void) { return base; }

// By convention COM1 and COM3, at 0x3.., share one line, and COM2 and COM4, at 0x2.., another.
int serial_irq(void) { return base >> 8 == 2 ? 3 : 4; }

// A port with nothing left to send interrupts as soon as it is asked to.
void serial_listen(void) {
    enum { MOST_POLLS = 1000 }; // A millisecond on a real bus.
    interrupts_on();
    if (!base) return;
    serial_drain();
    out8(base + INTERRUPTS, 0);
    interrupts_line_was_heard();
    out8(base + INTERRUPTS, INTERRUPT_WHEN_SENT);
    for (int polls = 0; polls < MOST_POLLS && !(is_wired = interrupts_line_was_heard()); polls++) serial_poll();
    out8(base + INTERRUPTS, 0);
    out8(base + INTERRUPTS, INTERRUPT_ON_INPUT);
}

static bool start_fifo(void) {
    out8(base + FIFO_CONTROL, FIFO_ON | FIFO_TRIGGER_AT_8);
    return in8(base + FIFO_CONTROL) >= FIFO_WORKS; // Older ports have none.
}

void serial_reset(void) {
    if (!base) return;
    serial_drain();
    program_port();
    if (burst == FIFO_BYTES) start_fifo();
}

void serial_use_fifo(void) {
    if (!base || burst == FIFO_BYTES) return;
    serial_drain();
    serial_poll();
    if (start_fifo()) burst = FIFO_BYTES;
}

// The same register tells of input, which must not wait for the end of a long write if no interrupt takes it.
static void wait_for_status(uint8_t bit) {
    for (uint8_t status = 0; !(status & bit);) {
        status = read_status();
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

static bool queue_is_full(void) { return received - taken >= QUEUE_BYTES; }

static void enqueue(int item) {
    if (received - taken < QUEUE_SLOTS) queue[received++ % QUEUE_SLOTS] = (int16_t)item;
}

static void enqueue_gap(void) {
    if (received == taken || queue[(received - 1) % QUEUE_SLOTS] != SERIAL_GAP) enqueue(SERIAL_GAP);
}

// What was lost came before the port's one byte, or after its FIFO's sixteen, so both places are marked. If the queue
// is full, the port is emptied all the same, or Ctrl-C could never get through.
static void poll_after_overrun(void) {
    enqueue_gap();
    while (read_status() & STATUS_RECEIVED) {
        uint8_t byte = in8(base + DATA);
        if (!queue_is_full() || byte == CONTROL_C) enqueue(byte);
    }
    enqueue_gap();
    overran = false;
}

// An earlier overrun that found the queue full: the port no longer holds the sender's next bytes, so none are kept.
static bool is_discarding(void) { return received - taken > QUEUE_BYTES; }

void serial_poll(void) {
    ATOMICALLY;
    if (!base) return;
    while (read_status() & STATUS_RECEIVED && !overran && !queue_is_full()) enqueue(in8(base + DATA));
    if (overran || is_discarding()) poll_after_overrun();
}

// Input that waits in the port keeps its line high, and so hides the input after it.
bool serial_needs_polling(void) { return base && (!is_wired || queue_is_full()); }

// The time in which the FIFO gets half full.
uint64_t serial_poll_interval(void) {
    return 1000 * NANOSECONDS_PER_MILLISECOND * (FIFO_BYTES / 2) * BITS_PER_BYTE * divisor / FASTEST_BAUD;
}

bool serial_has_input(void) {
    ATOMICALLY;
    if (received == taken) serial_poll();
    return received > taken;
}

// Before it sleeps, a port with no interrupt is watched for a while: an emulated one brings each byte only after the
// last was taken, and would otherwise carry one byte a sleep.
static void await_input(void) {
    enum { LONGEST_SLEEP = 10 * NANOSECONDS_PER_MILLISECOND };
    uint64_t busy_until = is_wired ? 0 : clock_now() + serial_poll_interval();
    while (!serial_has_input())
        if (clock_now() >= busy_until) clock_sleep(is_wired ? LONGEST_SLEEP : serial_poll_interval());
}

int serial_read(void) {
    ATOMICALLY;
    if (!base) return SERIAL_END;
    await_input();
    return queue[taken++ % QUEUE_SLOTS];
}

bool serial_holds(uint8_t byte) {
    ATOMICALLY;
    if (searched < taken) searched = taken;
    while (searched < received && queue[searched % QUEUE_SLOTS] != byte) searched++;
    return searched < received;
}

bool serial_skip_past(uint8_t byte) {
    ATOMICALLY;
    if (!serial_holds(byte)) return false;
    taken = ++searched;
    return true;
}
