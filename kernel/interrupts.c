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
    APIC_TIMER = 0x320,
    APIC_LINE_0 = 0x350,
    APIC_TIMER_START = 0x380,
    APIC_TIMER_NOW = 0x390,
    APIC_TIMER_DIVISOR = 0x3E0,
};
enum { APIC_ON = 1 << 8, DELIVER_FROM_PIC = 7 << 8, DIVIDE_BY_16 = 3 };

// 0 if the firmware left the registers in MSRs.
static uintptr_t apic;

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

void interrupts_start(int irq) {
    start_pic(PIC_FIRST, VECTOR_FIRST_IRQ, 1 << PIC_CASCADE_LINE, ~(1 << irq));
    start_pic(PIC_SECOND, VECTOR_FIRST_IRQ + PIC_LINES, PIC_CASCADE_LINE, 0xFF);

    uint64_t base = read_msr(MSR_APIC_BASE);
    if (!(base & APIC_ENABLED)) write_msr(MSR_APIC_BASE, base | APIC_ENABLED);
    if (!(base & APIC_IN_MSRS)) paging_map_physical(apic = round_down(base, PAGE_BYTES), PAGE_BYTES);
    apic_write(APIC_SPURIOUS, APIC_ON | VECTOR_SPURIOUS);
    apic_write(APIC_PRIORITY, 0);
    apic_write(APIC_LINE_0, DELIVER_FROM_PIC);
    timer_start(0);
    apic_write(APIC_TIMER_DIVISOR, DIVIDE_BY_16);
    apic_write(APIC_TIMER, VECTOR_TIMER);
}

void interrupts_acknowledge(uint64_t vector) {
    if (vector < VECTOR_FIRST_IRQ + PIC_LINES)
        out8(PIC_FIRST, PIC_END_OF_INTERRUPT);
    else if (vector != VECTOR_SPURIOUS)
        apic_write(APIC_END_OF_INTERRUPT, 0);
}

void timer_start(uint32_t ticks) { apic_write(APIC_TIMER_START, ticks); }

uint32_t timer_remaining(void) { return apic_read(APIC_TIMER_NOW); }
