#include "kernel/paging.h"

#include "kernel/cpu.h"
#include "kernel/loader.h"
#include "kernel/stacks.h"

#include <string.h>

typedef uint64_t Entry;

enum { PAGE_PRESENT = 1 << 0, PAGE_WRITABLE = 1 << 1, PAGE_LARGE = 1 << 7 };
#define PAGE_NO_EXECUTE (1UL << 63)
#define PAGE_ADDRESS 0x000FFFFFFFFFF000UL
#define PAGE_DATA (PAGE_PRESENT | PAGE_WRITABLE | PAGE_NO_EXECUTE)

// An entry at level 0 maps a page, and one at each level above it 512 times as much.
enum { LEVEL_SMALL, LEVEL_LARGE, LEVEL_TOP = 3, TABLE_ENTRIES = 512 };
enum { SPARE_PAGES = 8 }; // Enough for the tables at both ends of any range.

static Entry *top_table;

static size_t span_of(int level) { return PAGE_BYTES << 9 * level; }
static Entry *entry_in(Entry *table, int level, uintptr_t address) {
    return &table[address / span_of(level) % TABLE_ENTRIES];
}
static Entry *table_of(Entry entry) { return (Entry *)(entry & PAGE_ADDRESS); }
static Entry *new_table(void) { return memset((void *)ram_take_page(), 0, PAGE_BYTES); }

// Makes the tables that lead there.
static Entry *entry_for(uintptr_t address, int level) {
    Entry *table = top_table;
    for (int above = LEVEL_TOP; above > level; above--) {
        Entry *entry = entry_in(table, above, address);
        if (!*entry) *entry = (uintptr_t)new_table() | PAGE_PRESENT | PAGE_WRITABLE;
        table = table_of(*entry);
    }
    return entry_in(table, level, address);
}

// The firmware's memory type registers keep devices uncached, so they need no flags of their own.
bool paging_map_physical(uintptr_t start, size_t size) {
    if (start >= ARENA_START || size > ARENA_START - start) return false;
    for (uintptr_t page = round_down(start, LARGE_PAGE_BYTES); page < start + size; page += LARGE_PAGE_BYTES) {
        if (ram_free_bytes() < LEVEL_TOP * PAGE_BYTES) return false;
        Entry *entry = entry_for(page, LEVEL_LARGE);
        if (!*entry) *entry = page | PAGE_DATA | PAGE_LARGE;
    }
    return true;
}

static Entry low_page_entry(uintptr_t page) {
    if (page == 0 || stacks_is_guard(page)) return 0;
    if (page < (uintptr_t)image_start || page >= (uintptr_t)rodata_end) return page | PAGE_DATA;
    return page | PAGE_PRESENT | (page < (uintptr_t)text_end ? 0 : PAGE_NO_EXECUTE);
}

static void map_in_small_pages(uintptr_t start, uintptr_t end) {
    for (start = round_down(start, LARGE_PAGE_BYTES); start < end; start += LARGE_PAGE_BYTES) {
        Entry *table = entry_for(start, LEVEL_SMALL);
        for (int i = 0; i < TABLE_ENTRIES; i++) table[i] = low_page_entry(start + i * PAGE_BYTES);
    }
}

void paging_start(void) {
    top_table = new_table();
    map_in_small_pages(0, PAGE_BYTES);
    map_in_small_pages((uintptr_t)image_start, (uintptr_t)image_end);
    for (const MemoryRange *range = loader.memory; range < loader.memory + loader.memory_count; range++)
        if (range->kind == MEMORY_USABLE) paging_map_physical(range->start, range->size);
    for (const Range *range = loader.occupied; range < loader.occupied + loader.occupied_count; range++)
        paging_map_physical(range->start, range->end - range->start);
    load_page_tables(top_table);
}

size_t paging_free_bytes(void) {
    size_t pages = ram_free_bytes() / PAGE_BYTES, for_tables = pages / (TABLE_ENTRIES - 2) + SPARE_PAGES;
    return pages > for_tables ? (pages - for_tables) * PAGE_BYTES : 0;
}

static bool back_with_large_page(uintptr_t address) {
    Entry *entry = entry_for(address, LEVEL_LARGE);
    uintptr_t page = ram_take_large_page();
    if (page) *entry = page | PAGE_DATA | PAGE_LARGE;
    return page;
}

bool paging_back(uintptr_t start, size_t size) {
    if (size > paging_free_bytes()) return false;
    for (uintptr_t end = start + size, stop; start < end; start = stop) {
        stop = round_up(start + 1, LARGE_PAGE_BYTES);
        if (stop > end) stop = end;
        if (stop - start == LARGE_PAGE_BYTES && back_with_large_page(start)) continue;
        Entry *entry = entry_for(start, LEVEL_SMALL);
        for (; start < stop; start += PAGE_BYTES) *entry++ = ram_take_page() | PAGE_DATA;
    }
    return true;
}

// Turns a large page into small ones. The one at `leaving` is about to be freed, so it becomes their table.
static void split(Entry *large, uintptr_t leaving) {
    uintptr_t first = *large & PAGE_ADDRESS;
    Entry *table = (Entry *)(first + leaving % LARGE_PAGE_BYTES);
    for (int i = 0; i < TABLE_ENTRIES; i++) table[i] = (first + i * PAGE_BYTES) | PAGE_DATA;
    *entry_in(table, LEVEL_SMALL, leaving) = 0;
    *large = (uintptr_t)table | PAGE_PRESENT | PAGE_WRITABLE;
}

static bool is_empty(const Entry *table) {
    for (int i = 0; i < TABLE_ENTRIES; i++)
        if (table[i]) return false;
    return true;
}

static void unback_below(Entry *table, int level, uintptr_t start, uintptr_t end) {
    for (uintptr_t stop; start < end; start = stop) {
        stop = round_up(start + 1, span_of(level));
        if (stop > end) stop = end;
        Entry *entry = entry_in(table, level, start);
        if (!*entry) continue;
        bool whole = stop - start == span_of(level);
        if (*entry & PAGE_LARGE && !whole) split(entry, start);
        if (level > LEVEL_SMALL && !(*entry & PAGE_LARGE)) {
            unback_below(table_of(*entry), level - 1, start, stop);
            if (!whole && !is_empty(table_of(*entry))) continue;
        }
        ram_give_back(*entry & PAGE_ADDRESS, *entry & PAGE_LARGE ? LARGE_PAGE_BYTES : PAGE_BYTES);
        *entry = 0;
    }
}

void paging_unback(uintptr_t start, size_t size) {
    unback_below(top_table, LEVEL_TOP, start, start + size);
    load_page_tables(top_table);
}
