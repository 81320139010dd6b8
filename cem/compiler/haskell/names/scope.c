#include "compiler/haskell/names/scope.h"

#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/warnings/warnings.h"

static bool reaches(const Import *import, Name qualifier) {
    return qualifier ? import->declaration->alias == qualifier : !import->declaration->qualified;
}

static bool provides(const Import *import, const Entity *entity) {
    return module_exports(import->module, entity) && scope_import_admits(import, entity);
}

static bool is_named_in_list(const Import *import, const Entity *entity) {
    const Item *item = table_get(&import->listed, entity);
    return item && item->name.name == entity->name;
}

static bool import_gives_way(const Import *import, const Entity *entity) {
    return table_get(&import->module->giving_way, entity) && !is_named_in_list(import, entity);
}

bool scope_can_see(const Module *module, const Entity *entity, bool unqualified) {
    if (entity->module == module) return true;
    vec_each (import, module->imports) {
        if (!(unqualified && import->declaration->qualified) && provides(import, entity)) return true;
    }
    return false;
}

bool scope_gives_way(const Module *module, const Entity *entity) {
    if (entity->module == module) return false;
    vec_each (import, module->imports) {
        if (provides(import, entity) && !import_gives_way(import, entity)) return false;
    }
    return true;
}

// As in GHC, a use counts for the first of the imports that say least about the entity.
static int explicitness(const Import *import, const Entity *entity) {
    if (import_gives_way(import, entity)) return 3;
    return is_named_in_list(import, entity) ? 2 : table_get(&import->listed, entity) ? 1 : 0;
}

void scope_note_use(const Module *module, const Entity *entity, Name qualifier) {
    if (entity->module == module && module->warnings) warn_note_use(module, entity);
    if (entity->module == module || !module_is_checked_in_full(module)) return;
    bool is_plain = !qualifier && scope_can_see(module, entity, true); // A field or a child may lack its qualifier.
    Import *best = NULL;
    vec_each (import, module->imports) {
        if (((qualifier || is_plain) && !reaches(import, qualifier)) || !provides(import, entity)) continue;
        if (!best || explicitness(import, entity) < explicitness(best, entity)) best = import;
    }
    if (!best) return;
    table_put(&best->used, entity, best);
    const Item *item = table_get(&best->listed, entity);
    if (item) table_put(&best->used, item, best);
}

// Lookup

typedef struct {
    bool wants_every_field; // Even one with no selector.
    Entities found;
    bool all_give_way;
} Search;

static void consider(Search *search, Entity *entity, bool gives_way) {
    if (!search->wants_every_field && entity_lacks_selector(entity)) return;
    if (gives_way && !search->all_give_way) return;
    if (!gives_way && search->all_give_way) search->found.count = 0;
    search->all_give_way = gives_way;
    vec_each (earlier, search->found) {
        if (entity_is_same(*earlier, entity)) return;
    }
    vec_push(&search->found, entity);
}

static Entities search_scope(Search search, const Module *module, Space space, Identifier name) {
    search.all_give_way = true;
    Entity *special = name.qualifier ? NULL : built_in(space, name.name);
    if (special) {
        consider(&search, special, false);
        return search.found;
    }
    if (!name.qualifier || name.qualifier == module->name)
        namespace_each (entity, &module->own[space], name.name) consider(&search, entity, false);
    vec_each (import, module->imports) {
        if (!reaches(import, name.qualifier)) continue;
        namespace_each (entity, &import->module->exported[space], name.name) {
            if (scope_import_admits(import, entity)) consider(&search, entity, import_gives_way(import, entity));
        }
    }
    return search.found;
}

Entities scope_find_all(const Module *module, Space space, Identifier name) {
    return search_scope((Search){.wants_every_field = true}, module, space, name);
}

static const Import *source_of(const Module *module, const Entity *entity, Name qualifier) {
    vec_each (import, module->imports) {
        if (entity->module != module && reaches(import, qualifier) && provides(import, entity)) return import;
    }
    return NULL;
}

void scope_refuse_ambiguous(const Module *module, Identifier name, Entities meanings) {
    const Entity *one = meanings.items[0], *other = meanings.items[1];
    const Import *first = source_of(module, one, name.qualifier), *second = source_of(module, other, name.qualifier);
    const char *text = identifier_text(name);
    if ((first == second || !second) && one->kind == ENTITY_FIELD && other->kind == ENTITY_FIELD)
        error_at(name.span,
                 "`%s` is ambiguous: it is a field of both `%s` and `%s`\n"
                 "get at it with a pattern that names the constructor; in a list of exports, write %s(%s)",
                 text, one->parent->name, other->parent->name, one->parent->name, name.name);
    if (first == second || !second)
        error_at(name.span, "`%s` is ambiguous: %s has two things of this name", text,
                 first ? first->module->name : "this module");
    if (!first)
        error_at(name.span,
                 "`%s` is ambiguous: it is defined in this module, and imported from %s\n"
                 "rename yours, or leave the other out: import %s hiding (%s)",
                 text, second->module->name, second->module->name,
                 name_is_operator(name.name) ? arena_format("(%s)", name.name) : name.name);
    error_at(name.span,
             "`%s` is ambiguous: it is imported from both %s and %s\nwrite %s.%s or %s.%s, or use `import qualified`",
             text, first->module->name, second->module->name, first->declaration->alias, name.name,
             second->declaration->alias, name.name);
}

Entity *scope_find(const Module *module, Space space, Identifier name) {
    Entities found = search_scope((Search){.wants_every_field = false}, module, space, name);
    if (!found.count) return NULL;
    if (found.count > 1) scope_refuse_ambiguous(module, name, found);
    scope_note_use(module, found.items[0], name.qualifier);
    return found.items[0];
}

Entity *scope_require(const Module *module, Space space, Identifier name) {
    Entity *entity = scope_find(module, space, name);
    if (!entity) suggest_for_unknown(module, space, name, (Entities){0});
    return entity;
}
