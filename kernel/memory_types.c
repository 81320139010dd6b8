#include "kernel/memory_types.h"

#include "kernel/cpu.h"
#include "kernel/ram.h"

enum { LEAF_FEATURES = 1, FEATURE_RANGES = 1 << 12, FEATURE_PAGE_TYPES = 1 << 16 };
enum { MSR_RANGE_ABILITIES = 0xFE, RANGE_COUNT = 0xFF, MSR_FIRST_RANGE = 0x200, RANGE_VALID = 1 << 11 };
enum { MOST_RANGES = 40 }; // After so many pairs of registers come others.
enum { MSR_PAGE_TYPES = 0x277, TYPE_WRITE_COMBINING = 1 };

// An address is in a range if it agrees with the base in each bit of the mask.
typedef struct {
    uint64_t base, mask;
} TypeRange;

// Those whose mask looks at bits within a large page. Any other takes a large page wholly or not at all.
static TypeRange fine_ranges[MOST_RANGES];
static int fine_count;

static void find_fine_ranges(void) {
    int count = read_msr(MSR_RANGE_ABILITIES) & RANGE_COUNT;
    for (int i = 0; i < count && i < MOST_RANGES; i++) {
        TypeRange range = {read_msr(MSR_FIRST_RANGE + 2 * i), read_msr(MSR_FIRST_RANGE + 2 * i + 1)};
        if (range.mask & RANGE_VALID && range.mask & (LARGE_PAGE_BYTES - PAGE_BYTES)) fine_ranges[fine_count++] = range;
    }
}

// A page's flags choose a byte of this register. PAGE_COMBINE_WRITES alone chooses the second, which starts out as
// write-through, and nothing here needs that.
static void offer_write_combining(void) {
    write_msr(MSR_PAGE_TYPES, (read_msr(MSR_PAGE_TYPES) & ~0xFF00UL) | TYPE_WRITE_COMBINING << 8);
}

void memory_types_start(void) {
    uint32_t features = cpuid(LEAF_FEATURES, 0).edx;
    if (features & FEATURE_RANGES) find_fine_ranges();
    if (features & FEATURE_PAGE_TYPES) offer_write_combining();
}

// The first megabyte has small ranges of its own.
bool memory_type_is_uniform(uintptr_t large_page) {
    for (const TypeRange *range = fine_ranges; range < fine_ranges + fine_count; range++)
        if (round_down((large_page ^ range->base) & range->mask, LARGE_PAGE_BYTES) == 0) return false;
    return large_page != 0;
}
