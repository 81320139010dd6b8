// resolve_type.c: names in types, kinds and signatures.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"

// Variables

TypeVariable *resolver_find_variable(TypeVariables variables, Name name) {
    for (int i = variables.count - 1; i >= 0; i--)
        if (variables.items[i]->name == name) return variables.items[i];
    return NULL;
}

static void bind_variable(Resolver *resolver, TypeVariables variables, int index) {
    TypeVariable *variable = variables.items[index];
    if (resolver_find_variable(vec_slice(variables, 0, index), variable->name))
        error_at(variable->span, "the type variable `%s` is declared twice", variable->name);
    vec_push(&resolver->type_variables, variable);
}

void resolver_bind_variables(Resolver *resolver, TypeVariables variables) {
    for (int i = 0; i < variables.count; i++) bind_variable(resolver, variables, i);
}

void resolve_binders(Resolver *resolver, TypeVariables variables) {
    for (int i = 0; i < variables.count; i++) {
        if (variables.items[i]->annotation) resolve_kind(resolver, variables.items[i]->annotation);
        bind_variable(resolver, variables, i);
    }
}

void resolver_find_free(Resolver *resolver, const TypeExpr *type, TypeVariables *found) {
    if (type->kind == WRITTEN_VARIABLE && !resolver_find_variable(resolver->type_variables, type->name) &&
        !resolver_find_variable(*found, type->name))
        vec_push(found, NEW(TypeVariable, .name = type->name, .span = type->span));
    if (type->kind != WRITTEN_FORALL) {
        TypeExprs parts = written_parts(type);
        vec_each (part, parts) resolver_find_free(resolver, *part, found);
        return;
    }
    ScopeMark mark = resolver_mark(resolver);
    vec_each (variable, type->forall.variables) {
        if ((*variable)->annotation) resolver_find_free(resolver, (*variable)->annotation, found);
        vec_push(&resolver->type_variables, *variable);
    }
    vec_each (constraint, type->forall.context) resolver_find_free(resolver, *constraint, found);
    resolver_find_free(resolver, type->forall.body, found);
    resolver_restore(resolver, mark);
}

static void resolve_variable(Resolver *resolver, TypeExpr *type) {
    type->variable = resolver_find_variable(resolver->type_variables, type->name);
    if (type->variable && resolver->in_kind)
        resolver_require(resolver, EXTENSION_POLY_KINDS, type->span, "a variable in a kind");
    if (type->variable) return;
    if (resolver->allows_wildcards)
        error_at(type->span,
                 "the type variable `%s` is not in scope\n"
                 "a definition sees the variables of its signature only if that starts with `forall %s.`",
                 type->name, type->name);
    Entities types = resolver->module->own[SPACE_TYPES].all;
    error_at(type->span,
             "the type variable `%s` is not in scope\n%s\n"
             "it must be a parameter of the declaration or follow `forall`; the name of a type starts with a capital",
             type->name, suggest_among(type->name, types));
}

// Constructors

// With no tick, a name is a type's if there is one, and otherwise a promoted constructor's.
static Entity *find_constructor(const Resolver *resolver, const TypeExpr *type) {
    Module *module = resolver->module;
    Identifier name = {type->qualifier, type->name, type->span};
    // The first release needed no import for `Type` in a kind, and heeded none.
    bool is_star = resolver->in_kind && type->name == intern("Type") && module_has(module, EXTENSION_LENIENT);
    if (type->is_standard || is_star) return standard_type(type->name);
    Entity *entity = type->is_promoted ? NULL : scope_find(module, SPACE_TYPES, name);
    if (!entity && type->name == intern("~")) return standard_type("~");
    if (!entity && module_has(module, EXTENSION_DATA_KINDS) && name_is_constructor(type->name))
        entity = scope_find(module, SPACE_VALUES, name);
    if (entity && entity->kind != ENTITY_TYPE && entity->synonym)
        error_at(type->span, "`%s` is a pattern synonym, so it cannot stand in a type", type->name);
    return entity ? entity : scope_require(module, type->is_promoted ? SPACE_VALUES : SPACE_TYPES, name);
}

static void resolve_constructor(const Resolver *resolver, TypeExpr *type) {
    if (!type->entity) type->entity = find_constructor(resolver, type);
    bool is_kind = type->name == intern("->") || type->entity->module == standard_type("Type")->module;
    if (resolver->in_kind && !is_kind)
        resolver_require(resolver, EXTENSION_DATA_KINDS, type->span, arena_format("`%s` as a kind", type->name));
}

// Operators

static Fixity fixity_of(const Resolver *resolver, TypeExpr *symbol) {
    if (symbol->kind == WRITTEN_VARIABLE) return (Fixity){ASSOCIATES_LEFT, 9};
    if (!symbol->entity) symbol->entity = find_constructor(resolver, symbol);
    return symbol->entity->fixity;
}

// Precedence climbing: takes the operand at `*next`, and each operator after it that binds more tightly than `outer`.
static TypeExpr *climb(const Resolver *resolver, TypeExprs items, int *next, TypeExpr *outer) {
    TypeExpr *left = items.items[(*next)++];
    while (*next < items.count) {
        TypeExpr *symbol = items.items[*next];
        Fixity before = outer ? fixity_of(resolver, outer) : (Fixity){.precedence = -1},
               own = fixity_of(resolver, symbol);
        bool is_level = before.precedence == own.precedence;
        if (outer && is_level && (before.associativity != own.associativity || own.associativity == ASSOCIATES_NOT))
            error_at(symbol->span, "`%s` cannot follow `%s` without brackets", symbol->name, outer->name);
        if (before.precedence > own.precedence || (is_level && own.associativity == ASSOCIATES_LEFT)) break;
        ++*next;
        left = written_apply(written_apply(symbol, left), climb(resolver, items, next, symbol));
    }
    return left;
}

static void shape_operators(const Resolver *resolver, TypeExpr *type) {
    if (type->kind == WRITTEN_OPERATORS) *type = *climb(resolver, type->items, &(int){0}, NULL);
}

TypeExpr *resolve_head(Module *module, TypeExpr *type, const Entity *class) {
    Resolver resolver = {.module = module};
    for (;;) {
        shape_operators(&resolver, type);
        if (type->kind != WRITTEN_APPLY && type->kind != WRITTEN_KIND_APPLY) break;
        type = type->function;
    }
    if (type->kind != WRITTEN_CONSTRUCTOR || type->entity) return type;
    Entity *own = class ? entity_child(class, type->name) : NULL;
    type->entity = own && own->kind == ENTITY_TYPE ? own : find_constructor(&resolver, type);
    return type;
}

// A synonym may stand for a class, if that is all that it does.
Entity *resolve_class_name(Module *module, TypeExpr *type) {
    enum { MOST_SYNONYMS = 100 };
    TypeExpr *head = resolve_head(module, type->kind == WRITTEN_FORALL ? type->forall.body : type, NULL);
    const TypeExpr *inner = head;
    for (int i = 0; i < MOST_SYNONYMS && inner->kind == WRITTEN_CONSTRUCTOR; i++) {
        if (entity_is_class(inner->entity)) return inner->entity;
        if (!entity_declares(inner->entity, DECLARES_SYNONYM)) break;
        inner = resolve_head(inner->entity->module, inner->entity->declaration->expansion, NULL);
    }
    if (head->kind != WRITTEN_CONSTRUCTOR) error_at(type->span, "expected a class and its types, such as `Show a`");
    error_at(head->span, "expected a class, found the type `%s`", head->name);
}

// Whole types

void resolve_type(Resolver *resolver, TypeExpr *type) {
    shape_operators(resolver, type);
    ScopeMark mark = resolver_mark(resolver);
    switch (type->kind) {
    case WRITTEN_VARIABLE: resolve_variable(resolver, type); break;
    case WRITTEN_CONSTRUCTOR: resolve_constructor(resolver, type); break;
    case WRITTEN_WILDCARD:
        if (!resolver->allows_wildcards) error_at(type->span, "a wildcard cannot stand here\nwrite the type out");
        type->locals = resolver_visible_locals(resolver);
        break;
    case WRITTEN_APPLY:
    case WRITTEN_KIND_APPLY:
        resolve_type(resolver, type->function);
        resolve_type(resolver, type->argument);
        break;
    case WRITTEN_KINDED:
        resolve_type(resolver, type->kinded.type);
        resolve_kind(resolver, type->kinded.kind);
        break;
    case WRITTEN_FORALL:
        resolve_binders(resolver, type->forall.variables);
        vec_each (constraint, type->forall.context) resolve_type(resolver, *constraint);
        resolve_type(resolver, type->forall.body);
        break;
    default: break;
    }
    resolver_restore(resolver, mark);
}

void resolve_kind(Resolver *resolver, TypeExpr *kind) {
    bool outer = resolver->in_kind;
    resolver->in_kind = true;
    resolve_type(resolver, kind);
    resolver->in_kind = outer;
}

void resolve_closed_type(Module *module, TypeExpr *type) { resolve_type(&(Resolver){.module = module}, type); }

// Signatures

static void resolve_with_wildcards(Resolver *resolver, TypeExpr *type) {
    resolver->allows_wildcards = true;
    resolve_type(resolver, type);
    resolver->allows_wildcards = false;
}

void resolve_type_argument(Resolver *resolver, TypeExpr *type) { resolve_with_wildcards(resolver, type); }

bool resolver_quantify(Resolver *resolver, TypeExpr *type) {
    if (type->kind != WRITTEN_FORALL || type->forall.is_visible)
        *type = (TypeExpr){WRITTEN_FORALL, type->span, .forall = {.body = arena_copy(type, sizeof *type)}};
    if (type->forall.is_resolved) return false;
    TypeVariables free = {0};
    if (!type->forall.has_keyword) resolver_find_free(resolver, type, &free);
    if (free.count) type->forall.variables = free;
    return type->forall.is_resolved = true;
}

// A named wildcard is among the variables, even after `forall`, but stands for one type that is to be inferred.
void resolve_signature(Resolver *resolver, TypeExpr *type) {
    if (!resolver_quantify(resolver, type)) return;
    if (module_has(resolver->module, EXTENSION_NAMED_WILDCARDS) && !module_is_built_in(resolver->module)) {
        TypeVariables free = {0};
        if (type->forall.has_keyword) resolver_find_free(resolver, type, &free);
        vec_each (variable, free) {
            if (((*variable)->is_wildcard = (*variable)->name[0] == '_')) vec_push(&type->forall.variables, *variable);
        }
        vec_each (variable, type->forall.variables)
            (*variable)->is_wildcard |= !type->forall.has_keyword && (*variable)->name[0] == '_';
    }
    resolve_with_wildcards(resolver, type);
}

void resolve_pattern_signature(Resolver *resolver, TypeExpr *type) {
    resolver_require(resolver, EXTENSION_SCOPED_TYPE_VARIABLES, type->span, "a type signature in a pattern");
    TypeVariables free = {0};
    resolver_find_free(resolver, type, &free);
    if (free.count && resolver->in_pattern_binding && !module_has(resolver->module, EXTENSION_LENIENT))
        error_at(free.items[0]->span, "the left side of a definition cannot bring the type variable `%s` into scope",
                 free.items[0]->name);
    resolver_bind_variables(resolver, free);
    resolve_with_wildcards(resolver, type);
}

void resolve_scope_over(Resolver *resolver, const TypeExpr *signature) {
    if (signature->forall.has_keyword && module_has(resolver->module, EXTENSION_SCOPED_TYPE_VARIABLES))
        resolver_bind_variables(resolver, signature->forall.variables);
}
