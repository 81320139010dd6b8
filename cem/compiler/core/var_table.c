// var_table.c: a page is the epoch of each of its entries, plus one so that zero means never, and then the entries.
#include "compiler/core/var_table.h"

#include <string.h>

enum { PAGE_ENTRIES = 64, HEADER_BYTES = PAGE_ENTRIES * sizeof(unsigned) };

static unsigned *epoch_in(char *page, unsigned id) { return (unsigned *)page + id % PAGE_ENTRIES; }

static void *entry_in(char *page, unsigned id, size_t size) { return page + HEADER_BYTES + id % PAGE_ENTRIES * size; }

static char *existing_page(const VarTable *table, unsigned id) {
    bool has_room = id / PAGE_ENTRIES < (unsigned)table->page_count && table->generation == arena_generation();
    return has_room ? table->pages[id / PAGE_ENTRIES] : NULL;
}

static char *new_page(VarTable *table, unsigned id, size_t size) {
    if (table->generation != arena_generation()) *table = (VarTable){.generation = arena_generation()};
    int index = (int)(id / PAGE_ENTRIES);
    if (index >= table->page_count) {
        char **pages = NEW_ARRAY(char *, 2 * index + 1);
        for (int i = 0; i < table->page_count; i++) pages[i] = table->pages[i];
        table->pages = pages;
        table->page_count = 2 * index + 1;
    }
    return table->pages[index] = arena_alloc(HEADER_BYTES + PAGE_ENTRIES * size);
}

void *var_table_find(const VarTable *table, const Var *var, size_t size) {
    char *page = existing_page(table, var->id);
    return page && *epoch_in(page, var->id) == table->epoch + 1 ? entry_in(page, var->id, size) : NULL;
}

void *var_table_entry(VarTable *table, const Var *var, size_t size) {
    char *page = existing_page(table, var->id);
    if (!page) page = new_page(table, var->id, size);
    void *entry = entry_in(page, var->id, size);
    if (*epoch_in(page, var->id) == table->epoch + 1) return entry;
    *epoch_in(page, var->id) = table->epoch + 1;
    return memset(entry, 0, size);
}
