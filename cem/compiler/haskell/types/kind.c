// kind.c: the kinds of types.
//
// The kinds that everything else is made of are declared in Cem.Kind, but working out a declaration needs them. So
// they are put together here, with their own kinds filled in.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/reduce.h"

static Type *star, *constraint, *representation, *lifted;

void kind_reset(void) {
    representation = type_standard("RuntimeRep");
    constraint = type_standard("Constraint");
    lifted = type_constructor(entity_child(representation->entity, intern("LiftedRep")));
    star = type_apply(type_standard("TYPE"), lifted);
    star->kind = constraint->kind = representation->kind = star;
    star->function->kind = type_function(representation, star);
    lifted->kind = representation;
}

Type *kind_star(void) { return star; }

Type *kind_constraint(void) { return constraint; }

Type *kind_lifted(void) { return lifted; }

Type *kind_of_values(int level) { return type_apply(star->function, type_unknown(representation, level)); }

bool kind_is_star(Type *kind) {
    kind = type_plain(kind);
    if (kind == star) return true;
    return kind->form == TYPE_APPLY && type_head(kind->function) == star->function->entity &&
           type_head(kind->argument) == lifted->entity;
}

bool kind_is_constraint(Type *kind) { return type_head(kind) == constraint->entity; }

bool kind_is_representation(Type *kind) { return type_head(kind) == representation->entity; }

// A variable may have a kind of higher rank. Where it is applied, the kinds that it is used at are not recorded.
static Type *result_kind(Type *function, Type *argument) {
    function = type_reduce(function, NULL);
    Type *result;
    if (type_is_function(function, NULL, &result)) return result;
    if (function->form != TYPE_FORALL || !function->forall.is_visible) return NULL;
    return type_substitute(function->forall.body, function->forall.variables, TYPES(argument));
}

static Type *find_kind(Type *type) {
    switch (type->form) {
    case TYPE_CONSTRUCTOR:
    case TYPE_FAMILY: {
        KindScheme scheme = declared_kind(type->entity);
        if (type->arguments.count < scheme.variables.count) return NULL; // It is from while the kind was inferred.
        Type *kind = type_substitute(scheme.kind, scheme.variables, type->arguments);
        for (int i = scheme.variables.count; kind && i < type->arguments.count; i++)
            kind = result_kind(kind, type->arguments.items[i]);
        return kind;
    }
    case TYPE_APPLY: {
        if (type_is_function(type, NULL, NULL)) return star;
        Type *function = type_kind(type->function);
        return function ? result_kind(function, type->argument) : NULL;
    }
    case TYPE_FORALL: return type_kind(type->forall.body);
    case TYPE_NUMBER: return type_standard("Nat");
    case TYPE_SYMBOL: return type_standard("Symbol");
    default: bug("a type of form %d has no kind", type->form);
    }
}

Type *type_kind(Type *type) {
    type = type_plain(type);
    return type->kind ? type->kind : (type->kind = find_kind(type));
}
