// processor.h: what the processor says about itself.
#pragma once
#include <stdbool.h>
#include <stdint.h>

const char *processor_name(void);
bool processor_has_hypervisor(void);
// Also true in Bochs, which has none.
bool processor_is_virtual(void);
// "hardware", "emulated", "KVM" or "virtual".
const char *processor_kind(void);
// The time-stamp counter's rate, or 0 if it does not say.
uint64_t processor_stated_hz(void);
// The rate of the APIC's clock, or 0 if it is not known.
uint64_t processor_apic_hz(void);
