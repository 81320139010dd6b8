// bindings.c: names that hide others, and names that nothing uses.
//
// A use within a definition of the same block counts only if that definition is used in its turn, so a function that
// only calls itself is unused. A name that starts with `_` is meant to be unused, and may hide another.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/warnings/notes.h"

static bool is_excused(const Entity *entity) {
    return entity->name[0] == '_' || !warn_is_written(entity->name, entity->span);
}

static bool is_within(Span inner, Span outer) { return outer.start <= inner.start && inner.end <= outer.end; }

// Shadowing

// A rewrite binds the variables of `rec` and the like again, around the place where they are written.
static bool is_copy_of(const Entity *outer, const Entity *variable) { return is_within(variable->span, outer->span); }

// The variables in the pattern of a record synonym are its fields.
static bool is_being_defined(const Module *module, const Entity *owner) {
    return owner->kind == ENTITY_CONSTRUCTOR && owner->synonym->matcher == module->syntax->top.values->current;
}

static void warn_of_hidden_global(const Module *module, const Entity *variable) {
    bool has_puns = module_has(module, EXTENSION_FIELD_PUNS) || module_has(module, EXTENSION_RECORD_WILDCARDS);
    Entities meanings = scope_find_all(module, SPACE_VALUES, (Identifier){NULL, variable->name, variable->span});
    vec_each (each, meanings) {
        const Entity *hidden = *each;
        if (hidden->kind == ENTITY_FIELD && (has_puns || is_being_defined(module, hidden->parent))) continue;
        if (entity_lacks_selector(hidden) || scope_gives_way(module, hidden)) continue;
        if (hidden->module == module)
            return warning_at(variable->span, WARN_NAME_SHADOWING, "this `%s` hides the one defined on line %d",
                              variable->name, span_position(hidden->span).line);
        vec_each (import, module->imports) {
            if (!import->declaration->qualified && module_exports(import->module, hidden) &&
                scope_import_admits(import, hidden))
                return warning_at(variable->span, WARN_NAME_SHADOWING, "this `%s` hides the one imported from %s",
                                  variable->name, import->module->name);
        }
    }
}

void warn_note_binding(const Resolver *resolver, Entity *variable) {
    const Module *module = resolver->module;
    const Definition *current = module->syntax->top.values->current;
    if (current && current->synonym && current->synonym->is_inverted && current == current->synonym->builder) return;
    if (module->warnings & WARN_OF_UNUSED) vec_push(&module->notes->locals, variable);
    if (!(module->warnings & WARN_NAME_SHADOWING)) return;
    Entity *hidden = table_get(&resolver->locals, variable->name);
    table_put(&module->notes->hidden, variable, hidden);
    if (is_excused(variable)) return;
    while (hidden && is_copy_of(hidden, variable)) hidden = table_get(&module->notes->hidden, hidden);
    if (!hidden) return warn_of_hidden_global(module, variable);
    warning_at(variable->span, WARN_NAME_SHADOWING, "this `%s` hides the one bound on line %d", variable->name,
               span_position(hidden->span).line);
}

// Uses

static void add_root(Notes *notes, const Entity *entity) {
    if (table_get(&notes->used, entity)) return;
    table_put(&notes->used, entity, notes);
    vec_push(&notes->roots, (Entity *)entity);
}

static Definition *definition_of(const Entity *entity) {
    return entity->kind == ENTITY_VARIABLE ? entity->definition : NULL;
}

void warn_note_use(const Module *module, const Entity *entity) {
    if (!(module->warnings & WARN_OF_UNUSED)) return;
    Notes *notes = module->notes;
    const Definition *definition = definition_of(entity);
    const Block *block = entity->module ? module->syntax->top.values : definition ? definition->block : NULL;
    if (!block || !block->current) return add_root(notes, entity);
    Entities *mentions = table_get(&notes->mentions, block->current);
    if (!mentions) table_put(&notes->mentions, block->current, mentions = NEW_ARRAY(Entities, 1));
    vec_push(mentions, (Entity *)entity);
}

// With no header, a module exports only `main`.
static bool is_exported(const Module *module, const Entity *entity) {
    return module->syntax->name.span.end && module_exports(module, entity);
}

static void add_mentions(Notes *notes, const Definition *definition) {
    const Entities *mentions = definition ? table_get(&notes->mentions, definition) : NULL;
    if (mentions)
        vec_each (mention, *mentions) add_root(notes, *mention);
}

// A type or a class is used if one of its children is.
static void follow_uses(const Module *module) {
    Notes *notes = module->notes;
    for (Space space = 0; space < SPACE_COUNT; space++)
        vec_each (entity, module->own[space].all) {
            if (is_exported(module, *entity) || (*entity)->name[0] == '_') add_root(notes, *entity);
        }
    vec_each (local, notes->locals) {
        if ((*local)->name[0] == '_') add_root(notes, *local);
    }
    vec_each (synonym, module->syntax->top.synonyms) {
        vec_each (parameter, (*synonym)->values) add_root(notes, (*parameter)->entity);
    }
    for (int i = 0; i < notes->roots.count; i++) {
        const Entity *entity = notes->roots.items[i];
        if (entity->parent && entity->name[0] != '_') add_root(notes, entity->parent);
        add_mentions(notes, definition_of(entity));
        if (entity->kind != ENTITY_CONSTRUCTOR || !entity->synonym) continue;
        add_mentions(notes, entity->synonym->matcher);
        add_mentions(notes, entity->synonym->builder);
    }
}

static const char *sort_of(const Entity *entity) {
    switch (entity->kind) {
    case ENTITY_CONSTRUCTOR: return entity->parent ? "the constructor " : "the pattern ";
    case ENTITY_FIELD: return "the field ";
    case ENTITY_METHOD: return "the method ";
    case ENTITY_TYPE: return entity_is_class(entity) ? "the class " : "the type ";
    default: return "";
    }
}

void warn_note_recursive(const Module *module, const Statement *statement) {
    if (statement->pattern) vec_push(&module->notes->recursive_patterns, statement->pattern->span);
}

static bool is_defined(const Module *module, const Entity *local) {
    vec_each (span, module->notes->recursive_patterns) {
        if (is_within(local->span, *span)) return true;
    }
    return local->definition;
}

static bool is_unused(const Module *module, const Entity *entity) {
    return !table_get(&module->notes->used, entity) && !is_excused(entity);
}

void warn_of_unused_bindings(const Module *module) {
    follow_uses(module);
    for (Space space = 0; space < SPACE_COUNT; space++)
        vec_each (entity, module->own[space].all) {
            if (is_unused(module, *entity))
                warning_at((*entity)->span, WARN_UNUSED_TOP_BINDS, "%s`%s` is neither used nor exported",
                           sort_of(*entity), (*entity)->name);
        }
    vec_each (each, module->notes->locals) {
        const Entity *local = *each;
        if (!is_unused(module, local)) continue;
        if (is_defined(module, local))
            warning_at(local->span, WARN_UNUSED_LOCAL_BINDS, "`%s` is defined, but not used", local->name);
        else
            warning_at(local->span, WARN_UNUSED_MATCHES, "`%s` is not used\nif that is meant, write `_` in its place",
                       local->name);
    }
}
