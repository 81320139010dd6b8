// Interrupts are on nearly all the time, for a real serial port has room for only a millisecond of input. But a handler
// that ends a run never returns to what it interrupted, so it may do that only where nothing of the kernel's is half
// done: in the program, in the runtime, whose state is thrown away whole, or in a sleep. Elsewhere the stop is held
// back, and the end of the hold looks for it.
#include "kernel/run.h"

#include "kernel/clock.h"
#include "kernel/console.h"
#include "kernel/cpu.h"
#include "kernel/files.h"
#include "kernel/interrupts.h"
#include "kernel/main.h"
#include "kernel/platform.h"
#include "kernel/serial.h"
#include "platform/frame.h"

#define NEVER UINT64_MAX
#define RETRY_NANOSECONDS NANOSECONDS_PER_MILLISECOND

static volatile bool in_run, nmi_arrived;
static volatile int holds;
static volatile uint64_t deadline = NEVER;

static uint64_t sooner(uint64_t a, uint64_t b) { return a < b ? a : b; }

// The one timer serves all who wait. `retry` says that a reason to stop may have come at a moment when it could not be
// obeyed. The delay is at least `least`.
static void set_alarm(bool retry, uint64_t least) {
    uint64_t now = clock_now(), delay = serial_needs_polling() ? serial_poll_interval() : NEVER;
    if (retry) delay = sooner(delay, RETRY_NANOSECONDS);
    if (in_run && settings.profile) delay = sooner(delay, SAMPLE_MICROSECONDS * 1000);
    if (deadline != NEVER) delay = sooner(delay, deadline > now ? deadline - now : RETRY_NANOSECONDS);
    if (delay == NEVER)
        timer_start(0);
    else
        clock_alarm(delay > least ? delay : least);
}

void run_interrupt(void) { launch_stop(STATUS_INTERRUPTED, "interrupted", (uintptr_t)run_interrupt); }

void run_lost_input(void) { launch_stop(STATUS_MACHINE, OVERRUN_MESSAGE, (uintptr_t)run_lost_input); }

static void stop_if_due(uintptr_t instruction) {
    ATOMICALLY;
    if (!launch_is_running()) return;
    if (nmi_arrived) launch_stop(STATUS_MACHINE, "non-maskable interrupt", instruction);
    if (console_take_interrupt()) launch_stop(STATUS_INTERRUPTED, "interrupted", instruction);
    if (deadline != NEVER && clock_now() >= deadline) launch_time_out(instruction);
}

int run_hold(void) { return holds++; }

void run_release(const int *outer_holds) {
    holds = *outer_holds;
    if (!holds) stop_if_due((uintptr_t)run_release);
}

// Under an emulator a handler can take longer than the delay that it asks for, and would then run for ever. So the
// interrupted code is always left several times as long as the handler took, up to a second.
static uint64_t breathing_space(uint64_t handler_entered) {
    return sooner(4 * (clock_now() - handler_entered), 1000 * NANOSECONDS_PER_MILLISECOND);
}

void run_on_interrupt(uintptr_t instruction, bool from_timer) {
    uint64_t entered = clock_now();
    bool was_busy = !clock_end_sleep();
    timer_start(0); // An alarm that rang during the handler would start the next at once.
    serial_poll();
    if (!holds || !was_busy) stop_if_due(instruction);
    if (from_timer && was_busy && settings.profile) launch_sample(instruction);
    set_alarm(in_run && !launch_is_running(), breathing_space(entered));
}

// It can come within another handler, so it only asks for an ordinary interrupt.
void run_on_nmi(void) {
    if (!in_run) return;
    nmi_arrived = true;
    timer_start(1);
}

static void start_watching(void) {
    ATOMICALLY;
    in_run = true;
    nmi_arrived = false;
    if (settings.timeout_ms) deadline = clock_now() + settings.timeout_ms * NANOSECONDS_PER_MILLISECOND;
    set_alarm(console_interrupt_is_waiting(), 0); // It may have come behind the command, or between two runs.
}

// A handler that ended the run has left interrupts off, and the processor as it was in the middle of the program.
static void stop_watching(void) {
    interrupts_off();
    in_run = false;
    deadline = NEVER;
    holds = 0;
    reset_floating_point();
    if (platform_gave_hardware()) {
        interrupts_reset();
        serial_reset();
    }
    set_alarm(false, 0);
    interrupts_on();
}

Outcome run_program(const Program *program, Words arguments, Streams streams) {
    Outcome outcome = {0};
    platform_begin_run(streams);
    start_watching();
    uint64_t start = clock_now();
    outcome.status = launch_with_words(program, &settings, arguments, &outcome.statistics) & 0xFF;
    outcome.nanoseconds = clock_now() - start;
    stop_watching();

    platform_end_run();
    if (settings.save && console_mode() == CONSOLE_FRAMED) files_send_written();
    files_reset();
    return outcome;
}
