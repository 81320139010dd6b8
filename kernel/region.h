// region.h: bytes that can grow without moving, each in a slot of the address space.
#pragma once
#include "kernel/paging.h"

#define REGION_BYTES (16UL << 30)
enum { REGION_REPLAY, REGION_FILE_TABLE, REGION_FIRST_FILE };
enum { REGION_COUNT = (REGIONS_END - REGIONS_START) / REGION_BYTES };

typedef struct {
    char *bytes;
    size_t length;
} Region;

#define REGION_IN_SLOT(slot) \
    { (char *)(REGIONS_START + (slot)*REGION_BYTES), 0 }

// New bytes are zero. False, with nothing changed, if memory is short.
bool region_resize(Region *region, size_t length);
// Grows the region if need be, and fails likewise.
bool region_write(Region *region, size_t position, const void *bytes, size_t length);
// Returns how many bytes there were.
size_t region_read(const Region *region, size_t position, void *bytes, size_t capacity);
