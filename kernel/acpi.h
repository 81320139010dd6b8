// acpi.h: the little that we need from the firmware's ACPI tables. What a machine lacks is 0.
#pragma once
#include <stdbool.h>
#include <stdint.h>

typedef struct __attribute__((packed)) {
    uint8_t is_port, unused[3];
    uint64_t address;
} AcpiRegister;

typedef struct {
    uint16_t timer_port;
    uint16_t control_ports[2];  // PM1a and PM1b.
    AcpiRegister sleep_control; // What "hardware-reduced" machines have instead.
    uint16_t command_port;      // Writing `enable_command` here makes the firmware hand over the control ports.
    uint8_t enable_command;
    uintptr_t definitions; // The DSDT.
} Acpi;

extern Acpi acpi;

void acpi_start(void);
// The values that mean "off" to the two control ports.
bool acpi_find_off_state(uint8_t sleep_types[2]);
