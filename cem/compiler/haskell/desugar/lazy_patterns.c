// lazy_patterns.c: the patterns of `let`, `where` and `~`, which are matched when a variable of theirs is needed.
//
// One thunk does the match and holds the variables in a constructor. Each variable is a thunk that only selects its
// field, a shape that the collector can evaluate, so that keeping one variable does not keep the others.
#include "compiler/haskell/desugar/representations.h"
#include "compiler/haskell/desugar/translate.h"
#include "runtime/layout.h"

typedef struct {
    Entities variables; // For each field of the holder; NULL if it is not named.
    const Constructor *holder;
    bool is_the_value; // The pattern has just one level, so its own constructor is the holder.
} Holding;

static void collect_variables(const Term *pattern, Entities *variables) {
    if (pattern->kind == TERM_VARIABLE) vec_push(variables, pattern->entity);
    if (pattern->kind == TERM_TYPED) collect_variables(pattern->typed.term, variables);
    if (pattern->kind == TERM_AS || pattern->kind == TERM_LAZY || pattern->kind == TERM_BANG)
        collect_variables(pattern->head, variables);
    if (pattern->kind == TERM_AS || pattern->kind == TERM_UNPACK || pattern->kind == TERM_VIEW)
        vec_each (part, pattern->items) collect_variables(*part, variables);
}

static const Term *without_marks(const Term *pattern) {
    if (pattern->kind == TERM_TYPED) return without_marks(pattern->typed.term);
    return pattern->kind == TERM_BANG ? without_marks(pattern->head) : pattern;
}

static Holding plan_holding(const Term *whole) {
    const Term *pattern = without_marks(whole);
    const Entity *type = pattern->kind == TERM_UNPACK ? pattern->head->entity->parent : NULL;
    Holding holding = {.is_the_value = type && type->members.count == 1 && !entity_is_newtype(type) &&
                                       !pattern->dictionaries.count};
    for (int i = 0; holding.is_the_value && i < pattern->items.count; i++) {
        const Term *field = pattern->items.items[i];
        holding.is_the_value = field->kind == TERM_VARIABLE || field->kind == TERM_WILDCARD;
        vec_push(&holding.variables, field->kind == TERM_VARIABLE ? field->entity : NULL);
    }
    if (holding.is_the_value) return (Holding){holding.variables, constructor_of(pattern->head->entity), true};

    holding.variables.count = 0;
    collect_variables(pattern, &holding.variables);
    if (holding.variables.count > MAX_FIELDS)
        error_at(whole->span, "a lazy pattern cannot bind more than the limit of %d variables", MAX_FIELDS);
    holding.holder = holder_of_size(holding.variables.count);
    return holding;
}

static Vars vars_of(Entities variables) {
    Vars vars = {NEW_ARRAY(Var *, variables.count), variables.count, variables.count};
    for (int i = 0; i < vars.count; i++) vars.items[i] = variables.items[i]->var;
    return vars;
}

// Matches the value, and gives the holder, or with `holder` NULL the one variable.
static Expr *match_lazily(Term *pattern, Expr *value, Holding holding) {
    if (holding.is_the_value) return value;
    Vars outer = vars_of(holding.variables);
    Var *subject = core_local("subject");
    Fallback fallback = {0};
    Expr *success = blank_expr(), *matched = match_pattern(pattern, subject, success, &fallback);
    Exprs fields = variables_as_arguments(vars_of(holding.variables));
    *success = holding.holder ? *core_construct(holding.holder, fields) : *fields.items[0];
    Var **kept = outer.items;
    vec_each (variable, holding.variables) (*variable)->var = *kept++;
    return bind_subject(subject, value, fallback_or_fail(&fallback, matched, pattern->span, "a pattern binding"));
}

Var *bind_pattern(Term *pattern, Expr *value, bool is_strict, Bindings *bindings) {
    Holding holding = plan_holding(pattern);
    bool is_variable = without_marks(pattern)->kind == TERM_VARIABLE;
    if (is_variable || (!holding.is_the_value && holding.variables.count == 1 && !is_strict)) {
        Var *only = holding.variables.items[0]->var;
        if (!is_variable) value = match_lazily(pattern, value, (Holding){.variables = holding.variables});
        vec_push(bindings, (Binding){only, value});
        return only;
    }
    if (is_strict) pattern = NEW(Term, TERM_BANG, .span = pattern->span, .head = pattern);
    Var *matched = core_local("pattern");
    vec_push(bindings, (Binding){matched, match_lazily(pattern, value, holding)});
    for (int i = 0; i < holding.variables.count; i++)
        if (holding.variables.items[i])
            vec_push(bindings,
                     (Binding){holding.variables.items[i]->var, select_field(core_var(matched), holding.holder, i)});
    return matched;
}

void declare_variables(Entities variables) {
    vec_each (variable, variables) {
        (*variable)->var = core_local((*variable)->name);
        (*variable)->var->inlining = (*variable)->inlining;
        const Definition *definition = (*variable)->definition; // If it has dictionaries, it is a function of them.
        if (!definition || !definition->parameters.count) represent_variable((*variable)->var, (*variable)->type);
    }
}

void bind_lazily(Term *pattern, Var *subject, Bindings *bindings) {
    Entities variables = {0};
    collect_variables(pattern, &variables);
    declare_variables(variables);
    bind_pattern(pattern, core_var(subject), false, bindings);
}

Expr *select_from_pattern(const Definition *definition, const Entity *variable) {
    Holding holding = plan_holding(definition->pattern);
    int index = 0;
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the variable is one of them, so there are some.
    while (holding.variables.items[index] != variable) index++;
    Vars dictionaries = dictionary_parameters(definition->parameters);
    vec_each (dictionary, dictionaries) *dictionary = dictionary_variable();
    Expr *matched = core_apply(core_var(definition->matched), variables_as_arguments(dictionaries));
    return core_lambda(dictionaries, select_field(matched, holding.holder, index));
}

Expr *match_top_pattern(Term *pattern, Expr *value) { return match_lazily(pattern, value, plan_holding(pattern)); }
