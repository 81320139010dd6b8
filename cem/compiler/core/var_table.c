#include "compiler/core/var_table.h"

#include <string.h>

static void make_room(VarTable *table, unsigned index) {
    if (table->generation != arena_generation()) *table = (VarTable){.generation = arena_generation()};
    if (index < table->page_count) return;
    VarPage **pages = NEW_ARRAY(VarPage *, 2 * index + 1);
    for (unsigned i = 0; i < table->page_count; i++) pages[i] = table->pages[i];
    table->pages = pages;
    table->page_count = 2 * index + 1;
}

void *var_table_add(VarTable *table, const Var *var, size_t size) {
    unsigned index = (unsigned)var->id / VAR_PAGE_ENTRIES, place = (unsigned)var->id % VAR_PAGE_ENTRIES;
    make_room(table, index);
    VarPage **page = &table->pages[index];
    if (!*page) *page = arena_alloc(sizeof(VarPage) + VAR_PAGE_ENTRIES * size);
    (*page)->epochs[place] = table->epoch + 1;
    return memset((*page)->entries + place * size, 0, size);
}
