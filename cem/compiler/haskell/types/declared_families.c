// declared_families.c: the equations of type families, and the heads of data instances.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/instances.h"

Types declared_class_arguments(Entity *family, Instance *instance) {
    Types ours = declared_variables(family), of_class = declared_variables(instance->class);
    Types given = type_arguments(instance_facts(instance)->head), arguments = types_blank(ours.count);
    for (int i = 0; i < ours.count; i++) {
        int position = types_position(of_class, ours.items[i]);
        if (position >= 0) arguments.items[i] = given.items[position];
    }
    return arguments;
}

// In an instance, the kinds that the family shares with its class are the instance's. So is what a wildcard stands for.
static void agree_with_instance(const Equation *equation, Type *left) {
    Types expected = declared_class_arguments(equation->family, equation->instance), found = type_arguments(left);
    for (int i = 0; i < expected.count && i < found.count; i++)
        if (expected.items[i])
            checker_unify(equation->span, expected.items[i], found.items[i],
                          BECAUSE("it must be the same as in the head of the instance"));
}

static Type *elaborate_left(const Equation *equation, BindingMode mode, Type *kind) {
    elaborate_binders(equation->variables, mode);
    Type *left = elaborate_quietly(equation->left, kind);
    if (equation->instance) agree_with_instance(equation, left);
    return left;
}

static void check_arity(const Equation *equation) {
    TypeExprs arguments = {0};
    written_spine(equation->left, &arguments);
    int arity = equation->family->declaration->parameters.count;
    if (arguments.count != arity)
        error_at(equation->span, "the family `%s` has %d parameter%s, so each equation needs as many, but this has %d",
                 equation->family->name, arity, arity == 1 ? "" : "s", arguments.count);
}

void declared_try_equation(Equation *equation) {
    check_arity(equation);
    Type *kind = checker_unknown();
    elaborate_left(equation, BIND_LOOSELY, kind);
    elaborate(equation->right, kind);
}

// The variables of an instance must have their meanings before a checker is entered for what is within it.
static Checker enter_equation(const Equation *equation) {
    if (equation->instance) instance_facts(equation->instance);
    Checker outer = checker_enter(equation->module);
    checker.level = 1;
    return outer;
}

static void work_out_default(const Equation *equation, EquationFacts *facts) {
    const EquationFacts *fallback = declared_equation(equation->from_default);
    Types given = declared_class_arguments(equation->family, equation->instance), variables = {0}, values = {0};
    for (int i = 0; i < given.count; i++) {
        Type *variable = type_plain(fallback->arguments.items[i]);
        Type *own =
            given.items[i] ? NULL : type_rigid(variable->origin, type_substitute(variable->kind, variables, values), 1);
        vec_push(&variables, variable);
        vec_push(&values, own ? own : given.items[i]);
    }
    facts->arguments = values;
    facts->result = type_substitute(fallback->result, variables, values);
}

static void check_default(const Equation *equation, Types arguments) {
    for (int i = 0; i < arguments.count; i++) {
        Type *argument = type_plain(arguments.items[i]);
        bool is_repeated = false;
        for (int j = 0; j < i; j++) is_repeated |= type_plain(arguments.items[j]) == argument;
        if (argument->form != TYPE_RIGID || is_repeated)
            error_at(equation->span,
                     "a default must apply to every instance, so its arguments must be different variables");
    }
}

static void work_out_equation(Equation *equation, EquationFacts *facts) {
    resolve_equation(equation);
    check_arity(equation);
    Checker outer = enter_equation(equation);
    Type *kind = checker_unknown(), *left = elaborate_left(equation, BIND_RIGID, kind),
         *right = elaborate(equation->right, kind);
    checker.level = 0;
    checker_solve_since(0);
    generalise_kinds(TYPES(left), true);
    generalise_kinds(TYPES(right), false);
    checker_leave(outer);
    facts->arguments = type_arguments(type_settle(left));
    facts->result = type_settle(right);
    if (equation->family->parent && !equation->instance) check_default(equation, facts->arguments);
}

const EquationFacts *declared_equation(Equation *equation) {
    if (!equation->facts) equation->facts = NEW(EquationFacts, .progress = PROGRESS_NONE);
    EquationFacts *facts = equation->facts;
    if (!progress_start(&facts->progress)) return facts;
    Span place = type_place;
    if (equation->is_derived)
        deriving_equation(equation, facts);
    else if (equation->from_default)
        work_out_default(equation, facts);
    else
        work_out_equation(equation, facts);
    facts->variables = types_variables(facts->arguments);
    type_place = place;
    progress_finish(&facts->progress);
    return facts;
}

void declared_data_instance(Entity *instance) {
    TypeFacts *facts = instance->facts;
    if (!progress_start(&facts->progress)) return;
    const TypeDeclaration *declaration = instance->declaration;
    resolve_type_declaration(instance);
    Checker outer = enter_equation(declaration->head);
    facts->result_kind = checker_unknown();
    Type *head = elaborate_left(declaration->head, BIND_RIGID, facts->result_kind);
    if (declaration->result_kind)
        checker_unify(declaration->result_kind->span, facts->result_kind,
                      elaborate(declaration->result_kind, kind_star()), NULL);
    bool has_signatures = declaration->variants.count && declaration->variants.items[0]->result;
    if (!declaration->result_kind && (!has_signatures || type_plain(facts->result_kind)->form == TYPE_UNKNOWN))
        checker_unify(declaration->head->span, kind_star(), facts->result_kind,
                      BECAUSE("a data instance needs all the arguments of its family"));
    Evidences of_head = checker_take_wanted(0);
    if (!has_signatures)
        vec_each (constructor, instance->members) declared_try_constructor(*constructor);
    checker_solve_since(0);
    checker.wanted = of_head;
    checker.level = 0;
    generalise_kinds(TYPES(head), true);
    checker_leave(outer);

    declared_add_parameters(facts);
    facts->self = type_settle(type_apply_all(head, facts->parameters));
    facts->variables = facts->parameters = type_variables(facts->self);
    facts->has_final_kind = true;
    progress_finish(&facts->progress);
}

// What determines a variable determines its kind too.
const bool *declared_injectivity(Entity *family) {
    const TypeDeclaration *declaration = family->declaration;
    if (!declaration->determined.count) return NULL;
    TypeFacts *facts = declared_facts(family);
    if (facts->injectivity) return facts->injectivity;
    Types named = {0};
    vec_each (name, declaration->determined) {
        const TypeVariable *variable = resolver_find_variable(declaration->parameters, name->name);
        if (!variable) variable = resolver_find_variable(declaration->kind_variables, name->name);
        if (!variable) error_at(name->span, "`%s` is not a parameter of `%s`", name->name, family->name);
        vec_push(&named, variable->type);
    }
    named = types_variables(named);
    facts->injectivity = NEW_ARRAY(bool, facts->variables.count);
    for (int i = 0; i < facts->variables.count; i++)
        facts->injectivity[i] = types_position(named, facts->variables.items[i]) >= 0;
    return facts->injectivity;
}
