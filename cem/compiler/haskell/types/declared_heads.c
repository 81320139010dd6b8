// declared_heads.c: the kind that the head of a declaration gives it, before and after its group is inferred.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/validity.h"

TypeFacts *declared_facts_of(Entity *type) {
    return type->facts ? type->facts : (type->facts = NEW(TypeFacts, .session = 0));
}

bool declared_is_open_family(const TypeDeclaration *declaration) {
    return declaration->kind == DECLARES_DATA_FAMILY ||
           (declaration->kind == DECLARES_FAMILY && !declaration->is_closed);
}

// The variables of a `forall` in a kind join those that every use supplies in silence.
static Type *take_invisible(TypeFacts *facts, Type *kind) {
    for (const Type *plain; (plain = type_plain(kind))->form == TYPE_FORALL && !plain->forall.is_visible;) {
        Types fresh = types_fresh_rigids(plain->forall.variables, 1);
        facts->scheme.variables = types_join(facts->scheme.variables, fresh);
        kind = type_substitute(plain->forall.body, plain->forall.variables, fresh);
    }
    return kind;
}

// Makes `variable` the next parameter of something of this kind, and gives the kind of the rest. NULL if it takes no
// more.
static Type *take_parameter(TypeFacts *facts, Type *kind, Type *variable) {
    kind = type_reduce(take_invisible(facts, kind), NULL);
    Type *rest;
    if (type_is_function(kind, &variable->kind, &rest)) return rest;
    if (kind->form != TYPE_FORALL) return NULL;
    variable->kind = kind->forall.variables.items[0]->kind;
    return type_substitute(kind->forall.body, kind->forall.variables, TYPES(variable));
}

void declared_add_parameters(TypeFacts *facts) {
    for (;;) {
        Type *variable = type_rigid(NULL, NULL, 1);
        facts->result_kind = take_invisible(facts, facts->result_kind);
        Type *rest = take_parameter(facts, facts->result_kind, variable);
        if (!rest) return;
        vec_push(&facts->parameters, variable);
        facts->result_kind = rest;
    }
}

static Type *kind_from_parameters(const TypeFacts *facts) {
    Type *kind = facts->result_kind;
    for (int i = facts->parameters.count - 1; i >= 0; i--) {
        Type *parameter = type_solved(facts->parameters.items[i]);
        kind = type_mentions(kind, parameter) ? type_visible_forall(parameter, kind)
                                              : type_function(parameter->kind, kind);
    }
    return kind;
}

static void expect_annotation(TypeExpr *annotation, Type *kind) {
    if (annotation)
        checker_unify(annotation->span, kind, elaborate(annotation, kind_star()),
                      BECAUSE("the kind is declared elsewhere"));
}

static TypeVariable *class_variable(const Entity *family, Name name) {
    if (!family->parent) return NULL;
    const TypeDeclaration *class = family->parent->declaration;
    TypeVariable *variable = resolver_find_variable(class->parameters, name);
    return variable ? variable : resolver_find_variable(class->kind_variables, name);
}

static void open_head_by_signature(Entity *type) {
    const TypeDeclaration *declaration = type->declaration;
    TypeFacts *facts = type->facts;
    Type *kind = elaborate_generalised(declaration->signature, kind_star());
    if (module_is_checked_in_full(type->module)) validity_check_kind(kind, declaration->signature->span);
    vec_each (parameter, declaration->parameters) {
        Type *variable = (*parameter)->type = type_rigid(*parameter, NULL, 1);
        kind = take_parameter(facts, kind, variable);
        if (!kind) error_at((*parameter)->span, "`%s` has more parameters than its kind signature allows", type->name);
        expect_annotation((*parameter)->annotation, variable->kind);
        vec_push(&facts->parameters, variable);
    }
    bool is_polymorphic = declaration->result_kind && declaration->result_kind->kind == WRITTEN_FORALL;
    facts->result_kind = is_polymorphic ? kind : take_invisible(facts, kind);
    expect_annotation(declaration->result_kind, facts->result_kind);
    if (entity_is_class(type) ||
        (entity_is_data(type) && !declaration->result_kind && !module_has(type->module, EXTENSION_UNLIFTED_NEWTYPES)))
        checker_unify(type->span, facts->result_kind, entity_is_class(type) ? kind_constraint() : kind_star(),
                      BECAUSE("the declaration must name a parameter for each argument in its kind signature"));
}

// In an open family, what has no annotation is a `Type`.
static void open_head_as_written(Entity *type) {
    const TypeDeclaration *declaration = type->declaration;
    TypeFacts *facts = type->facts;
    vec_each (each, declaration->parameters) {
        TypeVariable *parameter = *each, *shared = class_variable(type, parameter->name);
        if (shared) {
            parameter->type = shared->type;
            expect_annotation(parameter->annotation, type_kind(shared->type));
        } else {
            elaborate_binders(VEC_OF(TypeVariables, TypeVariable *, parameter), BIND_RIGID);
            if (!parameter->annotation && declared_is_open_family(declaration)) parameter->type->kind = kind_star();
        }
        vec_push(&facts->parameters, parameter->type);
    }
    if (declaration->result_kind)
        facts->result_kind = elaborate(declaration->result_kind, kind_star());
    else if (declaration->kind == DECLARES_SYNONYM && declaration->expansion->kind == WRITTEN_KINDED)
        facts->result_kind = elaborate(declaration->expansion->kinded.kind, kind_star());
    else if (declaration->kind == DECLARES_SYNONYM || declaration->is_closed)
        facts->result_kind = checker_unknown();
    else
        facts->result_kind = entity_is_class(type) ? kind_constraint() : kind_star();
}

void declared_open_head(Entity *type) {
    TypeFacts *facts = declared_facts_of(type);
    checker.module = type->module;
    facts->session = checker.session;
    elaborate_binders(type->declaration->kind_variables, BIND_LOOSELY);
    (type->declaration->signature ? open_head_by_signature : open_head_as_written)(type);
    facts->result_kind = take_invisible(facts, facts->result_kind);
    if (entity_is_data(type) || entity_declares(type, DECLARES_DATA_FAMILY)) declared_add_parameters(facts);
    facts->scheme.kind = kind_from_parameters(facts);
    vec_each (family, type->associated) declared_open_head(*family);
}

static void check_named_kinds(const Entity *type) {
    Types seen = {0};
    vec_each (each, type->declaration->kind_variables) {
        Type *variable = type_plain((*each)->type);
        if (types_position(seen, variable) >= 0 || types_position(type->facts->parameters, variable) >= 0)
            error_at((*each)->span, "`%s` has to be the same kind as another variable here, so give them one name",
                     (*each)->name);
        vec_push(&seen, variable);
    }
}

void declared_close_head(Entity *type) {
    TypeFacts *facts = type->facts;
    Types parts = facts->scheme.variables;
    parts.capacity = 0;
    vec_each (variable, type->declaration->kind_variables) vec_push(&parts, (*variable)->type);
    parts = types_join(parts, types_join(facts->parameters, TYPES(facts->result_kind)));
    checker.level--;
    generalise_kinds(parts, module_has(type->module, EXTENSION_POLY_KINDS));
    checker.level++;
    vec_each (parameter, facts->parameters) *parameter = type_solved(*parameter);
    check_named_kinds(type);
    Types all = types_variables(parts), kinds = {0};
    vec_each (variable, all) {
        (*variable)->kind = type_settle((*variable)->kind);
        if (types_position(facts->parameters, *variable) < 0) vec_push(&kinds, *variable);
    }
    facts->variables = types_join(kinds, facts->parameters);
    validity_check_order(facts->variables, type->span);
    facts->result_kind = type_settle(facts->result_kind);
    facts->scheme = (KindScheme){kinds, kind_from_parameters(facts)};
    facts->self = type_apply_all(type_constructor_at(type, kinds), facts->parameters);
    facts->has_final_kind = true;
    vec_each (family, type->associated) declared_close_head(*family);
}
