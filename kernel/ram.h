// ram.h: which physical pages are free. Their contents are never touched here.
#pragma once
#include "kernel/loader.h"

#define LARGE_PAGE_BYTES (2UL << 20)

static inline uintptr_t round_down(uintptr_t address, size_t unit) { return address & -unit; }
static inline uintptr_t round_up(uintptr_t address, size_t unit) { return round_down(address + unit - 1, unit); }

// The whole pages of a range that are RAM which we can map to itself.
Range ram_usable_part(const MemoryRange *range);

// False if the loader's map has no room.
bool ram_start(void);

// Both return 0 if there is none. Small pages come from the bottom and large ones from the top, to keep those whole.
uintptr_t ram_take_page(void);
uintptr_t ram_take_large_page(void);
void ram_give_back(uintptr_t start, size_t size);

size_t ram_free_bytes(void);
size_t ram_total_bytes(void);
