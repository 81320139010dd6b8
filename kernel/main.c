#include "kernel/main.h"

#include "kernel/acpi.h"
#include "kernel/clock.h"
#include "kernel/console.h"
#include "kernel/cpu.h"
#include "kernel/files.h"
#include "kernel/interrupts.h"
#include "kernel/loader.h"
#include "kernel/monitor.h"
#include "kernel/paging.h"
#include "kernel/power.h"
#include "kernel/run.h"
#include "kernel/screen.h"
#include "kernel/serial.h"
#include "kernel/traps.h"
#include "runtime/output.h"

#include <string.h>

enum { MSR_FS_BASE = 0xC0000100 };

Settings settings;

// Compiled C finds its thread's data through FS: a pointer to that data first, then the stack canary and errno.
static void start_thread_data(void) {
    static uintptr_t data[32];
    data[0] = (uintptr_t)data;
    write_msr(MSR_FS_BASE, (uintptr_t)data);
}

// QEMU starts the command line with the image's file name, unquoted, and GRUB does not. A quote in that name must not
// swallow the settings, and none is needed before the first `=` or `--`. GRUB's quotes at the start of a word stay.
static void disarm_file_name(char *line) {
    for (char *at = line; *at && *at != '=' && strncmp(at, "-- ", 3) != 0; at++)
        if (*at == '\'' || *at == '\\' || (*at == '"' && at > line && at[-1] != ' ')) *at = '_';
}

// Words that are no settings may be parts of that name. Returns the first that was surely meant as one.
static const char *read_settings(void) {
    settings = settings_of_image();
    disarm_file_name(loader.command_line);
    Words words = words_split(loader.command_line);
    settings_apply(&settings, words);
    for (const char *word; (word = words_take(&words)) && strcmp(word, "--") != 0;)
        if (strchr(word, '=') && !strchr(word, '/') && settings_apply(&(Settings){0}, (Words){word, 1})) return word;
    return NULL;
}

static bool wants_monitor(void) { return settings.monitor || (!settings.run && programs_end - programs_start != 1); }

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
    const char *bad_setting = read_settings();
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
    const Program *program = settings.run ? run_find(settings.run) : programs_start;
    kernel_exit(program ? run_program(program, settings.arguments, STREAMS_LIVE).status : STATUS_USAGE);
}
