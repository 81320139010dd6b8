#include "kernel/power.h"

#include "kernel/acpi.h"
#include "kernel/clock.h"
#include "kernel/cpu.h"
#include "kernel/paging.h"
#include "kernel/processor.h"
#include "kernel/serial.h"
#include "kernel/virtual_machine.h"
#include "runtime/output.h"
#include "runtime/runtime.h"

enum { CONTROL_ACPI_MODE = 1, CONTROL_RELEASE_LOCK = 1 << 2, CONTROL_SLEEP = 1 << 13 };
enum { CONTROL_TYPE_SHIFT = 10, CONTROL_TYPE = 7 << CONTROL_TYPE_SHIFT };
enum { REDUCED_TYPE_SHIFT = 2, REDUCED_SLEEP = 1 << 5 };
enum { HANDOVER_SECONDS = 3, EFFECT_SECONDS = 2 };
#define FAST_TSC_HZ 4000000000UL

static int final_status = STATUS_MACHINE;

void power_set_status(int status) { final_status = status; }

// A reading of the time-stamp counter. A boot may fail before the counter's rate is known.
static uint64_t after_seconds(int seconds) { return read_tsc() + seconds * (clock_hz() ? clock_hz() : FAST_TSC_HZ); }

// Instructions go on being executed while the power falls, or until an emulator's other thread takes notice.
static void await_effect(void) {
    for (uint64_t end = after_seconds(EFFECT_SECONDS); read_tsc() < end;) continue;
}

// A register that is missing or out of reach reads as 0, and ignores what is written.

static volatile void *in_memory(AcpiRegister where, size_t size) {
    return where.is_port ? NULL : paging_map_device(where.address, size);
}

static bool is_port(AcpiRegister where) { return where.is_port && where.address; }

static uint16_t read_control(AcpiRegister control) {
    volatile uint16_t *cell = in_memory(control, sizeof *cell);
    return cell ? *cell : is_port(control) ? in16(control.address) : 0;
}

static void write_control(AcpiRegister control, uint16_t value) {
    volatile uint16_t *cell = in_memory(control, sizeof *cell);
    if (cell) *cell = value;
    if (is_port(control)) out16(control.address, value);
}

// Each bit may be in either of the two registers.
static bool is_in_acpi_mode(void) {
    return (read_control(acpi.controls[0]) | read_control(acpi.controls[1])) & CONTROL_ACPI_MODE;
}

static void take_control_from_firmware(void) {
    if (!acpi.command_port || !acpi.enable_command || is_in_acpi_mode()) return;
    out8(acpi.command_port, acpi.enable_command);
    for (uint64_t end = after_seconds(HANDOVER_SECONDS); !is_in_acpi_mode() && read_tsc() < end;) continue;
}

// Both registers get their type before either is told to act, for the first may act at once. The other bits keep their
// values, but for the one that is a command.
static void sleep_through_controls(const uint8_t types[2]) {
    uint16_t values[2];
    take_control_from_firmware();
    for (int i = 0; i < 2; i++) {
        uint16_t kept = read_control(acpi.controls[i]) & ~(CONTROL_TYPE | CONTROL_SLEEP | CONTROL_RELEASE_LOCK);
        values[i] = kept | types[i] << CONTROL_TYPE_SHIFT;
        write_control(acpi.controls[i], values[i]);
    }
    for (int i = 0; i < 2; i++) write_control(acpi.controls[i], values[i] | CONTROL_SLEEP);
}

static void sleep_through_register(AcpiRegister control, uint8_t type) {
    uint8_t value = type << REDUCED_TYPE_SHIFT | REDUCED_SLEEP;
    volatile uint8_t *cell = in_memory(control, sizeof *cell);
    if (cell) *cell = value;
    if (is_port(control)) out8(control.address, value);
}

static void enter_off_state(void) {
    uint8_t types[2];
    if (!(acpi.sleep_control.address || acpi.controls[0].address) || !acpi_find_off_state(types)) return;
    if (acpi.sleep_control.address)
        sleep_through_register(acpi.sleep_control, types[0]);
    else
        sleep_through_controls(types);
    await_effect();
}

static void say_that_it_stays_on(void) {
    output_format(STREAM_ERROR, "cem: this machine cannot be powered off, and has halted\n");
    serial_drain();
}

// A fault in one of the steps leads back here, and then that step is not tried again.
void power_off(void) {
    static bool tried_acpi, tried_message;
    bool is_virtual = processor_is_virtual();
    interrupts_off();
    if (is_virtual && final_status != 0) virtual_machine_fail(final_status);
    if (!tried_acpi) {
        tried_acpi = true;
        enter_off_state();
    }
    if (is_virtual) {
        if (virtual_machine_ask_for_reset()) await_effect();
        virtual_machine_force_reset();
    }
    if (!tried_message) {
        tried_message = true;
        say_that_it_stays_on();
    }
    halt_forever();
}

void power_halt_if_back_from_reset(void) {
    if (!processor_is_virtual() || !virtual_machine_was_reset()) return;
    say_that_it_stays_on();
    halt_forever();
}
