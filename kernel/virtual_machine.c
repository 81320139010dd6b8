#include "kernel/virtual_machine.h"

#include "kernel/cpu.h"

enum { CONFIGURATION_SELECTOR = 0x510, CONFIGURATION_DATA = 0x511, SELECT_SIGNATURE = 0 };
enum { DEBUG_EXIT_DEFAULT = 0x501, DEBUG_EXIT_CUSTOMARY = 0xF4 };
enum { KEYBOARD_CONTROLLER = 0x64, PULSE_RESET = 0xFE, NO_DEVICE = 0xFF };

// RAM outlasts a reset, and so can carry word of it to the next boot. The image is loaded afresh and the BIOS clears
// what lies below this address, while its own data begins well above. The kernel hands out nothing down here.
#define RESET_NOTE (*(volatile uint64_t *)0x90000)
#define WAS_RESET 0x66666F206D6563AFUL // Any number that is unlikely to be there by chance.

// By the device through which QEMU configures its firmware, for CPUID names the accelerator instead.
static bool is_qemu(void) {
    out16(CONFIGURATION_SELECTOR, SELECT_SIGNATURE);
    for (const char *letter = "QEMU"; *letter; letter++)
        if (in8(CONFIGURATION_DATA) != (uint8_t)*letter) return false;
    return true;
}

// The ports mean other things elsewhere: Bochs takes the first for a panic of its video BIOS.
void virtual_machine_fail(int status) {
    if (!is_qemu()) return;
    out8(DEBUG_EXIT_DEFAULT, status);
    out8(DEBUG_EXIT_CUSTOMARY, status);
}

bool virtual_machine_ask_for_reset(void) {
    if (in8(KEYBOARD_CONTROLLER) == NO_DEVICE) return false;
    RESET_NOTE = WAS_RESET;
    out8(KEYBOARD_CONTROLLER, PULSE_RESET);
    return true;
}

// With an empty table of handlers, one fault leads to a second and a third.
void virtual_machine_force_reset(void) {
    static const uint8_t no_handlers[10];
    RESET_NOTE = WAS_RESET;
    __asm__ volatile("lidt %0; ud2" : : "m"(no_handlers) : "memory");
    halt_forever();
}

bool virtual_machine_was_reset(void) {
    if (RESET_NOTE != WAS_RESET) return false;
    RESET_NOTE = 0;
    return true;
}
