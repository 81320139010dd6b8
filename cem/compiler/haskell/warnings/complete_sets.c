// complete_sets.c: COMPLETE pragmas, each of which says that some constructors and synonyms cover a type.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/warnings/coverage.h"

#include <ctype.h>
#include <string.h>

static Table sets_by_member;

static Entity *constructor_named(const Module *module, const char *word, Span span) {
    const char *name = word;
    for (const char *dot; isupper((unsigned char)*name) && (dot = strchr(name, '.'));) name = dot + 1;
    Name qualifier = name == word ? NULL : intern_bytes(word, (size_t)(name - word - 1));
    Entities meanings = scope_find_all(module, SPACE_VALUES, (Identifier){qualifier, intern(name), span});
    if (meanings.count != 1 || meanings.items[0]->kind != ENTITY_CONSTRUCTOR) return NULL;
    scope_note_use(module, meanings.items[0], qualifier);
    return meanings.items[0];
}

// {-# COMPLETE Constructor, ... [:: Type] #-}. One that names anything else is passed over.
static void add_set(const Module *module, const Pragma *pragma) {
    Entities set = {0};
    for (int i = 1; i < pragma->words.count && strcmp(pragma->words.items[i], "::") != 0; i++) {
        Entity *member = constructor_named(module, pragma->words.items[i], pragma->span);
        if (!member) return;
        vec_push(&set, member);
    }
    vec_each (member, set) {
        ConstructorSets *sets = table_get(&sets_by_member, *member);
        if (!sets) table_put(&sets_by_member, *member, sets = NEW_ARRAY(ConstructorSets, 1));
        vec_push(sets, set);
    }
}

void complete_sets_start(void) {
    sets_by_member = (Table){0};
    Modules modules = modules_in_order();
    vec_each (module, modules) {
        vec_each (pragma, (*module)->syntax->top.values->pragmas) {
            if (strcmp(pragma->words.items[0], "COMPLETE") == 0) add_set(*module, pragma);
        }
    }
}

ConstructorSets complete_sets_with(const Entity *constructor) {
    const ConstructorSets *sets = table_get(&sets_by_member, constructor);
    return sets ? *sets : (ConstructorSets){0};
}
