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

static bool in_run;
static uint64_t deadline; // 0 for none.

// For the next sample or the deadline. A sleep borrows the timer, so this follows each one too.
static void set_alarm(void) {
    uint64_t now = clock_now();
    if (settings.profile && in_run)
        clock_alarm(SAMPLE_MICROSECONDS * 1000);
    else if (deadline)
        clock_alarm(deadline > now ? deadline - now : 0);
    else
        timer_start(0);
}

void run_interrupt(void) { launch_stop(STATUS_INTERRUPTED, "interrupted", (uintptr_t)run_interrupt); }

void run_on_interrupt(uintptr_t instruction, bool from_timer) {
    bool was_busy = !clock_was_sleeping();
    serial_poll();
    if (launch_is_running()) {
        if (console_take_interrupt()) launch_stop(STATUS_INTERRUPTED, "interrupted", instruction);
        if (deadline && clock_now() >= deadline) launch_time_out(instruction);
        if (from_timer && settings.profile && was_busy) launch_sample(instruction);
    }
    if (from_timer || !was_busy) set_alarm();
}

Outcome run_program(const Program *program, Words arguments, Streams streams) {
    Outcome outcome = {0};
    platform_begin_run(streams);
    timer_start(0);
    interrupts_on(); // Any that are pending are taken now, before the time counts.
    interrupts_off();
    in_run = true;
    if (settings.timeout_ms) deadline = clock_now() + settings.timeout_ms * NANOSECONDS_PER_MILLISECOND;
    set_alarm();
    // Ctrl-C may be waiting already, behind the command that started this run.
    if (streams != STREAMS_REPLAYING && serial_has_input()) clock_alarm(NANOSECONDS_PER_MILLISECOND);

    uint64_t start = clock_now();
    interrupts_on();
    outcome.status = launch_with_words(program, &settings, arguments, &outcome.statistics) & 0xFF;
    interrupts_off();
    outcome.nanoseconds = clock_now() - start;

    in_run = false;
    deadline = 0;
    platform_end_run();
    if (settings.save && console_mode() == CONSOLE_FRAMED) files_send_written();
    files_reset();
    return outcome;
}
