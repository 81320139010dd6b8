#include "kernel/main.h"

#include "kernel/acpi.h"
#include "kernel/clock.h"
#include "kernel/command_line.h"
#include "kernel/console.h"
#include "kernel/cpu.h"
#include "kernel/files.h"
#include "kernel/interrupts.h"
#include "kernel/loader.h"
#include "kernel/monitor.h"
#include "kernel/paging.h"
#include "kernel/power.h"
#include "kernel/processor.h"
#include "kernel/programs.h"
#include "kernel/run.h"
#include "kernel/screen.h"
#include "kernel/serial.h"
#include "kernel/traps.h"
#include "runtime/output.h"

enum { MSR_FS_BASE = 0xC0000100 };

Settings settings;

// Compiled C finds its thread's data through FS: a pointer to that data first, then the stack canary and errno.
static void start_thread_data(void) {
    static uintptr_t data[32];
    data[0] = (uintptr_t)data;
    write_msr(MSR_FS_BASE, (uintptr_t)data);
}

static bool wants_monitor(void) { return settings.monitor || (!settings.run && programs_count() != 1); }

static void start_console(void) {
    serial_start(settings.port, settings.baud);
    console_set_mode(settings.console ? settings.console : wants_monitor() ? CONSOLE_TERMINAL : CONSOLE_PLAIN);
}

static _Noreturn void fail(int status, const char *message) {
    output_format(STREAM_ERROR, "cem: %s\n", message);
    kernel_exit(status);
}

// Most serial ports of real PCs have no cable, and the modem lines cannot tell, for many cables leave those out. So
// only frames, or the command that ended the monitor, show that somebody is at the other end. A virtual machine was
// given its port in order to be heard.
static bool screen_may_be_all(int status) {
    if (!serial_is_present()) return true;
    bool was_commanded = console_mode() == CONSOLE_FRAMED || (wants_monitor() && status == 0);
    return screen_is_present() && !processor_is_virtual() && !was_commanded;
}

static void linger(void) {
    uint64_t end = clock_now() + settings.linger_ms * NANOSECONDS_PER_MILLISECOND;
    for (uint64_t now; clock_hz() && (now = clock_now()) < end;) clock_sleep(end - now);
}

void kernel_exit(int status) {
    interrupts_off();
    console_finish(status, true);
    serial_drain();
    if (settings.stay) halt_forever();
    if (screen_may_be_all(status)) linger();
    power_set_status(status);
    power_off();
}

// All that can go differently from one machine to the next.
static void start_machine(void) {
    if (!ram_start()) fail(STATUS_MACHINE, "there is too little memory to start");
    paging_start();
    acpi_start();
    if (console_mode() != CONSOLE_FRAMED) screen_start();
    interrupts_start(serial_irq());
    clock_start(settings.tsc_hz);
    serial_listen();
    if (!paging_can_forbid_execution()) fail(STATUS_MACHINE, "this needs a 64-bit processor with the no-execute bit");
}

_Noreturn void kernel_main(uint32_t magic, uint32_t information) {
    start_thread_data();
    traps_start();
    loader_read(magic, information);
    settings = settings_of_image();
    const char *bad_setting = command_line_apply(&settings, loader.command_line, loader.is_qemu);
    start_console();
    power_halt_if_back_from_reset();
    if (!settings.late_hello) console_greet();
    start_machine();
    if (settings.late_hello) console_greet();
    if (!files_start()) fail(STATUS_MACHINE, "there are too many files, or one has too long a name");
    if (bad_setting) output_format(STREAM_ERROR, "cem: ignoring `%s` on the command line\n", bad_setting);

    if (wants_monitor()) monitor_run();
    const Program *program = settings.run ? programs_find(settings.run) : programs_start;
    kernel_exit(program ? run_program(program, settings.arguments, STREAMS_LIVE).status : STATUS_USAGE);
}
