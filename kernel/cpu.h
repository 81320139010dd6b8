// cpu.h: the instructions that C lacks.
#pragma once
#include "runtime/ports.h"

#include <stdbool.h>

static inline uint64_t read_msr(uint32_t number) {
    uint32_t low, high;
    __asm__ volatile("rdmsr" : "=a"(low), "=d"(high) : "c"(number));
    return (uint64_t)high << 32 | low;
}

static inline void write_msr(uint32_t number, uint64_t value) {
    __asm__ volatile("wrmsr" : : "c"(number), "a"((uint32_t)value), "d"((uint32_t)(value >> 32)) : "memory");
}

static inline uintptr_t read_fault_address(void) {
    uintptr_t address;
    __asm__ volatile("mov %%cr2, %0" : "=r"(address));
    return address;
}

// Also makes the processor forget the translations that it has cached.
static inline void load_page_tables(const void *top) { __asm__ volatile("mov %0, %%cr3" : : "r"(top) : "memory"); }

static inline void interrupts_on(void) { __asm__ volatile("sti; nop" : : : "memory"); }
static inline void interrupts_off(void) { __asm__ volatile("cli" : : : "memory"); }
static inline void wait_for_interrupt(void) { __asm__ volatile("sti; hlt; cli" : : : "memory"); }

// Turns interrupts off, and tells whether they were on. It steps over the red zone to read the flags.
static inline bool interrupts_suspend(void) {
    enum { INTERRUPT_FLAG = 1 << 9 };
    uint64_t flags;
    __asm__ volatile("lea -128(%%rsp), %%rsp; pushf; pop %0; lea 128(%%rsp), %%rsp; cli" : "=r"(flags) : : "memory");
    return flags & INTERRUPT_FLAG;
}

static inline void interrupts_resume(const bool *were_on) {
    if (*were_on) interrupts_on();
}

// No handler runs before the enclosing block is over. That must be soon, or the serial port loses input.
#define ATOMICALLY __attribute__((cleanup(interrupts_resume), unused)) bool were_on = interrupts_suspend()

// Empties the x87's stack of registers, and makes both units round to nearest with every exception masked.
static inline void reset_floating_point(void) {
    static const uint32_t default_mxcsr = 0x1F80;
    __asm__ volatile("fninit; ldmxcsr %0" : : "m"(default_mxcsr));
}

static inline _Noreturn void halt_forever(void) {
    for (;;) __asm__ volatile("cli; hlt");
}
