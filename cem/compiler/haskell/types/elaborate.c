#include "compiler/haskell/types/elaborate.h"

#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/validity.h"

static Type *unknown_kind(void) { return checker_unknown(); }

static void expect_kind(TypeExpr *written, Type *expected, Type *found) {
    if (expected == found) return;
    Clash clash = checker_try_unify(written->span, expected, found, BECAUSE("these are the kinds of a type"));
    if (clash.kind) explain_kind(written, expected, found, clash);
}

static Type *wildcard(Name name, Span span, Type *kind, Entities locals) {
    Type *type = type_unknown(kind, checker.level);
    vec_push(&checker.holes, (Hole){name, span, type, locals, .is_wildcard = true});
    return type;
}

Types elaborate_binders(TypeVariables variables, BindingMode mode) {
    Types bound = {0};
    vec_each (each, variables) {
        TypeVariable *variable = *each;
        Type *kind = variable->annotation ? elaborate(variable->annotation, kind_star()) : unknown_kind();
        variable->type = variable->is_wildcard ? wildcard(variable->name, variable->span, kind, (Entities){0})
                                               : type_rigid(variable, kind, checker.level);
        if (variable->is_wildcard) continue;
        if (mode == BIND_LOOSELY) variable->type->form = TYPE_UNKNOWN;
        variable->type->only_variable = mode == BIND_LOOSELY;
        vec_push(&bound, variable->type);
    }
    return bound;
}

Types elaborate_context(TypeExprs context) {
    Types types = {0};
    vec_each (constraint, context) vec_push(&types, elaborate(*constraint, kind_constraint()));
    return types;
}

// Afterwards the variables mean what they did before, for a signature that several names share is elaborated for each.
static Type *elaborate_forall(TypeExpr *written, Type *kind) {
    TypeVariables variables = written->forall.variables;
    Types before = {0};
    vec_each (variable, variables) vec_push(&before, (*variable)->type);
    checker.level++;
    Types bound = elaborate_binders(variables, BIND_RIGID), context = elaborate_context(written->forall.context);
    bool is_function = context.count && !kind_is_constraint(kind);
    Type *body = is_function ? elaborate_value_type(written->forall.body) : elaborate(written->forall.body, kind);
    checker.level--;
    if (is_function) expect_kind(written, kind, kind_star());
    if (written->forall.has_keyword && !kind_is_constraint(kind))
        expect_kind(written, kind, kind_of_values(checker.level));
    for (int i = 0; i < variables.count; i++)
        if (!variables.items[i]->is_wildcard) variables.items[i]->type = before.items[i];
    if (!written->forall.is_visible) return type_forall(bound, context, body);
    body = type_forall((Types){0}, context, body);
    for (int i = bound.count - 1; i >= 0; i--) body = type_visible_forall(bound.items[i], body);
    return body;
}

// Applications

typedef struct {
    TypeExpr *whole, *head;
    TypeExprs steps; // The applications from the innermost out, of both sorts.
    int next;
    Type *kind; // Of what has been applied so far.
} Application;

static bool at_kind_argument(const Application *application) {
    return application->next < application->steps.count &&
           application->steps.items[application->next]->kind == WRITTEN_KIND_APPLY;
}

// Chooses a kind for each variable: the one that is written after `@`, or else an unknown.
static Types choose_kinds(Application *application, Types variables) {
    Types values = types_blank(variables.count);
    for (int i = 0; i < variables.count; i++) {
        Type *kind = type_substitute(variables.items[i]->kind, vec_slice(variables, 0, i), values);
        values.items[i] = !variables.items[i]->is_inferred && at_kind_argument(application)
                              ? elaborate_quietly(application->steps.items[application->next++]->argument, kind)
                              : type_unknown(kind, checker.level);
    }
    return values;
}

static void instantiate_kind(Application *application) {
    for (const Type *kind; (kind = type_plain(application->kind))->form == TYPE_FORALL && !kind->forall.is_visible;)
        application->kind = type_substitute(kind->forall.body, kind->forall.variables,
                                            choose_kinds(application, kind->forall.variables));
}

static Type *take_argument(Application *application) {
    TypeExpr *step = application->steps.items[application->next++];
    if (step->kind == WRITTEN_KIND_APPLY)
        error_at(step->argument->span,
                 "there is no kind variable for this to stand for\nwhat it follows has the kind %s",
                 type_text(application->kind));
    const Type *kind = type_plain(application->kind);
    if (kind->form == TYPE_FORALL) {
        Type *argument = elaborate(step->argument, kind->forall.variables.items[0]->kind);
        application->kind = type_substitute(kind->forall.body, kind->forall.variables, TYPES(argument));
        return argument;
    }
    Type *from, *to;
    if (!type_is_function(application->kind, &from, &to)) {
        from = unknown_kind();
        to = unknown_kind();
        if (checker_try_unify(step->span, type_function(from, to), application->kind, NULL).kind)
            explain_too_many_types(application->whole, application->head);
    }
    application->kind = to;
    return elaborate(step->argument, from);
}

static Type *saturate(Entity *entity, Types kinds, Types arguments);

// With LiberalTypeSynonyms, a synonym may be passed to another without its arguments, and get them there.
static Type *expand_late(Type *type) {
    if (type_solved(type)->form == TYPE_SYNONYM) type = type_plain(type);
    Types arguments = {0};
    Type *head = type_spine(type, &arguments);
    if (head->form == TYPE_FORALL && !head->forall.is_visible)
        return type_forall(head->forall.variables, head->forall.context, expand_late(head->forall.body));
    vec_each (argument, arguments) *argument = expand_late(*argument);
    return head->form == TYPE_CONSTRUCTOR ? saturate(head->entity, head->arguments, arguments)
                                          : type_apply_all(head, arguments);
}

// A synonym or a family that lacks arguments stays a constructor, for validity.c to refuse.
static Type *saturate(Entity *entity, Types kinds, Types arguments) {
    bool is_synonym = entity_declares(entity, DECLARES_SYNONYM), is_family = entity_declares(entity, DECLARES_FAMILY);
    int arity = is_synonym || is_family ? entity->declaration->parameters.count : 0;
    Type *constructor = type_constructor_at(entity, kinds);
    constructor->is_ground &= arguments.count >= arity; // Or the check would pass it by.
    if ((!is_family && !(is_synonym && declared_is_known(entity))) || arguments.count < arity)
        return type_apply_all(constructor, arguments);
    Types own = vec_slice(arguments, 0, arity), rest = vec_from(arguments, arity);
    if (is_family) return type_apply_all(type_family(entity, types_join(kinds, own)), rest);
    if (is_standard(entity, "Type")) return type_apply_all(kind_star(), rest);
    Type *expansion = type_substitute(declared_expansion(entity), declared_variables(entity), types_join(kinds, own));
    if (module_has(checker.module, EXTENSION_LIBERAL_TYPE_SYNONYMS)) expansion = expand_late(expansion);
    return type_apply_all(type_synonym(type_apply_all(constructor, own), expansion), rest);
}

static Type *elaborate_head(Application *application, Type *expected) {
    TypeExpr *head = application->head;
    switch (head->kind) {
    case WRITTEN_VARIABLE:
        if (!head->variable->type) {
            head->variable->type = type_unknown(unknown_kind(), checker.level);
            head->variable->type->origin = head->variable;
        }
        application->kind = type_solved(head->variable->type)->kind;
        if (!application->kind) application->kind = type_kind(head->variable->type);
        if (!application->kind) application->kind = unknown_kind();
        return head->variable->type;
    case WRITTEN_SYMBOL:
    case WRITTEN_NUMBER: {
        Type *literal = type_literal(head->kind == WRITTEN_SYMBOL ? TYPE_SYMBOL : TYPE_NUMBER, head->name);
        application->kind = type_kind(literal);
        return literal;
    }
    case WRITTEN_WILDCARD: return wildcard(head->name, head->span, application->kind = unknown_kind(), head->locals);
    case WRITTEN_KINDED:
        application->kind = elaborate(head->kinded.kind, kind_star());
        return elaborate(head->kinded.type, application->kind);
    default: return elaborate_forall(head, application->kind = application->steps.count ? unknown_kind() : expected);
    }
}

static Type *elaborate_application(Application *application, Type *expected) {
    Entity *entity = application->head->kind == WRITTEN_CONSTRUCTOR ? application->head->entity : NULL;
    Types kinds = {0}, arguments = {0};
    Type *head = entity ? NULL : elaborate_head(application, expected);
    if (entity) {
        type_place = application->head->span;
        KindScheme scheme = declared_kind(entity);
        kinds = choose_kinds(application, scheme.variables);
        application->kind = type_substitute(scheme.kind, scheme.variables, kinds);
    }
    for (instantiate_kind(application); application->next < application->steps.count; instantiate_kind(application))
        vec_push(&arguments, take_argument(application));
    expect_kind(application->whole, expected, application->kind);
    type_place = application->whole->span;
    return entity ? saturate(entity, kinds, arguments) : type_apply_all(head, arguments);
}

// Both sides of an arrow may be of any representation, which the kind of `(->)` alone does not say.
static Type *elaborate_function(const Application *application, Type *expected) {
    Type *from = elaborate_value_type(application->steps.items[0]->argument);
    Type *to = elaborate_value_type(application->steps.items[1]->argument);
    expect_kind(application->whole, expected, kind_star());
    return type_function(from, to);
}

// Brackets make a constraint where one is expected, or failing that where one of the components is one.
static Type *elaborate_brackets(const Application *application, Type *expected) {
    expected = type_reduce(expected, NULL);
    bool is_constraint = kind_is_constraint(expected), is_open = expected->form == TYPE_UNKNOWN;
    Types components = {0}, kinds = {0};
    vec_each (step, application->steps) {
        Type *kind = is_open ? unknown_kind() : is_constraint ? kind_constraint() : kind_star();
        vec_push(&components, elaborate((*step)->argument, kind));
        vec_push(&kinds, kind);
        is_constraint |= kind_is_constraint(kind);
    }
    Type *kind = is_constraint ? kind_constraint() : kind_star();
    for (int i = 0; i < kinds.count; i++) expect_kind(application->steps.items[i]->argument, kind, kinds.items[i]);
    expect_kind(application->whole, expected, kind);
    return type_apply_all(
        type_constructor(is_constraint ? built_in_constraint_tuple(components.count) : application->head->entity),
        components);
}

static TypeExpr *list_steps(TypeExpr *written, TypeExprs *steps) {
    if (written->kind != WRITTEN_APPLY && written->kind != WRITTEN_KIND_APPLY) return written;
    TypeExpr *head = list_steps(written->function, steps);
    vec_push(steps, written);
    return head;
}

// A type that is expected at a polymorphic kind must have that kind for any choice. It is then passed without its
// kinds.
static Type *elaborate_polymorphic(TypeExpr *written, Type *kind) {
    const Type *plain = type_plain(kind);
    checker.level++;
    Types rigids = types_fresh_rigids(plain->forall.variables, checker.level);
    Type *type = elaborate(written, type_substitute(plain->forall.body, plain->forall.variables, rigids));
    checker.level--;
    if (type_plain(type)->form != TYPE_CONSTRUCTOR) return type;
    type = type_constructor(type_plain(type)->entity);
    type->kind = kind;
    return type;
}

// Several names may share a signature. A name in it that is not in scope has been reported for the first of them.
static bool is_unresolved(const TypeExpr *head) {
    return head->kind == WRITTEN_OPERATORS || (head->kind == WRITTEN_CONSTRUCTOR && !head->entity) ||
           (head->kind == WRITTEN_VARIABLE && !head->variable);
}

Type *elaborate(TypeExpr *written, Type *kind) {
    if (type_plain(kind)->form == TYPE_FORALL && !type_plain(kind)->forall.is_visible)
        return elaborate_polymorphic(written, kind);
    Application application = {.whole = written};
    const TypeExpr *head = application.head = list_steps(written, &application.steps);
    if (is_unresolved(head)) error_give_up();
    if (head->kind == WRITTEN_CONSTRUCTOR && head->is_bracket && application.steps.count == name_tuple_size(head->name))
        return elaborate_brackets(&application, kind);
    if (head->kind == WRITTEN_CONSTRUCTOR && head->name[0] == '-' && head->name[1] == '>' && !head->name[2] &&
        application.steps.count == 2 && !at_kind_argument(&application))
        return elaborate_function(&application, kind);
    return elaborate_application(&application, kind);
}

Type *elaborate_quietly(TypeExpr *written, Type *kind) {
    int holes = checker.holes.count;
    Type *type = elaborate(written, kind);
    checker.holes.count = holes;
    return type;
}
