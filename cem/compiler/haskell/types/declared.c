// declared.c: the types of values that have signatures, and the bodies of synonyms and classes.
#include "compiler/haskell/types/declared.h"

#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/elaborate.h"

// The variables of a declaration are at level 1, so what is elaborated within it is at level 2.
static Checker enter_declaration(Entity *type) {
    declared_facts(type);
    Checker outer = checker_enter(type->module);
    checker.level = 1;
    return outer;
}

// Nothing could quantify a kind that is left open in these.
static Types elaborate_closed(Entity *type, TypeExprs written, Type *kind) {
    Checker outer = enter_declaration(type);
    checker.level++;
    Types types = {0};
    vec_each (each, written) vec_push(&types, elaborate(*each, kind));
    checker.level--;
    checker_solve_since(0);
    generalise_kinds(types, false);
    checker_leave(outer);
    return types_substitute(types, (Types){0}, (Types){0});
}

Type *declared_expansion(Entity *synonym) {
    TypeFacts *facts = declared_facts(synonym);
    if (facts->body == PROGRESS_UNDER_WAY)
        error_at(synonym->span,
                 "the type synonym `%s` is defined in terms of itself\nonly `data` and `newtype` can be recursive",
                 synonym->name);
    if (!progress_start(&facts->body)) return facts->expansion;
    TypeExprs written = VEC_OF(TypeExprs, TypeExpr *, synonym->declaration->expansion);
    facts->expansion = elaborate_closed(synonym, written, facts->result_kind).items[0];
    progress_finish(&facts->body);
    return facts->expansion;
}

Types declared_superclasses(Entity *class) {
    TypeFacts *facts = declared_facts(class);
    if (!progress_start(&facts->body)) return facts->superclasses;
    facts->superclasses = elaborate_closed(class, class->declaration->context, kind_constraint());
    progress_finish(&facts->body);
    return facts->superclasses;
}

static Type *method_type(Entity *class, TypeExpr *signature) {
    Checker outer = enter_declaration(class);
    Type *own = elaborate_generalised(signature, NULL);
    checker_leave(outer);
    return type_forall(declared_variables(class), TYPES(declared_self(class)), own);
}

static Type *variable_type(Entity *variable) {
    Checker outer = checker_enter(variable->module);
    resolve_signature_of(variable);
    Type *type = elaborate_signature(variable->signature);
    checker_leave(outer);
    return type;
}

Type *declared_type_of(Entity *value) {
    if (value->type) return value->type;
    if (value->kind == ENTITY_CONSTRUCTOR) return declared_constructor(value), value->type;
    if (value->kind == ENTITY_FIELD) return value->type = declared_selector(value);
    if (!value->signature) error_give_up(); // Its definition has been refused.
    Progress *progress = value->progress ? value->progress : (value->progress = NEW(Progress, PROGRESS_NONE));
    progress_start(progress);
    value->type = value->parent ? method_type(value->parent, value->signature) : variable_type(value);
    progress_finish(progress);
    return value->type;
}
