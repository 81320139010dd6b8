#include "compiler/haskell/names/synonyms.h"

#include "compiler/haskell/names/scope.h"
#include "runtime/layout.h"

// Declaring

static void declare_synonym(Module *module, PatternSynonym *synonym) {
    Identifier name = synonym->variant.name;
    if (synonym->parameters.count > MAX_FIELDS)
        error_at(name.span, "`%s` has more than the limit of %d fields", name.name, MAX_FIELDS);
    Entity *entity = synonym->entity = module_define(module, entity_new(ENTITY_CONSTRUCTOR, name, module));
    entity->variant = &synonym->variant;
    entity->synonym = synonym;
    for (int i = 0; i < synonym->parameters.count && synonym->variant.is_record; i++)
        module_define(module, entity_new(ENTITY_FIELD, synonym->parameters.items[i], module))->parent = entity;
    declare_method_body(synonym->matcher, module, (TypeVariables){0})->name =
        intern(arena_format("%s.match", name.name));
    if (synonym->builder) declare_method_body(synonym->builder, module, (TypeVariables){0});
}

static void declare_signature(const Module *module, const Remark *signature) {
    Identifier about = signature->about;
    Entity *entity = table_get(&module->own[SPACE_VALUES].by_name, about.name);
    if (!entity || !entity->synonym)
        error_at(about.span, "`%s` has a pattern signature, but %s", about.name,
                 entity ? "is the constructor of a type" : "no pattern synonym beside it");
    if (entity->signature)
        error_at(about.span, "`%s` has two pattern signatures\nthe other is on line %d", about.name,
                 span_position(entity->signature->span).line);
    entity->signature = signature->type;
}

void synonyms_declare(Module *module) {
    vec_each (synonym, module->syntax->top.synonyms) declare_synonym(module, *synonym);
    vec_each (signature, module->syntax->top.synonym_signatures) declare_signature(module, signature);
}

// Resolving

void synonym_resolve_signature(const PatternSynonym *synonym) {
    Resolver resolver = {.module = synonym->entity->module};
    if (resolver_quantify(&resolver, synonym->entity->signature)) resolve_type(&resolver, synonym->entity->signature);
}

static int parameter_position(const PatternSynonym *synonym, Name name) {
    for (int i = 0; i < synonym->parameters.count; i++)
        if (synonym->parameters.items[i].name == name) return i;
    return -1;
}

static void find_parameters(const Resolver *resolver, PatternSynonym *synonym) {
    for (int i = 0; i < synonym->parameters.count; i++) {
        Identifier name = synonym->parameters.items[i];
        if (parameter_position(synonym, name.name) != i)
            error_at(name.span, "`%s` is a parameter of `%s` twice", name.name, synonym->entity->name);
        Entity *variable = table_get(&resolver->locals, name.name);
        if (!variable)
            error_at(name.span,
                     "the pattern of `%s` does not bind `%s`\neach parameter must be a variable of the pattern",
                     synonym->entity->name, name.name);
        vec_push(&synonym->values,
                 NEW(Term, TERM_VARIABLE, .span = variable->span, .name = name.name, .entity = variable));
    }
}

// The inverse is taken first, for resolving rewrites the pattern. It is judged last, once that is known to be a
// pattern.
static void resolve_matcher(Resolver *resolver, PatternSynonym *synonym) {
    const Term *obstacle = NULL;
    Guarded *inverse = synonym->is_inverted ? synonym->builder->match.clauses.items[0].bodies.items : NULL;
    if (inverse) inverse->body = invert_pattern(inverse->body, &obstacle);
    Entities variables = {0};
    resolve_pattern(resolver, synonym->pattern, &variables);
    resolver_bind(resolver, variables, resolver_mark(resolver));
    find_parameters(resolver, synonym);
    if (!inverse) return;
    if (obstacle) invert_refuse(synonym, obstacle->span, invert_obstacle_text(obstacle));
    vec_each (variable, variables) {
        if (parameter_position(synonym, (*variable)->name) < 0)
            invert_refuse(synonym, (*variable)->span, arena_format("`%s` is not a parameter", (*variable)->name));
    }
}

void synonym_resolve_part(Definition *part) {
    PatternSynonym *synonym = part->synonym;
    const Entity *entity = synonym->entity;
    if (part->is_resolved) return;
    if (part == synonym->builder) synonym_resolve_part(synonym->matcher);
    Resolver resolver = {.module = entity->module};
    if (entity->signature) synonym_resolve_signature(synonym);
    if (entity->signature) resolve_scope_over(&resolver, entity->signature);
    part->block->current = part;
    if (part == synonym->matcher) {
        resolve_matcher(&resolver, synonym);
    } else {
        vec_push(&part->needs, synonym->matcher);
        resolve_match(&resolver, &part->match);
    }
    part->block->current = NULL;
    part->is_resolved = true;
}

void synonym_require_builder(const Term *constructor) {
    const PatternSynonym *synonym = constructor->entity->synonym;
    if (synonym && !synonym->builder)
        error_at(constructor->span,
                 "`%s` can only be matched, so it cannot build or update a value\n"
                 "it is a pattern synonym with `<-`, and no `where` says how to build it",
                 constructor->name);
}

// Recursion. Building with a synonym needs only its type, so a builder is part of no cycle, and may use its own
// synonym.

void synonyms_note_use(const Module *module, const Entity *value) {
    Definition *user = module->syntax->top.values->current;
    if (!module->syntax->top.synonyms.count || value->module != module || !user) return;
    if (value->kind == ENTITY_FIELD && value->parent->kind == ENTITY_CONSTRUCTOR) value = value->parent;
    Definition *used = value->synonym ? value->synonym->matcher : value->definition;
    if (used) vec_push(&user->mentions, used);
    if (value->synonym && !value->signature) vec_push(&user->needs, used);
}

// Adds to `path` what lies between the two, from the far end.
static bool leads_to(const Definition *from, const Definition *goal, Table *seen, Definitions *path) {
    vec_each (next, from->mentions) {
        if (*next == goal) return true;
        if (table_get(seen, *next)) continue;
        table_put(seen, *next, *next);
        if (!leads_to(*next, goal, seen, path)) continue;
        vec_push(path, *next);
        return true;
    }
    return false;
}

void synonym_refuse_recursion(const PatternSynonym *synonym) {
    Definitions path = {0};
    if (!leads_to(synonym->matcher, synonym->matcher, &(Table){0}, &path)) return;
    const char *through = "";
    vec_each (step, path) {
        Name name = (*step)->name ? (*step)->name : (*step)->defines.items[0]->name;
        through = arena_format("`%s`%s%s", name, *through ? ", " : "", through);
        if ((*step)->synonym) (*step)->is_checked = true; // One report is enough for the cycle.
    }
    error_at(synonym->entity->span, "the pattern synonym `%s` is defined in terms of itself%s%s\n%s",
             synonym->entity->name, *through ? ", through " : "", through,
             "to match recursively, use a view whose function does not mention the synonym");
}
