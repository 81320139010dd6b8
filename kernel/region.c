#include "kernel/region.h"

#include <string.h>

bool region_resize(Region *region, size_t length) {
    if (length > REGION_BYTES) return false;
    uintptr_t start = (uintptr_t)region->bytes;
    size_t backed = round_up(region->length, PAGE_BYTES), needed = round_up(length, PAGE_BYTES);
    if (needed > backed && !paging_back(start + backed, needed - backed)) return false;
    if (needed < backed) paging_unback(start + needed, REGION_BYTES - needed);
    if (length > region->length) memset(region->bytes + region->length, 0, length - region->length);
    region->length = length;
    return true;
}

bool region_write(Region *region, size_t position, const void *bytes, size_t length) {
    if (position + length > region->length && !region_resize(region, position + length)) return false;
    memcpy(region->bytes + position, bytes, length);
    return true;
}

size_t region_read(const Region *region, size_t position, void *bytes, size_t capacity) {
    if (position >= region->length) return 0;
    size_t count = region->length - position < capacity ? region->length - position : capacity;
    memcpy(bytes, region->bytes + position, count);
    return count;
}
