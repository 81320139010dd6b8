#include "runtime/heap/bitmap.h"

#include <string.h>

static Region regions[AREA_COUNT][PLANE_COUNT];

void bitmap_set_run(Plane plane, const Closure *first, size_t cells) {
    while (cells) {
        size_t offset = (uintptr_t)first / CELL_BYTES % CELLS_PER_WORD, count = smaller(cells, CELLS_PER_WORD - offset);
        *bitmap_word(plane, first) |= ~0UL >> (CELLS_PER_WORD - count) << offset;
        first += count;
        cells -= count;
    }
}

void bitmap_cover(Area area, uintptr_t start, uintptr_t end) {
    for (Plane plane = 0; plane < PLANE_COUNT; plane++) {
        Region *region = &regions[area][plane];
        region->start = (uintptr_t)bitmap_word(plane, (void *)start) & ~(PAGE_BYTES - 1);
        uintptr_t covered = region_end(region);
        region_grow(region, (uintptr_t)(bitmap_word(plane, (void *)end) + 1) - region->start);
        memset((void *)covered, 0, region_end(region) - covered);
    }
}

void bitmap_clear_all(Plane plane) {
    for (Area area = 0; area < AREA_COUNT; area++) {
        const Region *region = &regions[area][plane];
        if (region->size) memset((void *)region->start, 0, region->size);
    }
}

void bitmap_drain(Plane plane, void (*visit)(Closure *)) {
    for (Area area = 0; area < AREA_COUNT; area++) {
        const Region *region = &regions[area][plane];
        for (uint64_t *word = (uint64_t *)region->start; word < (uint64_t *)region_end(region); word++)
            while (*word) {
                Closure *cell = (Closure *)((word - bitmap_word(plane, NULL)) * BYTES_PER_WORD) + __builtin_ctzl(*word);
                *word &= *word - 1;
                visit(cell);
            }
    }
}
