// power.h: turning the machine off.
#pragma once

// For a QEMU that has a device to take it. A boot that ends without this call has failed.
void power_set_status(int status);

// Where ACPI cannot do it, a virtual machine is reset, which ends most of them. A real one says so and halts.
_Noreturn void power_off(void);

// Halts if this boot comes of that reset, so that the program does not run again and again.
void power_halt_if_back_from_reset(void);
