#include "kernel/power.h"

#include "kernel/acpi.h"
#include "kernel/cpu.h"
#include "kernel/paging.h"

enum { CONTROL_ACPI_MODE = 1, CONTROL_TYPE_SHIFT = 10, CONTROL_SLEEP = 1 << 13 };
enum { REDUCED_TYPE_SHIFT = 2, REDUCED_SLEEP = 1 << 5 };
enum { MOST_POLLS = 3000000 }; // Some seconds, at a microsecond for each access to a port.

static void take_control_from_firmware(void) {
    if (!acpi.command_port || in16(acpi.control_ports[0]) & CONTROL_ACPI_MODE) return;
    out8(acpi.command_port, acpi.enable_command);
    for (int polls = 0; polls < MOST_POLLS && !(in16(acpi.control_ports[0]) & CONTROL_ACPI_MODE); polls++) continue;
}

static void sleep_through_control_ports(const uint8_t types[2]) {
    take_control_from_firmware();
    for (int i = 0; i < 2 && acpi.control_ports[i]; i++)
        out16(acpi.control_ports[i], CONTROL_ACPI_MODE | types[i] << CONTROL_TYPE_SHIFT | CONTROL_SLEEP);
}

static void sleep_through_register(AcpiRegister control, uint8_t type) {
    uint8_t value = type << REDUCED_TYPE_SHIFT | REDUCED_SLEEP;
    if (control.is_port)
        out8(control.address, value);
    else if (paging_map_physical(control.address, 1))
        *(volatile uint8_t *)control.address = value;
}

void power_off(void) {
    uint8_t types[2];
    interrupts_off();
    if (acpi_find_off_state(types)) {
        if (acpi.control_ports[0]) sleep_through_control_ports(types);
        if (acpi.sleep_control.address) sleep_through_register(acpi.sleep_control, types[0]);
    }
    halt_forever();
}
