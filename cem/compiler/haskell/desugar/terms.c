// terms.c: expressions.
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"

static Exprs translate_all(Terms terms) {
    Exprs translated = {NEW_ARRAY(Expr *, terms.count), terms.count, terms.count};
    for (int i = 0; i < terms.count; i++) translated.items[i] = translate_term(terms.items[i]);
    return translated;
}

static Expr *translate_variable(const Term *term) {
    Entity *variable = term->entity;
    Expr *use = core_var(variable->module ? global_of(variable) : variable->var);
    if (!term->is_recursive) return use;
    return core_apply(use, variables_as_arguments(dictionary_parameters(variable->definition->parameters)));
}

static Exprs concatenate(Exprs first, Exprs second) {
    vec_each (expr, second) vec_push(&first, *expr);
    return first;
}

static Expr *translate_call(Term *head, Exprs arguments) {
    if (head->kind == TERM_CONSTRUCTOR) return construct(head->entity, arguments);
    if (head->kind != TERM_INSTANTIATE) return core_apply(translate_term(head), arguments);
    Evidences dictionaries = head->dictionaries;
    Term *inner = head->head;
    if (inner->kind != TERM_VARIABLE || inner->entity->kind != ENTITY_METHOD)
        return translate_call(inner, concatenate(translate_dictionaries(dictionaries), arguments));
    Exprs own = translate_dictionaries(vec_from(dictionaries, 1));
    return core_apply(method_of(inner->entity, dictionaries.items[0]), concatenate(own, arguments));
}

// The operands that are there are bound outside the λ, so that all its calls share them.
static Expr *translate_section(const Term *term) {
    Vars operands = fresh_variables("operand", term->items.count), missing = {0};
    for (int i = 0; i < operands.count; i++)
        if (term->items.items[i]->kind == TERM_HOLE) vec_push(&missing, operands.items[i]);
    Expr *section = core_lambda(missing, translate_call(term->head, variables_as_arguments(operands)));
    for (int i = 0; i < operands.count; i++)
        if (term->items.items[i]->kind != TERM_HOLE)
            section = core_let(operands.items[i], translate_term(term->items.items[i]), section);
    return section;
}

static Expr *translate_statements(const Term *block, const Statement *statement);

// action >>= \result -> case result of pattern -> the rest; _ -> fail "..."
static Expr *translate_bind(const Term *block, const Statement *statement) {
    Expr *action = translate_term(statement->term), *rest = blank_expr();
    Var *result = core_local("result");
    Fallback fallback = {0};
    Expr *matched = match_pattern(statement->pattern, result, rest, &fallback);
    *rest = *translate_statements(block, statement + 1);
    if (statement->failure) {
        const char *message = arena_format("Pattern match failure in do expression at %s", span_text(statement->span));
        matched = fallback_close(
            &fallback, matched, call_method("MonadFail", "fail", statement->failure, EXPRS(translate_string(message))));
    } else {
        matched = fallback_or_fail(&fallback, matched, statement->span, "a `do` block"); // A synonym may be trusted.
    }
    return call_method("Monad", ">>=", block->monad, EXPRS(action, core_lambda(VARS(result), matched)));
}

static Expr *translate_statements(const Term *block, const Statement *statement) {
    if (statement->kind == STATEMENT_BIND) return translate_bind(block, statement);
    if (statement->kind == STATEMENT_LET) {
        Expr *rest = blank_expr(), *scope = translate_block(statement->block, rest);
        *rest = *translate_statements(block, statement + 1);
        return scope;
    }
    Expr *action = translate_term(statement->term);
    if (statement == &block->statements.items[block->statements.count - 1]) return action;
    return call_method("Monad", ">>", block->monad, EXPRS(action, translate_statements(block, statement + 1)));
}

// The elements that the qualifiers from this one on produce, put before `tail` with `cons`.
static Expr *translate_qualifiers(const Statement *qualifier, const Statement *last, Var *cons, Var *tail) {
    if (qualifier == last) return core_apply(core_var(cons), EXPRS(translate_term(last->term), core_var(tail)));
    if (qualifier->kind == STATEMENT_TERM) {
        Expr *condition = translate_term(qualifier->term);
        return core_if(condition, translate_qualifiers(qualifier + 1, last, cons, tail), core_var(tail));
    }
    Expr *rest = blank_expr();
    if (qualifier->kind == STATEMENT_LET) {
        Expr *scope = translate_block(qualifier->block, rest);
        *rest = *translate_qualifiers(qualifier + 1, last, cons, tail);
        return scope;
    }
    Var *element = core_local("element"), *later = core_local("later");
    Expr *source = translate_term(qualifier->term);
    Fallback fallback = {0};
    Expr *matched = match_pattern(qualifier->pattern, element, rest, &fallback);
    *rest = *translate_qualifiers(qualifier + 1, last, cons, later);
    Expr *step = core_lambda(VARS(element, later), fallback_close(&fallback, matched, core_var(later)));
    return call_standard("listFoldr", EXPRS(step, core_var(tail), source));
}

static Expr *translate_comprehension(Statements statements) {
    Var *cons = core_local("cons"), *nil = core_local("nil");
    Expr *elements = translate_qualifiers(statements.items, &statements.items[statements.count - 1], cons, nil);
    return call_standard("build", EXPRS(core_lambda(VARS(cons, nil), elements)));
}

static Expr *translate_case_term(const Term *term) {
    Var *subject = core_local("subject");
    Expr *value = translate_term(term->subject);
    return bind_subject(subject, value, translate_case(&term->match, VARS(subject)));
}

static Expr *translate_let(const Term *term) {
    Expr *body = blank_expr(), *scope = translate_block(term->let.block, body);
    *body = *translate_term(term->let.body);
    return scope;
}

Expr *translate_term(Term *term) {
    switch (term->kind) {
    case TERM_VARIABLE: return translate_variable(term);
    case TERM_LITERAL: return translate_literal(term);
    case TERM_CONSTRUCTOR:
    case TERM_INSTANTIATE: return translate_call(term, (Exprs){0});
    case TERM_APPLY: return translate_call(term->head, translate_all(term->items));
    case TERM_SECTION: return translate_section(term);
    case TERM_LIST: return construct_list(translate_all(term->items));
    case TERM_TYPED: return translate_term(term->typed.term);
    case TERM_LAMBDA: return translate_function(&term->match, (Vars){0});
    case TERM_CASE: return translate_case_term(term);
    case TERM_LET: return translate_let(term);
    case TERM_DO: return translate_statements(term, term->statements.items);
    case TERM_COMPREHENSION: return translate_comprehension(term->statements);
    case TERM_ABSTRACT: return core_lambda(dictionary_parameters(term->dictionaries), translate_term(term->head));
    case TERM_IF: {
        Exprs parts = translate_all(term->items);
        return core_if(parts.items[0], parts.items[1], parts.items[2]);
    }
    default: bug("a term of kind %d was left in an expression", term->kind);
    }
}
