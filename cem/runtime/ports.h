// ports.h: the x86 instructions that both the kernel and System.Hardware use.
#pragma once
#include <stdint.h>

#define PORT_ACCESS(bits)                                                    \
    static inline uint##bits##_t in##bits(uint16_t port) {                   \
        uint##bits##_t value;                                                \
        __asm__ volatile("in %1, %0" : "=a"(value) : "d"(port) : "memory");  \
        return value;                                                        \
    }                                                                        \
    static inline void out##bits(uint16_t port, uint##bits##_t value) {      \
        __asm__ volatile("out %0, %1" : : "a"(value), "d"(port) : "memory"); \
    }

PORT_ACCESS(8)
PORT_ACCESS(16)
PORT_ACCESS(32)

typedef struct {
    uint32_t eax, ebx, ecx, edx;
} Cpuid;

static inline Cpuid cpuid(uint32_t leaf, uint32_t subleaf) {
    Cpuid answer;
    __asm__ volatile("cpuid"
                     : "=a"(answer.eax), "=b"(answer.ebx), "=c"(answer.ecx), "=d"(answer.edx)
                     : "a"(leaf), "c"(subleaf));
    return answer;
}

// The fence keeps earlier instructions from being counted later.
static inline uint64_t read_tsc(void) {
    uint32_t low, high;
    __asm__ volatile("lfence; rdtsc" : "=a"(low), "=d"(high));
    return (uint64_t)high << 32 | low;
}
