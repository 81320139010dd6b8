// declared_kinds.c: the kinds of declarations.
//
// Declarations that mention one another are inferred together. Within the group each has one kind, and what is still
// open afterwards is quantified, or without PolyKinds becomes `Type`. A declaration whose head says all of its kind is
// finished first, and so can be used at other kinds in its own group. What is elaborated on the way is thrown away:
// it lacks the kinds that were not yet known. declared.c does it again, part by part, as each is needed.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"

#include <limits.h>

// Its body can say nothing of its kind, nor be needed while another kind is inferred.
static bool is_self_evident(const TypeDeclaration *declaration) {
    return declared_is_open_family(declaration) ||
           (entity_is_data(declaration->entity) && !declaration->parameters.count && !declaration->result_kind &&
            !declaration->signature);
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
        vec_each (family, (*type)->associated) progress_start(&declared_facts_of(*family)->progress);
    }
    vec_each (type, group) {
        if (!has_complete_head(*type)) {
            vec_push(&open, *type);
            continue;
        }
        declared_open_head(*type);
        checker_solve_since(0);
        declared_close_head(*type);
    }
    vec_each (type, open) declared_open_head(*type);
    Evidences of_heads = checker_take_wanted(0);
    vec_each (type, open) try_body(*type);
    checker_solve_since(0);
    checker.wanted = of_heads;
    vec_each (type, open) declared_close_head(*type);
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
    TypeFacts *facts = declared_facts_of(type);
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
    TypeFacts *facts = declared_facts_of(type);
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
