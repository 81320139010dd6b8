#include "kernel/interrupts.h"

#include "kernel/cpu.h"
#include "kernel/paging.h"
#include "kernel/traps.h"

enum { PIC_FIRST = 0x20, PIC_SECOND = 0xA0, PIC_LINES = 8, PIC_CASCADE_LINE = 2 };
enum { PIC_INITIALISE = 0x11, PIC_8086_MODE = 1, PIC_END_OF_INTERRUPT = 0x20 };

enum { MSR_APIC_BASE = 0x1B, APIC_ENABLED = 1 << 11, APIC_IN_MSRS = 1 << 10, MSR_APIC_REGISTERS = 0x800 };
enum {
    APIC_PRIORITY = 0x80,
    APIC_END_OF_INTERRUPT = 0xB0,
    APIC_SPURIOUS = 0xF0,
    APIC_IN_SERVICE = 0x100,
    APIC_TIMER = 0x320,
    APIC_LINE_0 = 0x350,
    APIC_TIMER_START = 0x380,
    APIC_TIMER_NOW = 0x390,
    APIC_TIMER_DIVISOR = 0x3E0,
};
enum { APIC_ON = 1 << 8, DELIVER_FROM_PIC = 7 << 8, DIVIDE_BY_16 = 3 };

#define IO_APIC_ADDRESS 0xFEC00000UL
enum { IO_APIC_VERSION = 1, IO_APIC_LINES = 0x10, LINE_MASKED = 1 << 16 };

static uintptr_t apic; // 0 if the firmware left the registers in MSRs.
static int open_line;
static bool line_was_heard;

static void apic_write(int offset, uint32_t value) {
    if (apic)
        *(volatile uint32_t *)(apic + offset) = value;
    else
        write_msr(MSR_APIC_REGISTERS + offset / 16, value);
}

static uint32_t apic_read(int offset) {
    return apic ? *(volatile uint32_t *)(apic + offset) : read_msr(MSR_APIC_REGISTERS + offset / 16);
}

static void start_pic(uint16_t port, uint8_t first_vector, uint8_t cascade, uint8_t masked) {
    out8(port, PIC_INITIALISE);
    out8(port + 1, first_vector);
    out8(port + 1, cascade);
    out8(port + 1, PIC_8086_MODE);
    out8(port + 1, masked);
}

static void reset_apic(void) {
    apic_write(APIC_SPURIOUS, APIC_ON | VECTOR_SPURIOUS);
    apic_write(APIC_PRIORITY, 0);
    apic_write(APIC_LINE_0, DELIVER_FROM_PIC);
    timer_start(0);
    apic_write(APIC_TIMER_DIVISOR, DIVIDE_BY_16);
    apic_write(APIC_TIMER, VECTOR_TIMER);
    // An interrupt that the firmware took and never acknowledged would block all of lower priority.
    for (int word = 0; word < VECTOR_COUNT / 32; word++)
        for (uint32_t open = apic_read(APIC_IN_SERVICE + 16 * word); open; open &= open - 1)
            apic_write(APIC_END_OF_INTERRUPT, 0);
}

// We use none of its lines. It is at this address on every PC; where there is none, its version reads as all ones.
static void mask_io_apic(void) {
    volatile uint32_t *index = (uint32_t *)IO_APIC_ADDRESS, *data = index + 4;
    if (!paging_map_physical(IO_APIC_ADDRESS, PAGE_BYTES)) return;
    *index = IO_APIC_VERSION;
    uint32_t version = *data, last_line = version >> 16 & 0xFF;
    for (uint32_t line = 0; version != UINT32_MAX && line <= last_line; line++) {
        *index = IO_APIC_LINES + 2 * line;
        *data = LINE_MASKED;
    }
}

void interrupts_reset(void) {
    start_pic(PIC_FIRST, VECTOR_FIRST_IRQ, 1 << PIC_CASCADE_LINE, ~(1 << open_line));
    start_pic(PIC_SECOND, VECTOR_FIRST_IRQ + PIC_LINES, PIC_CASCADE_LINE, 0xFF);
    mask_io_apic();
    reset_apic();
}

void interrupts_start(int irq) {
    uint64_t base = read_msr(MSR_APIC_BASE);
    if (!(base & APIC_ENABLED)) write_msr(MSR_APIC_BASE, base | APIC_ENABLED);
    if (!(base & APIC_IN_MSRS)) paging_map_physical(apic = round_down(base, PAGE_BYTES), PAGE_BYTES);
    open_line = irq;
    interrupts_reset();
}

// A vector does not say who sent it, for a program can make the APIC send any. But handlers never nest, so at most this
// one interrupt is open, and a controller that has none open ignores us.
void interrupts_acknowledge(uint64_t vector) {
    uint64_t line = vector - VECTOR_FIRST_IRQ;
    if (line == (uint64_t)open_line) line_was_heard = true;
    if (line >= PIC_LINES && line < 2 * PIC_LINES) out8(PIC_SECOND, PIC_END_OF_INTERRUPT);
    if (line < 2 * PIC_LINES) out8(PIC_FIRST, PIC_END_OF_INTERRUPT);
    apic_write(APIC_END_OF_INTERRUPT, 0);
}

bool interrupts_line_was_heard(void) {
    ATOMICALLY;
    bool was = line_was_heard;
    line_was_heard = false;
    return was;
}

void timer_start(uint32_t ticks) { apic_write(APIC_TIMER_START, ticks); }

uint32_t timer_remaining(void) { return apic_read(APIC_TIMER_NOW); }
