#include "kernel/processor.h"

#include "kernel/cpu.h"

#include <string.h>

enum { LEAF_HIGHEST = 0, LEAF_FEATURES = 1, LEAF_TSC = 0x15, LEAF_FREQUENCY = 0x16 };
enum { LEAF_HYPERVISOR = 0x40000000, LEAF_TIMING = 0x40000010 };
#define LEAF_NAME 0x80000002
#define FEATURE_HYPERVISOR (1U << 31)

const char *processor_name(void) {
    static Cpuid parts[4]; // The last stays zero.
    for (int i = 0; i < 3; i++) parts[i] = cpuid(LEAF_NAME + i, 0);
    const char *name = (const char *)parts;
    return name + strspn(name, " ");
}

bool processor_has_hypervisor(void) { return cpuid(LEAF_FEATURES, 0).ecx & FEATURE_HYPERVISOR; }

static bool hypervisor_is(const char name[3]) {
    uint32_t signature = cpuid(LEAF_HYPERVISOR, 0).ebx;
    return processor_has_hypervisor() && memcmp(&signature, name, 3) == 0;
}

// Bochs imitates a real processor to the last bit of CPUID, but its BIOS is its own.
static bool is_bochs(void) {
    enum { BIOS_START = 0xF0000, BIOS_BYTES = 64 << 10 };
    static const char signature[] = "The Bochs Project";
    return !processor_has_hypervisor() && memmem((const void *)BIOS_START, BIOS_BYTES, signature, strlen(signature));
}

bool processor_is_virtual(void) { return processor_has_hypervisor() || is_bochs(); }

const char *processor_kind(void) {
    if (hypervisor_is("TCG") || is_bochs()) return "emulated";
    if (hypervisor_is("KVM")) return "KVM";
    return processor_has_hypervisor() ? "virtual" : "hardware";
}

// The TSC's rate in eax and the APIC's in ebx, in kHz. Xen and Hyper-V put other things in their leaves.
static Cpuid hypervisor_timing(void) {
    bool has_leaf = (hypervisor_is("KVM") || hypervisor_is("VMw")) && cpuid(LEAF_HYPERVISOR, 0).eax >= LEAF_TIMING;
    return has_leaf ? cpuid(LEAF_TIMING, 0) : (Cpuid){0};
}

uint64_t processor_apic_hz(void) {
    if (hypervisor_timing().ebx) return hypervisor_timing().ebx * 1000UL;
    return hypervisor_is("TCG") || hypervisor_is("KVM") ? 1000000000 : 0;
}

uint64_t processor_stated_hz(void) {
    if (hypervisor_timing().eax) return hypervisor_timing().eax * 1000UL;
    uint32_t highest = cpuid(LEAF_HIGHEST, 0).eax;
    Cpuid ratio = highest >= LEAF_TSC ? cpuid(LEAF_TSC, 0) : (Cpuid){0};
    if (ratio.eax && ratio.ebx && ratio.ecx) return (uint64_t)ratio.ecx * ratio.ebx / ratio.eax;
    return highest >= LEAF_FREQUENCY ? (cpuid(LEAF_FREQUENCY, 0).eax & 0xFFFF) * 1000000UL : 0;
}
