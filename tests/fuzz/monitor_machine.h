// monitor_machine.h: what monitor.c puts in place of the hardware and the runtime. The serial line is two arrays, and
// every program copies its input to its output.
#pragma once
#include "kernel/clock.h"
#include "kernel/console.h"
#include "kernel/loader.h"
#include "kernel/main.h"
#include "kernel/platform.h"
#include "kernel/processor.h"
#include "kernel/ram.h"
#include "kernel/screen.h"
#include "kernel/serial.h"
#include "platform/frame.h"
#include "runtime/output.h"

#include <setjmp.h>
#include <string.h>

static struct {
    char input[1 << 17], output[1 << 18];
    size_t sent, taken, written;
    jmp_buf stopped, run_ended;
    bool was_cut_short; // By `poweroff` or a flood of output, and not by the end of the input.
} machine;

Settings settings;
LoaderReport loader = {.memory = {{1 << 20, 7 << 20, MEMORY_USABLE}}, .memory_count = 1};
char image_settings_text[1];
const Program programs_start[] = {{.name = "copy"}, {.name = "two words"}};

static void machine_reset(ConsoleMode mode) {
    // Only the assembler can name the end of an array, as linker.ld does for an image.
    __asm__(".globl programs_end\n.set programs_end, programs_start + %c0" : : "i"(sizeof programs_start));
    machine.written = 0;
    console_set_mode(CONSOLE_PLAIN);
    console_finish(0, false);
    machine.sent = machine.taken = machine.written = machine.was_cut_short = 0;
    settings = settings_of_image();
    console_set_mode(mode);
}

static void machine_send(const char *bytes, size_t length) {
    memcpy(machine.input + machine.sent, bytes, length);
    machine.sent += length;
}

static _Noreturn void machine_stop(bool early) {
    machine.was_cut_short = early;
    longjmp(machine.stopped, 1);
}

bool serial_is_present(void) { return true; }
void serial_use_fifo(void) {}
bool serial_has_input(void) { return machine.taken < machine.sent; }
bool serial_holds(uint8_t byte) { return (void)byte, false; }
bool serial_skip_past(uint8_t byte) { return (void)byte, false; }

int serial_read(void) {
    if (!serial_has_input()) machine_stop(false);
    return (unsigned char)machine.input[machine.taken++];
}

void serial_write(const char *bytes, size_t length) {
    if (machine.written + length >= sizeof machine.output) machine_stop(true);
    memcpy(machine.output + machine.written, bytes, length);
    machine.output[machine.written += length] = '\0';
}

void screen_write(const char *bytes, size_t length) { (void)bytes, (void)length; }
uint64_t clock_hz(void) { return 1000000000; }
const char *clock_reference(void) { return "as given"; }
const char *processor_name(void) { return "none"; }
const char *processor_kind(void) { return "emulated"; }
size_t ram_free_bytes(void) { return 4 << 20; }
size_t ram_total_bytes(void) { return 7 << 20; }
void platform_forget_input(void) {}
void kernel_exit(int status) { (void)status, machine_stop(true); }
void run_interrupt(void) { longjmp(machine.run_ended, 1); }
void run_lost_input(void) { longjmp(machine.run_ended, 1); }

int64_t platform_write(int64_t stream, const void *bytes, size_t length) {
    console_write(stream, bytes, length);
    return (int64_t)length;
}

Outcome run_program(const Program *program, Words arguments, Streams streams) {
    (void)program;
    if (streams == STREAMS_REPLAYING) return (Outcome){.nanoseconds = machine.written};
    if (setjmp(machine.run_ended)) return (Outcome){.status = STATUS_INTERRUPTED};
    for (Words rest = arguments; rest.count;) output_format(STREAM_ERROR, "<%s>", words_take(&rest));
    char bytes[FRAME_PAYLOAD_BYTES];
    for (size_t count; (count = console_read(bytes, sizeof bytes));) console_write(STREAM_OUT, bytes, count);
    return (Outcome){0};
}
