// acpi.h: the little that we need from the firmware's ACPI tables. What a machine lacks is 0.
#pragma once
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool is_port; // Otherwise it is in physical memory.
    uint64_t address;
} AcpiRegister;

typedef struct {
    uint16_t timer_port;
    AcpiRegister controls[2];   // PM1a and PM1b, of 16 bits.
    AcpiRegister sleep_control; // Of 8 bits. A "hardware-reduced" machine has this, and nothing else here.
    uint16_t command_port;      // Writing `enable_command` here makes the firmware hand over the control registers.
    uint8_t enable_command;
} Acpi;

extern Acpi acpi;

// A table whose checksum is wrong counts as missing.
void acpi_start(void);
// The values that mean "off" to the two control registers.
bool acpi_find_off_state(uint8_t sleep_types[2]);
