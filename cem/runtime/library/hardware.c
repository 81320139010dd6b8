// hardware.c: the C behind System.Hardware, which asks platform_has_hardware before it touches a device.
#include "runtime/platform.h"
#include "runtime/ports.h"

int64_t hardware_read_port(int64_t bits, int64_t port) {
    return bits == 8 ? in8(port) : bits == 16 ? in16(port) : (int64_t)in32(port);
}

void hardware_write_port(int64_t bits, int64_t port, int64_t value) {
    if (bits == 8) out8(port, value);
    if (bits == 16) out16(port, value);
    if (bits == 32) out32(port, value);
}

// A device may care about the width of an access, so each is one instruction of exactly that width.
int64_t hardware_read_memory(int64_t bits, uintptr_t address) {
    switch (bits) {
    case 8: return *(volatile uint8_t *)address;
    case 16: return *(volatile uint16_t *)address;
    case 32: return *(volatile uint32_t *)address;
    default: return *(volatile int64_t *)address;
    }
}

void hardware_write_memory(int64_t bits, uintptr_t address, int64_t value) {
    if (bits == 8) *(volatile uint8_t *)address = value;
    if (bits == 16) *(volatile uint16_t *)address = value;
    if (bits == 32) *(volatile uint32_t *)address = value;
    if (bits == 64) *(volatile int64_t *)address = value;
}

// `part` counts from eax to edx.
int64_t hardware_cpuid(int64_t leaf, int64_t subleaf, int64_t part) {
    Cpuid answer = cpuid(leaf, subleaf);
    return (uint32_t[]){answer.eax, answer.ebx, answer.ecx, answer.edx}[part];
}

int64_t hardware_read_tsc(void) { return (int64_t)read_tsc(); }

// `part` is 0 for the start, 1 for the size and 2 for the kind. Past the end of the map, all are -1.
int64_t hardware_memory_range(int64_t index, int64_t part) {
    const MemoryRange *range = platform_memory_range(index);
    return range ? (int64_t)(uint64_t[]){range->start, range->size, range->kind}[part] : -1;
}
