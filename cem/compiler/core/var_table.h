// var_table.h: what one pass knows of each variable, in a table of the pass's own.
//
//     static VAR_TABLE(Facts) facts;
//     var_entry(&facts, var)->uses++;
//
// Passes look variables up at nearly every node, and the simplifier starts two tables afresh for each function that it
// copies. So a table is indexed by the variable's id, and clearing it takes constant time. An entry never moves.
#pragma once
#include "compiler/core/core.h"

typedef struct {
    struct VarPage **pages; // Each has the entries of a run of ids, and is made when the first of them is.
    unsigned page_count;
    unsigned epoch;      // An entry that was made in another one counts as absent.
    unsigned generation; // Of the arena that the pages are in.
} VarTable;

// A table starts as zeros, and is empty again in each compilation. `typed` only carries the type.
#define VAR_TABLE(Entry)  \
    union {               \
        VarTable untyped; \
        Entry *typed;     \
    }

// A pointer to the variable's entry, which is made of zeros if it was absent.
#define var_entry(table, var) \
    ((__typeof__((table)->typed))var_table_entry(&(table)->untyped, var, sizeof *(table)->typed))
// The same, but NULL if it is absent.
#define var_find(table, var) \
    ((__typeof__((table)->typed))var_table_find(&(table)->untyped, var, sizeof *(table)->typed))
#define var_table_clear(table) ((void)(table)->untyped.epoch++)

// A page has the epoch of each of its entries, plus one so that zero means never, and then the entries.
enum { VAR_PAGE_ENTRIES = 64 };

typedef struct VarPage {
    unsigned epochs[VAR_PAGE_ENTRIES];
    char entries[];
} VarPage;

static inline void *var_table_find(const VarTable *table, const Var *var, size_t size) {
    unsigned index = (unsigned)var->id / VAR_PAGE_ENTRIES, place = (unsigned)var->id % VAR_PAGE_ENTRIES;
    VarPage *page = index < table->page_count && table->generation == arena_generation() ? table->pages[index] : NULL;
    return page && page->epochs[place] == table->epoch + 1 ? page->entries + place * size : NULL;
}

// The variable must be absent.
__attribute__((returns_nonnull)) void *var_table_add(VarTable *table, const Var *var, size_t size);

static inline void *var_table_entry(VarTable *table, const Var *var, size_t size) {
    void *entry = var_table_find(table, var, size);
    return entry ? entry : var_table_add(table, var, size);
}

// A table in which only being there counts.
typedef VAR_TABLE(bool) VarSet;

static inline bool var_set_has(const VarSet *set, const Var *var) {
    const bool *is_member = var_find(set, var);
    return is_member && *is_member;
}

static inline void var_set_put(VarSet *set, const Var *var, bool is_member) {
    if (is_member || var_find(set, var)) *var_entry(set, var) = is_member;
}
