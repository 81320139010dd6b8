// paging.h: the address space. No page is both writable and executable.
//
//   0             unmapped
//   image_start   code, constants, then data with a hole below each stack
//   ...           physical memory and devices, each at its own address
//   ARENA_START   the runtime's heap and stack
//   REGIONS_START the files, a region to each
//   upper half    devices whose own addresses are taken by those two
#pragma once
#include "kernel/ram.h"

#define REGIONS_START (1UL << 45)
#define REGIONS_END (1UL << 47)

void paging_start(void);
// If not, the processor lacks the no-execute bit, and the promise above does not hold.
bool paging_can_forbid_execution(void);

// Maps physical addresses to themselves, where they are not yet mapped. False if that cannot be done.
bool paging_map_physical(uintptr_t start, size_t size);
// The same for any address that the processor can put on its bus. Returns where it appears, or NULL, as for page 0.
void *paging_map_device(uintptr_t start, size_t size);
// The same for pixels. Writes to them are gathered, and may wait in the processor until the next `sfence`.
void *paging_map_framebuffer(uintptr_t start, size_t size);

// How much paging_back can still supply, allowing for its tables.
size_t paging_free_bytes(void);
// Puts RAM behind whole pages, none of them mapped. On failure nothing changes.
bool paging_back(uintptr_t start, size_t size);
// Frees the RAM behind those of the pages that have any, and every table that this leaves empty.
void paging_unback(uintptr_t start, size_t size);
