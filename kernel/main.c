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
    console_greet();
}

static _Noreturn void fail(int status, const char *message) {
    output_format(STREAM_ERROR, "cem: %s\n", message);
    kernel_exit(status);
}

void kernel_exit(int status) {
    interrupts_off();
    console_finish(status, true);
    serial_drain();
    if (settings.stay) halt_forever();
    uint64_t end = clock_now() + settings.linger_ms * NANOSECONDS_PER_MILLISECOND;
    while (!serial_is_present() && clock_hz() && clock_now() < end) clock_sleep(end - clock_now());
    power_off();
}

_Noreturn void kernel_main(uint32_t magic, uint32_t information) {
    start_thread_data();
    traps_start();
    loader_read(magic, information);
    settings = settings_of_image();
    const char *bad_setting = command_line_apply(&settings, loader.command_line, loader.is_qemu);
    start_console();
    if (!ram_start()) fail(STATUS_MACHINE, "there is too little memory to start");
    paging_start();
    acpi_start();
    if (console_mode() != CONSOLE_FRAMED) screen_start();
    interrupts_start(serial_irq());
    clock_start(settings.tsc_hz);
    if (!files_start()) fail(STATUS_MACHINE, "there are too many files, or one has too long a name");
    if (bad_setting) output_format(STREAM_ERROR, "cem: ignoring `%s` on the command line\n", bad_setting);

    if (wants_monitor()) monitor_run();
    const Program *program = settings.run ? programs_find(settings.run) : programs_start;
    kernel_exit(program ? run_program(program, settings.arguments, STREAMS_LIVE).status : STATUS_USAGE);
}
