// resolve_block.c: local scopes, and the blocks of definitions that fill them.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/names/synonyms.h"
#include "compiler/haskell/sugar/sugar.h"
#include "compiler/haskell/warnings/warnings.h"

ScopeMark resolver_mark(const Resolver *resolver) {
    return (ScopeMark){resolver->bound.count, resolver->type_variables.count};
}

void resolver_restore(Resolver *resolver, ScopeMark mark) {
    for (int i = resolver->bound.count - 1; i >= mark.values; i--)
        table_put(&resolver->locals, resolver->bound.items[i]->name, resolver->shadowed.items[i]);
    resolver->bound.count = resolver->shadowed.count = mark.values;
    resolver->type_variables.count = mark.types;
}

static Entity *bound_since(const Resolver *resolver, Name name, ScopeMark mark) {
    Entity *local = table_get(&resolver->locals, name);
    return local && local->index >= mark.values ? local : NULL;
}

void resolver_bind(Resolver *resolver, Entities variables, ScopeMark mark) {
    vec_each (each, variables) {
        Entity *variable = *each;
        const Entity *twin = bound_since(resolver, variable->name, mark);
        if (twin && variable->definition) declare_refuse_twice(twin, variable->span);
        if (twin)
            error_at(variable->span,
                     "`%s` is bound twice in these patterns\nto compare two values, use a guard with `==`",
                     variable->name);
        if (resolver->module->warnings) warn_note_binding(resolver, variable);
        variable->index = resolver->bound.count;
        vec_push(&resolver->bound, variable);
        vec_push(&resolver->shadowed, table_get(&resolver->locals, variable->name));
        table_put(&resolver->locals, variable->name, variable);
    }
}

void resolver_require(const Resolver *resolver, Extension needed, Span span, const char *what) {
    extensions_require(resolver->module->syntax->extensions, needed, span, what);
}

void resolve_defined_variables(Resolver *resolver, Definition *definition) {
    if (!definition->name) sugar_pattern_binding(resolver, definition);
    resolver->in_pattern_binding = true;
    if (definition->name)
        vec_push(&definition->defines,
                 entity_new(ENTITY_VARIABLE, (Identifier){NULL, definition->name, definition->span}, NULL));
    else
        resolve_pattern(resolver, definition->pattern, &definition->defines);
    resolver->in_pattern_binding = false;
    vec_each (variable, definition->defines) (*variable)->definition = definition;
}

void resolve_check_signature_subject(const Remark *signature, const Entity *subject, Entities defined) {
    const char *near = subject ? "" : suggest_among(signature->about.name, defined);
    if (*near)
        error_at(signature->about.span, "`%s` has a type signature, but no definition beside it\n%s",
                 signature->about.name, near);
}

static void resolve_definition(Resolver *resolver, Definition *definition) {
    ScopeMark mark = resolver_mark(resolver);
    if (definition->name) {
        const Entity *variable = definition->defines.items[0];
        if (variable->signature) resolve_scope_over(resolver, variable->signature);
        if (variable->partial_signature) resolve_scope_over(resolver, variable->partial_signature);
        definition->match.what = arena_format("function %s", definition->name);
    }
    definition->block->current = definition;
    resolve_match(resolver, &definition->match);
    definition->block->current = NULL;
    definition->is_resolved = true;
    resolver_restore(resolver, mark);
}

void resolve_top_definition(Definition *definition, Module *module) {
    if (definition->synonym) synonym_resolve_part(definition);
    if (definition->is_resolved) return;
    Resolver resolver = {.module = module};
    vec_each (variable, definition->defines) {
        if ((*variable)->signature) resolve_signature_of(*variable);
        if ((*variable)->partial_signature) resolve_signature(&resolver, (*variable)->partial_signature);
        if (module_has(module, EXTENSION_SCOPED_TYPE_VARIABLES))
            vec_each (outer, (*variable)->outer_variables) vec_push(&resolver.type_variables, *outer);
        bool is_default = entity_is_class((*variable)->parent) && !(*variable)->signature;
        if (is_default && !module_has(module, EXTENSION_LENIENT))
            resolve_scope_over(&resolver, entity_child((*variable)->parent, (*variable)->name)->signature);
    }
    resolve_definition(&resolver, definition);
}

// Each gets a variable that no name leads to. A use of the parameter finds it through a constraint.
static void resolve_implicit_block(Resolver *resolver, Block *block) {
    Table seen = {0};
    vec_each (definition, block->definitions) {
        resolve_defined_variables(resolver, *definition);
        const Entity *twin = table_get(&seen, (*definition)->name);
        if (twin) declare_refuse_twice(twin, (*definition)->span);
        table_put(&seen, (*definition)->name, (*definition)->defines.items[0]);
        resolve_definition(resolver, *definition);
    }
    vec_each (remark, block->remarks) declare_remark(remark, NULL, resolver->module);
}

void resolve_block(Resolver *resolver, Block *block) {
    if (block->is_implicit) return resolve_implicit_block(resolver, block);
    ScopeMark mark = resolver_mark(resolver);
    vec_each (definition, block->definitions) {
        resolve_defined_variables(resolver, *definition);
        resolver_bind(resolver, (*definition)->defines, mark);
    }
    Entities defined = vec_from(resolver->bound, mark.values);
    vec_each (remark, block->remarks) {
        Entity *subject = bound_since(resolver, remark->about.name, mark);
        if (remark->kind == REMARK_SIGNATURE) {
            resolve_check_signature_subject(remark, subject, defined);
            resolve_signature(resolver, remark->type);
        }
        declare_remark(remark, subject, resolver->module);
    }
    vec_each (definition, block->definitions) resolve_definition(resolver, *definition);
}
