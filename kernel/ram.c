// A bit for each page, set if the page is free: 32 KB of bits for each gigabyte.
#include "kernel/ram.h"

#include "kernel/loader.h"
#include "kernel/memory_types.h"

#include <string.h>

#define LOW_MEMORY_END (1UL << 20) // The firmware keeps more down here than its map admits.
#define BOOT_MAPPING_END (4UL << 30)
enum { WORD_BITS = 64, WORDS_PER_LARGE_PAGE = LARGE_PAGE_BYTES / PAGE_BYTES / WORD_BITS };

static uint64_t *bits;
static size_t page_count, free_pages, total_bytes;
static size_t lowest_word;     // No page below this word is free.
static size_t large_pages_end; // No large page from this one up is wholly free.

static void mark(size_t first, size_t end, bool is_free) {
    if (end > page_count) end = page_count;
    while (first < end) {
        size_t offset = first % WORD_BITS, count = end - first < WORD_BITS - offset ? end - first : WORD_BITS - offset;
        uint64_t mask = UINT64_MAX >> (WORD_BITS - count) << offset, *word = &bits[first / WORD_BITS];
        uint64_t changing = mask & (is_free ? ~*word : *word);
        size_t changes = changing == mask ? count : (size_t)__builtin_popcountl(changing);
        free_pages += is_free ? changes : -changes;
        *word ^= changing;
        first += count;
    }
}

static void withhold(uintptr_t start, uintptr_t end) {
    mark(start / PAGE_BYTES, round_up(end, PAGE_BYTES) / PAGE_BYTES, false);
}

Range ram_usable_part(const MemoryRange *range) {
    uintptr_t start = round_up(range->start, PAGE_BYTES), end = round_down(range->start + range->size, PAGE_BYTES);
    if (end > ARENA_START) end = ARENA_START;
    return range->kind == MEMORY_USABLE && start < end ? (Range){start, end} : (Range){0, 0};
}

static uintptr_t skip_occupied(uintptr_t start, size_t size) {
    for (bool moved = true; moved;) {
        moved = false;
        for (const Range *taken = loader.occupied; taken < loader.occupied + loader.occupied_count; taken++) {
            if (taken->end <= start || start + size <= taken->start) continue;
            start = round_up(taken->end, PAGE_BYTES);
            moved = true;
        }
    }
    return start;
}

static void *find_room(size_t size) {
    for (int i = 0; i < loader.memory_count; i++) {
        Range range = ram_usable_part(&loader.memory[i]);
        uintptr_t start = skip_occupied(range.start < LOW_MEMORY_END ? LOW_MEMORY_END : range.start, size);
        if (start + size <= range.end && start + size <= BOOT_MAPPING_END) return (void *)start;
    }
    return NULL;
}

bool ram_start(void) {
    const MemoryRange *map_end = loader.memory + loader.memory_count;
    for (const MemoryRange *range = loader.memory; range < map_end; range++) {
        Range usable = ram_usable_part(range);
        size_t pages = round_up(usable.end, LARGE_PAGE_BYTES) / PAGE_BYTES;
        if (pages > page_count) page_count = pages;
        total_bytes += usable.end - usable.start;
    }
    size_t size = page_count / 8;
    bits = find_room(size);
    if (!bits) return false;
    memset(bits, 0, size);

    // Ranges may overlap, and then the one that forbids wins.
    for (const MemoryRange *range = loader.memory; range < map_end; range++) {
        Range usable = ram_usable_part(range);
        ram_give_back(usable.start, usable.end - usable.start);
    }
    for (const MemoryRange *range = loader.memory; range < map_end; range++)
        if (range->kind != MEMORY_USABLE) withhold(range->start, range->start + range->size);
    for (int i = 0; i < loader.occupied_count; i++) withhold(loader.occupied[i].start, loader.occupied[i].end);
    withhold(0, LOW_MEMORY_END);
    withhold((uintptr_t)bits, (uintptr_t)bits + size);
    return ram_free_bytes() >= LOW_MEMORY_END / 4;
}

uintptr_t ram_take_page(void) {
    if (!free_pages) return 0;
    while (!bits[lowest_word]) lowest_word++;
    size_t page = lowest_word * WORD_BITS + __builtin_ctzl(bits[lowest_word]);
    bits[lowest_word] &= bits[lowest_word] - 1;
    free_pages--;
    return page * PAGE_BYTES;
}

uintptr_t ram_take_large_page(void) {
    while (large_pages_end) {
        size_t candidate = --large_pages_end;
        uint64_t all = UINT64_MAX;
        for (int i = 0; i < WORDS_PER_LARGE_PAGE; i++) all &= bits[candidate * WORDS_PER_LARGE_PAGE + i];
        if (all != UINT64_MAX || !memory_type_is_uniform(candidate * LARGE_PAGE_BYTES)) continue;
        withhold(candidate * LARGE_PAGE_BYTES, (candidate + 1) * LARGE_PAGE_BYTES);
        return candidate * LARGE_PAGE_BYTES;
    }
    return 0;
}

void ram_give_back(uintptr_t start, size_t size) {
    mark(start / PAGE_BYTES, (start + size) / PAGE_BYTES, true);
    size_t word = start / PAGE_BYTES / WORD_BITS, end = round_up(start + size, LARGE_PAGE_BYTES) / LARGE_PAGE_BYTES;
    if (word < lowest_word) lowest_word = word;
    if (end > large_pages_end) large_pages_end = end;
}

size_t ram_free_bytes(void) { return free_pages * PAGE_BYTES; }

size_t ram_total_bytes(void) { return total_bytes; }
