// declared_kinds.c: the kinds of declarations.
//
// Declarations that mention one another are inferred together. Within the group each has one kind, and what is still
// open afterwards is quantified, or without PolyKinds becomes `Type`. A declaration whose head says all of its kind is
// finished first, and so can be used at other kinds in its own group. What is elaborated on the way is thrown away:
// it lacks the kinds that were not yet known. declared.c does it again, part by part, as each is needed.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/validity.h"

#include <limits.h>

static TypeFacts *facts_of(Entity *type) {
    return type->facts ? type->facts : (type->facts = NEW(TypeFacts, .session = 0));
}

static bool is_open_family(const TypeDeclaration *declaration) {
    return declaration->kind == DECLARES_DATA_FAMILY ||
           (declaration->kind == DECLARES_FAMILY && !declaration->is_closed);
}

// Its body can say nothing of its kind, nor be needed while another kind is inferred.
static bool is_self_evident(const TypeDeclaration *declaration) {
    return is_open_family(declaration) || (entity_is_data(declaration->entity) && !declaration->parameters.count &&
                                           !declaration->result_kind && !declaration->signature);
}

static bool has_complete_head(const Entity *type) {
    const TypeDeclaration *declaration = type->declaration;
    if (declaration->signature || is_self_evident(declaration)) return true;
    bool is_complete = module_has(type->module, EXTENSION_CUSKS) && module_has(type->module, EXTENSION_POLY_KINDS);
    vec_each (parameter, declaration->parameters) is_complete &= (*parameter)->annotation != NULL;
    if (declaration->kind == DECLARES_SYNONYM) return is_complete && declaration->expansion->kind == WRITTEN_KINDED;
    if (declaration->kind == DECLARES_FAMILY) return is_complete && declaration->result_kind;
    if (!declaration->result_kind) return is_complete;
    vec_each (variable, declaration->kind_variables) // `data T :: k -> Type` leaves k to be inferred.
        is_complete &= (*variable)->span.start < declaration->result_kind->span.start;
    return is_complete;
}

// Heads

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
            if (!parameter->annotation && is_open_family(declaration)) parameter->type->kind = kind_star();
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

static void open_head(Entity *type) {
    TypeFacts *facts = facts_of(type);
    checker.module = type->module;
    facts->session = checker.session;
    elaborate_binders(type->declaration->kind_variables, BIND_LOOSELY);
    (type->declaration->signature ? open_head_by_signature : open_head_as_written)(type);
    facts->result_kind = take_invisible(facts, facts->result_kind);
    if (entity_is_data(type) || entity_declares(type, DECLARES_DATA_FAMILY)) declared_add_parameters(facts);
    facts->scheme.kind = kind_from_parameters(facts);
    vec_each (family, type->associated) open_head(*family);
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

static void close_head(Entity *type) {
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
    vec_each (family, type->associated) close_head(*family);
}

// Groups

static void try_body(Entity *type) {
    const TypeDeclaration *declaration = type->declaration;
    checker.module = type->module;
    elaborate_context(declaration->context);
    if (declaration->expansion) elaborate(declaration->expansion, type->facts->result_kind);
    if (declaration->is_closed)
        vec_each (equation, declaration->equations) declared_try_equation(*equation);
    vec_each (member, type->members) {
        if (!entity_is_class(type)) {
            declared_try_constructor(*member);
            continue;
        }
        elaborate_value_type((*member)->signature);
        const Entity *fallback = (*member)->default_method;
        if (fallback && fallback->signature) elaborate_value_type(fallback->signature);
    }
}

static void infer_group(Entities group) {
    Checker outer = checker_enter(group.items[0]->module);
    checker.level = 1;
    Entities open = {0};
    vec_each (type, group) {
        progress_start(&(*type)->facts->progress);
        vec_each (family, (*type)->associated) progress_start(&facts_of(*family)->progress);
    }
    vec_each (type, group) {
        if (!has_complete_head(*type)) {
            vec_push(&open, *type);
            continue;
        }
        open_head(*type);
        checker_solve_since(0);
        close_head(*type);
    }
    vec_each (type, open) open_head(*type);
    Evidences of_heads = checker_take_wanted(0);
    vec_each (type, open) try_body(*type);
    checker_solve_since(0);
    checker.wanted = of_heads;
    vec_each (type, open) close_head(*type);
    vec_each (type, group) {
        progress_finish(&(*type)->facts->progress);
        vec_each (family, (*type)->associated) progress_finish(&(*family)->facts->progress);
    }
    checker_leave(outer);
}

// Tarjan's algorithm finds each group after those that it needs. A visit gives the lowest position that it leads back
// to.

static int visit(Entities *stack, Entity *type);

static int lower(int first, int second) { return first < second ? first : second; }

static int visit_written(Entities *stack, const TypeExpr *written) {
    if (!written) return INT_MAX;
    if (written->kind == WRITTEN_CONSTRUCTOR)
        return visit(stack, written->entity->kind == ENTITY_TYPE ? written->entity : written->entity->parent);
    int lowest = INT_MAX;
    TypeExprs parts = written_parts(written);
    vec_each (part, parts) lowest = lower(lowest, visit_written(stack, *part));
    return lowest;
}

static void list_annotations(TypeVariables variables, TypeExprs *parts) {
    vec_each (variable, variables) vec_push(parts, (*variable)->annotation);
}

// Some of them may be NULL.
static void list_written(const Entity *type, TypeExprs *parts) {
    const TypeDeclaration *declaration = type->declaration;
    list_annotations(declaration->parameters, parts);
    vec_push(parts, declaration->signature);
    vec_push(parts, declaration->result_kind);
    if (is_self_evident(declaration)) return;
    vec_push(parts, declaration->expansion);
    vec_each (constraint, declaration->context) vec_push(parts, *constraint);
    vec_each (variant, declaration->variants) {
        list_annotations((*variant)->existentials, parts);
        vec_each (constraint, (*variant)->context) vec_push(parts, *constraint);
        vec_each (field, (*variant)->fields) vec_push(parts, field->type);
        vec_push(parts, (*variant)->result);
    }
    for (int i = 0; declaration->is_closed && i < declaration->equations.count; i++) {
        vec_push(parts, declaration->equations.items[i]->left);
        vec_push(parts, declaration->equations.items[i]->right);
    }
    vec_each (family, type->associated) list_written(*family, parts);
    for (int i = 0; entity_is_class(type) && i < type->members.count; i++) {
        const Entity *method = type->members.items[i];
        vec_push(parts, method->signature);
        if (method->default_method) vec_push(parts, method->default_method->signature);
    }
}

static int visit(Entities *stack, Entity *type) {
    while (type->parent) type = type->parent;
    TypeFacts *facts = facts_of(type);
    if (facts->progress) return INT_MAX;
    if (facts->position > 0 && facts->position <= stack->count && stack->items[facts->position - 1] == type)
        return facts->position;
    vec_push(stack, type);
    int own = facts->position = stack->count, lowest = own;
    progress_start(&facts->body); // Only so that a name that is not in scope fails the declaration.
    resolve_type_declaration(type);
    facts->body = PROGRESS_NONE;
    TypeExprs parts = {0};
    list_written(type, &parts);
    vec_each (part, parts) lowest = lower(lowest, visit_written(stack, *part));
    if (lowest < own) return lowest;
    infer_group(vec_from(*stack, own - 1));
    stack->count = own - 1;
    return INT_MAX;
}

static TypeFacts *started_facts(Entity *type) {
    TypeFacts *facts = facts_of(type);
    if (facts->progress == PROGRESS_DONE) return facts;
    Span place = type_place;
    if (type->declaration->head)
        declared_data_instance(type);
    else
        visit(&(Entities){0}, type);
    type_place = place;
    if (facts->progress == PROGRESS_FAILED) error_give_up();
    return facts;
}

static _Noreturn void refuse_early_use(const Entity *entity) {
    error_at(type_place,
             "`%s` cannot be used here, for its own kind is not known before this is\n"
             "what stands in a kind must be declared apart, with no way back to where it is used",
             entity->name);
}

TypeFacts *declared_facts(Entity *type) {
    TypeFacts *facts = started_facts(type);
    if (!facts->has_final_kind) refuse_early_use(type);
    return facts;
}

bool declared_is_known(Entity *type) { return started_facts(type)->progress == PROGRESS_DONE; }

static KindScheme promoted_kind(Entity *constructor) {
    if (!declared_is_known(constructor->parent)) refuse_early_use(constructor);
    Type *type = declared_type_of(constructor);
    if (type->form != TYPE_FORALL) return (KindScheme){.kind = type};
    vec_each (constraint, type->forall.context) {
        if (!type_is_equality(*constraint, NULL, NULL))
            error_at(type_place, "the constructor `%s` has a context, so it cannot stand in a type", constructor->name);
    }
    return (KindScheme){type->forall.variables, type->forall.body};
}

KindScheme declared_kind(Entity *entity) {
    if (entity->kind == ENTITY_CONSTRUCTOR) return promoted_kind(entity);
    const TypeFacts *facts = started_facts(entity);
    if (facts->has_final_kind) return facts->scheme;
    if (!facts->scheme.kind || facts->session != checker.session) refuse_early_use(entity);
    return facts->scheme;
}
