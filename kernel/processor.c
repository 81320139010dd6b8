#include "kernel/processor.h"

#include "kernel/cpu.h"

#include <string.h>

enum { LEAF_HIGHEST = 0, LEAF_FEATURES = 1, LEAF_TSC = 0x15, LEAF_FREQUENCY = 0x16, LEAF_HYPERVISOR = 0x40000000 };
#define LEAF_NAME 0x80000002
#define FEATURE_HYPERVISOR (1U << 31)

const char *processor_name(void) {
    static Cpuid parts[4]; // The last stays zero.
    for (int i = 0; i < 3; i++) parts[i] = cpuid(LEAF_NAME + i, 0);
    const char *name = (const char *)parts;
    return name + strspn(name, " ");
}

bool processor_is_virtual(void) { return cpuid(LEAF_FEATURES, 0).ecx & FEATURE_HYPERVISOR; }

const char *processor_kind(void) {
    if (!processor_is_virtual()) return "hardware";
    uint32_t signature = cpuid(LEAF_HYPERVISOR, 0).ebx;
    if (memcmp(&signature, "TCG", 3) == 0) return "emulated";
    return memcmp(&signature, "KVM", 3) == 0 ? "KVM" : "virtual";
}

uint64_t processor_stated_hz(void) {
    uint32_t highest = cpuid(LEAF_HIGHEST, 0).eax;
    Cpuid ratio = highest >= LEAF_TSC ? cpuid(LEAF_TSC, 0) : (Cpuid){0};
    if (ratio.eax && ratio.ebx && ratio.ecx) return (uint64_t)ratio.ecx * ratio.ebx / ratio.eax;
    return highest >= LEAF_FREQUENCY ? (cpuid(LEAF_FREQUENCY, 0).eax & 0xFFFF) * 1000000UL : 0;
}
