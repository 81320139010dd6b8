// bindings.c: functions, guards and blocks of definitions.
#include "compiler/haskell/desugar/representations.h"
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"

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

Expr *translate_case(const Match *match, Vars subjects) {
    Fallback fallback = {0};
    Expr *body = match_clauses(match, subjects, &fallback);
    return fallback_or_fail(&fallback, body, match->clauses.items[0].span, match->what);
}

Expr *translate_function(const Match *match, Vars parameters) {
    Vars subjects = fresh_variables("argument", match_arity(match));
    for (int i = 0; i <= subjects.count; i++) {
        Vars dictionaries = match->dictionaries ? dictionary_parameters(match->dictionaries[i]) : (Vars){0};
        vec_each (dictionary, dictionaries) vec_push(&parameters, *dictionary);
        if (i < subjects.count) vec_push(&parameters, subjects.items[i]);
    }
    return core_lambda(parameters, translate_case(match, subjects));
}

// Definitions

bool note_equalities(Evidences parameters) {
    bool found = false;
    vec_each (parameter, parameters) {
        bool proves = may_prove_equality((*parameter)->predicate);
        if ((*parameter)->var) (*parameter)->var->proves_no_equality = !proves;
        found |= proves;
    }
    return found;
}

// Without the monomorphism restriction a pattern binding may take dictionaries. It is then matched anew for each use.
static bool is_overloaded_pattern(const Definition *definition) {
    return definition->pattern && dictionary_parameters(definition->parameters).count;
}

static Expr *translate_right_side(const Definition *definition) {
    Vars dictionaries = dictionary_parameters(definition->parameters);
    if (is_overloaded_pattern(definition))
        return core_lambda(dictionaries,
                           match_top_pattern(definition->pattern, translate_function(&definition->match, (Vars){0})));
    Expr *value = translate_function(&definition->match, dictionaries);
    bool proves_equality = note_equalities(definition->parameters);
    if (!definition->name) return value;
    Entity *variable = definition->defines.items[0];
    if (value->kind == EXPR_LAMBDA) represent_function(value, variable->type);
    if (variable->var && variable->var->global && !definition->parameters.count)
        represent_variable(variable->var, variable->type);
    // Once its dictionaries are gone it is a thunk, and may lie outside the match that gives it its proof.
    if (proves_equality && variable->var && !variable->var->global && !match_arity(&definition->match))
        variable->var->stays_lazy = true;
    return value;
}

Expr *translate_definition(Definition *definition) {
    Expr *value = translate_right_side(definition);
    if (translating_user_code()) distrust_coercions(value);
    return definition->pattern && !is_overloaded_pattern(definition) ? match_top_pattern(definition->pattern, value)
                                                                     : value;
}

Expr *translate_block(const Block *block, Expr *body) {
    vec_each (definition, block->definitions) declare_variables((*definition)->defines);
    Bindings bindings = {0};
    Vars strict = {0};
    vec_each (each, block->definitions) {
        Definition *definition = *each;
        Expr *value = translate_right_side(definition);
        if (is_overloaded_pattern(definition)) {
            vec_push(&bindings, (Binding){definition->matched = core_local("pattern"), value});
            vec_each (variable, definition->defines)
                vec_push(&bindings, (Binding){(*variable)->var, select_from_pattern(definition, *variable)});
            continue;
        }
        Var *bound = definition->name ? definition->defines.items[0]->var
                                      : bind_pattern(definition->pattern, value, definition->is_strict, &bindings);
        if (definition->name) vec_push(&bindings, (Binding){bound, value});
        if (definition->is_strict) vec_push(&strict, bound);
    }
    for (int i = strict.count - 1; i >= 0; i--) body = core_force(core_var(strict.items[i]), NULL, body);
    return core_letrec(bindings, body);
}
