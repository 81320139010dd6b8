#include "runtime/heap/remembered.h"

#include "runtime/heap/bitmap.h"

Closure **remembered_next = REMEMBERED_START, **remembered_limit = REMEMBERED_START;
static Region table = {TABLE_START(REMEMBERED_TABLE), 0};

void remembered_grow(void) {
    region_grow(&table, table.size + table.size / 2 + PAGE_BYTES);
    remembered_limit = (Closure **)region_end(&table);
}

// A loop can write to one slot for ever without allocating, so duplicates go before the table may grow.
void remembered_make_room(void) {
    Closure **kept = REMEMBERED_START;
    for (Closure **entry = REMEMBERED_START; entry < remembered_next; entry++)
        if (bitmap_set(PENDING, *entry)) *kept++ = *entry;
    for (Closure **entry = REMEMBERED_START; entry < kept; entry++) bitmap_clear(PENDING, *entry);
    remembered_next = kept;
    if (remembered_limit - kept <= kept - REMEMBERED_START) remembered_grow();
}

void remembered_keep_marked(void) {
    Closure **kept = REMEMBERED_START;
    for (Closure **entry = REMEMBERED_START; entry < remembered_next; entry++)
        if (bitmap_get(MARKED, *entry)) *kept++ = *entry;
    remembered_next = kept;
    region_shrink(&table, 2 * ((uintptr_t)kept - table.start) + memory_total / 256);
    remembered_limit = (Closure **)region_end(&table);
}
