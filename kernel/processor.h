// processor.h: what the processor says about itself.
#pragma once
#include <stdbool.h>
#include <stdint.h>

const char *processor_name(void);
bool processor_is_virtual(void);
// "hardware", "emulated", "KVM" or "virtual".
const char *processor_kind(void);
// The time-stamp counter's rate, or 0 if it does not say.
uint64_t processor_stated_hz(void);
