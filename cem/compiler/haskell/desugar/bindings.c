// bindings.c: functions, guards, blocks of definitions and pattern bindings.
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"
#include "runtime/layout.h"

Expr *blank_expr(void) { return NEW(Expr, .kind = EXPR_INT); }

// Functions and guards

static bool is_always_true(const Term *term) {
    return (term->kind == TERM_VARIABLE && is_standard(term->entity, "otherwise")) ||
           (term->kind == TERM_CONSTRUCTOR && is_standard(term->entity, "True"));
}

static Expr *translate_guards(const Guarded *guarded, int index, Fallback *fallback) {
    if (index == guarded->guards.count) return translate_term(guarded->body);
    const Statement *guard = &guarded->guards.items[index];
    if (guard->kind == STATEMENT_TERM) {
        if (is_always_true(guard->term)) return translate_guards(guarded, index + 1, fallback);
        Expr *condition = translate_term(guard->term), *rest = translate_guards(guarded, index + 1, fallback);
        return core_if(condition, rest, fallback_use(fallback));
    }
    Expr *rest = blank_expr();
    if (guard->kind == STATEMENT_LET) {
        Expr *scope = translate_block(guard->block, rest);
        *rest = *translate_guards(guarded, index + 1, fallback);
        return scope;
    }
    Var *subject = core_local("subject");
    Expr *value = translate_term(guard->term), *matched = match_pattern(guard->pattern, subject, rest, fallback);
    *rest = *translate_guards(guarded, index + 1, fallback);
    return bind_subject(subject, value, matched);
}

static Expr *translate_bodies(const Clause *clause, int index, Fallback *fallback) {
    if (index == clause->bodies.count - 1) return translate_guards(&clause->bodies.items[index], 0, fallback);
    Fallback to_next = {0};
    Expr *body = translate_guards(&clause->bodies.items[index], 0, &to_next);
    return to_next.uses.count ? fallback_close(&to_next, body, translate_bodies(clause, index + 1, fallback)) : body;
}

Expr *translate_clause_body(const Clause *clause, Fallback *fallback) {
    if (!clause->where) return translate_bodies(clause, 0, fallback);
    Expr *body = blank_expr(), *scope = translate_block(clause->where, body);
    *body = *translate_bodies(clause, 0, fallback);
    return scope;
}

static Expr *or_fail(const Fallback *fallback, Expr *body, Span span, const char *what) {
    if (!fallback->uses.count) return body;
    return fallback_close(fallback, body,
                          call_failure("patternFailure", span, arena_format("Non-exhaustive patterns in %s", what)));
}

Expr *translate_case(const Match *match, Vars subjects) {
    Fallback fallback = {0};
    Expr *body = match_clauses(match, subjects, &fallback);
    return or_fail(&fallback, body, match->clauses.items[0].span, match->what);
}

Expr *translate_function(const Match *match, Vars parameters) {
    Vars subjects = fresh_variables("argument", match_arity(match));
    for (int i = 0; i < subjects.count; i++) {
        Vars dictionaries = match->dictionaries ? dictionary_parameters(match->dictionaries[i]) : (Vars){0};
        vec_each (dictionary, dictionaries) vec_push(&parameters, *dictionary);
        vec_push(&parameters, subjects.items[i]);
    }
    return core_lambda(parameters, translate_case(match, subjects));
}

// Lazy patterns
//
// One thunk does the match and holds the variables in a constructor. Each variable is a thunk that only selects its
// field, a shape that the collector can evaluate, so that keeping one variable does not keep the others.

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
    if (pattern->kind == TERM_AS || pattern->kind == TERM_UNPACK)
        vec_each (part, pattern->items) collect_variables(*part, variables);
}

static const Term *without_marks(const Term *pattern) {
    if (pattern->kind == TERM_TYPED) return without_marks(pattern->typed.term);
    return pattern->kind == TERM_BANG ? without_marks(pattern->head) : pattern;
}

static Holding plan_holding(const Term *whole) {
    const Term *pattern = without_marks(whole);
    const Entity *type = pattern->kind == TERM_UNPACK ? pattern->head->entity->parent : NULL;
    Holding holding = {.is_the_value = type && type->members.count == 1 && !entity_is_newtype(type)};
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
    return bind_subject(subject, value, or_fail(&fallback, matched, pattern->span, "a pattern binding"));
}

static bool is_strict(const Term *pattern) {
    return pattern->kind == TERM_TYPED ? is_strict(pattern->typed.term) : pattern->kind == TERM_BANG;
}

// Binds the pattern's variables, which have their Vars. Gives what to evaluate to make the match happen.
static Var *bind_pattern(Term *pattern, Expr *value, Bindings *bindings) {
    Holding holding = plan_holding(pattern);
    bool is_variable = without_marks(pattern)->kind == TERM_VARIABLE;
    if (is_variable || (!holding.is_the_value && holding.variables.count == 1 && !is_strict(pattern))) {
        Var *only = holding.variables.items[0]->var;
        vec_push(bindings, (Binding){only, is_variable ? value
                                                       : match_lazily(pattern, value,
                                                                      (Holding){.variables = holding.variables})});
        return only;
    }
    Var *matched = core_local("pattern");
    vec_push(bindings, (Binding){matched, match_lazily(pattern, value, holding)});
    for (int i = 0; i < holding.variables.count; i++)
        if (holding.variables.items[i])
            vec_push(bindings,
                     (Binding){holding.variables.items[i]->var, select_field(core_var(matched), holding.holder, i)});
    return matched;
}

static void declare_variables(Entities variables) {
    vec_each (variable, variables) {
        (*variable)->var = core_local((*variable)->name);
        (*variable)->var->inlining = (*variable)->inlining;
    }
}

void bind_lazily(Term *pattern, Var *subject, Bindings *bindings) {
    Entities variables = {0};
    collect_variables(pattern, &variables);
    declare_variables(variables);
    bind_pattern(pattern, core_var(subject), bindings);
}

Expr *select_from_pattern(const Definition *definition, const Entity *variable) {
    Holding holding = plan_holding(definition->pattern);
    int index = 0;
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the variable is one of them, so there are some.
    while (holding.variables.items[index] != variable) index++;
    return select_field(core_var(definition->matched), holding.holder, index);
}

// Definitions

static Expr *translate_right_side(const Definition *definition) {
    return translate_function(&definition->match, dictionary_parameters(definition->parameters));
}

Expr *translate_definition(Definition *definition) {
    Expr *value = translate_right_side(definition);
    return definition->pattern ? match_lazily(definition->pattern, value, plan_holding(definition->pattern)) : value;
}

Expr *translate_block(const Block *block, Expr *body) {
    vec_each (definition, block->definitions) declare_variables((*definition)->defines);
    Bindings bindings = {0};
    Vars strict = {0};
    vec_each (each, block->definitions) {
        const Definition *definition = *each;
        Expr *value = translate_right_side(definition);
        if (definition->name) vec_push(&bindings, (Binding){definition->defines.items[0]->var, value});
        Var *matched = definition->pattern ? bind_pattern(definition->pattern, value, &bindings) : NULL;
        if (matched && is_strict(definition->pattern)) vec_push(&strict, matched);
    }
    for (int i = strict.count - 1; i >= 0; i--) body = core_force(core_var(strict.items[i]), NULL, body);
    return core_letrec(bindings, body);
}
