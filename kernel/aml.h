// aml.h: reading a constant from the bytecode of the firmware's definition tables, without running that code.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Finds `Name(_S5_, Package() {a, b, ...})`, whose a and b mean "off" to the two control registers.
bool aml_find_off_state(const uint8_t *code, size_t length, uint8_t sleep_types[2]);
