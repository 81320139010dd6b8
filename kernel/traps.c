#include "kernel/traps.h"

#include "kernel/cpu.h"
#include "kernel/interrupts.h"
#include "kernel/main.h"
#include "kernel/power.h"
#include "kernel/run.h"
#include "kernel/stacks.h"
#include "platform/launch.h"
#include "runtime/output.h"
#include "runtime/platform.h"

enum { CODE_SELECTOR = 8, TASK_SELECTOR = 24, INTERRUPT_GATE = 0x8E, AVAILABLE_TASK = 0x89 };
enum { VECTOR_NMI = 2, VECTOR_PAGE_FAULT = 14, VECTOR_MACHINE_CHECK = 18, GENERAL_REGISTERS = 15 };

typedef struct {
    uint64_t general[GENERAL_REGISTERS];
    uint64_t vector, error, rip, cs, rflags, rsp, ss;
} TrapFrame;

typedef struct {
    uint16_t address_low, selector;
    uint8_t stack, kind;
    uint16_t address_high;
    uint64_t unused; // The top half of the address.
} Gate;

typedef struct __attribute__((packed)) {
    uint32_t unused[7];
    uint64_t stacks[8]; // From 1 on.
    uint32_t more_unused[3];
} TaskState;

extern const uint32_t trap_entries[VECTOR_STRAY + 1];
extern uint64_t boot_gdt[];

static void load_task_state(void) {
    static TaskState task;
    for (Stack stack = STACK_PAGE_FAULT; stack < STACK_COUNT; stack++)
        task.stacks[stack] = (uintptr_t)stack_tops[stack];
    uint64_t base = (uintptr_t)&task;
    boot_gdt[TASK_SELECTOR / 8] =
        (sizeof task - 1) | (base & 0xFFFFFF) << 16 | (uint64_t)AVAILABLE_TASK << 40 | base >> 24 << 56;
    __asm__ volatile("ltr %w0" : : "r"(TASK_SELECTOR) : "memory");
}

static Stack stack_for(int vector) {
    if (vector == VECTOR_NMI) return STACK_NMI;
    if (vector == VECTOR_PAGE_FAULT) return STACK_PAGE_FAULT;
    return vector < VECTOR_FIRST_IRQ ? STACK_FAULT : STACK_INTERRUPT;
}

// Without this, a machine check resets the machine. Every 64-bit processor has the bit.
static void accept_machine_checks(void) {
    enum { CR4_MACHINE_CHECKS = 1 << 6 };
    uint64_t cr4;
    __asm__ volatile("mov %%cr4, %0" : "=r"(cr4));
    __asm__ volatile("mov %0, %%cr4" : : "r"(cr4 | CR4_MACHINE_CHECKS));
}

void traps_start(void) {
    static Gate gates[VECTOR_COUNT];
    load_task_state();
    for (int vector = 0; vector < VECTOR_COUNT; vector++) {
        uint32_t entry = trap_entries[vector < VECTOR_STRAY ? vector : VECTOR_STRAY];
        gates[vector] = (Gate){entry, CODE_SELECTOR, stack_for(vector), INTERRUPT_GATE, entry >> 16, 0};
    }
    struct __attribute__((packed)) {
        uint16_t limit;
        const Gate *gates;
    } pointer = {sizeof gates - 1, gates};
    __asm__ volatile("lidt %0" : : "m"(pointer) : "memory");
    accept_machine_checks();
}

static const char *fault_name(uint64_t vector) {
    static const char *const names[VECTOR_FIRST_IRQ] = {[0] = "divide error",
                                                        [1] = "debug trap",
                                                        [3] = "breakpoint",
                                                        [6] = "invalid opcode",
                                                        [7] = "no floating-point unit",
                                                        [8] = "double fault",
                                                        [10] = "invalid task state",
                                                        [11] = "missing segment",
                                                        [12] = "stack fault",
                                                        [13] = "general protection fault",
                                                        [14] = "page fault",
                                                        [16] = "x87 exception",
                                                        [17] = "misaligned access",
                                                        [18] = "machine check",
                                                        [19] = "SSE exception"};
    return names[vector] ? names[vector] : "unknown fault";
}

static void print_fault(const TrapFrame *frame, uintptr_t address) {
    static const char names[GENERAL_REGISTERS][4] = {"rax", "rbx", "rcx", "rdx", "rsi", "rdi", "rbp", " r8",
                                                     " r9", "r10", "r11", "r12", "r13", "r14", "r15"};
    output_flush();
    output_format(STREAM_ERROR, "cem: %s (vector %lu, error 0x%lx)", fault_name(frame->vector), frame->vector,
                  frame->error);
    if (frame->vector == VECTOR_PAGE_FAULT) output_format(STREAM_ERROR, " at address 0x%lx", address);
    output_format(STREAM_ERROR, "\n  rip %016lx  rsp %016lx  rflags %08lx\n", frame->rip, frame->rsp, frame->rflags);
    for (int i = 0; i < GENERAL_REGISTERS; i++)
        output_format(STREAM_ERROR, "  %s %016lx%s", names[i], frame->general[i], i % 3 == 2 ? "\n" : "");
}

static void handle_fault(const TrapFrame *frame) {
    static bool reporting;
    uintptr_t address = read_fault_address();
    if (reporting) power_off();
    if (frame->vector == VECTOR_PAGE_FAULT && launch_is_running() && runtime_page_fault(address, frame->rip)) return;
    run_hold(); // For good: the fault ends the run, and nothing else must before that is reported.
    reporting = true;
    print_fault(frame, address);
    reporting = false;
    // After a machine check the hardware itself is in doubt, so no later run could be trusted.
    if (launch_is_running() && frame->vector != VECTOR_MACHINE_CHECK)
        launch_stop(STATUS_MACHINE, "CPU fault", frame->rip);
    kernel_exit(STATUS_MACHINE);
}

void trap_handle(const TrapFrame *frame) {
    if (frame->vector == VECTOR_NMI) {
        run_on_nmi();
    } else if (frame->vector < VECTOR_FIRST_IRQ) {
        handle_fault(frame);
    } else {
        interrupts_acknowledge(frame->vector);
        run_on_interrupt(frame->rip, frame->vector == VECTOR_TIMER);
    }
}
