// check_term.c: the types of expressions, and of the clauses and statements in them.
#include "compiler/haskell/names/fields.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/synonyms.h"

Type *check_inferring(Term *term) {
    Type *type = checker_hole();
    check_term(term, type, NULL);
    return type;
}

void check_polymorphic(Term *term, Type *expected, const Reason *reason) {
    Place outer = checker_place();
    Evidences parameters = {0};
    check_term(term, checker_skolemise(expected, &parameters), reason);
    checker_return_to(outer);
    if (parameters.count)
        *term = (Term){TERM_ABSTRACT, .span = term->span, .head = arena_copy(term, sizeof *term),
                       .dictionaries = parameters};
}

static void check_condition(Term *term) {
    check_term(term, type_standard("Bool"), BECAUSE("a condition must be a Bool"));
}

// A guard's pattern matches a value, and a comprehension's each element of a list.
static void check_qualifier(Statement *qualifier, bool is_generator) {
    if (qualifier->kind == STATEMENT_LET) return check_block(qualifier->block);
    if (qualifier->kind == STATEMENT_TERM) return check_condition(qualifier->term);
    Type *bound = is_generator ? checker_unknown() : check_inferring(qualifier->term);
    if (is_generator) check_term(qualifier->term, type_list(bound), BECAUSE("a comprehension draws from lists"));
    check_pattern(qualifier->pattern, bound, BECAUSE("the pattern must match what the right side of `<-` gives"));
}

static void check_clauses(const Match *match, Types parameters, Type *result, const Reason *of_patterns,
                          const Reason *reason) {
    static const Reason earlier = {REASON_TEXT, .text = "all alternatives must have the same type"};
    vec_each (clause, match->clauses) {
        Place outer = checker_place();
        for (int i = 0; i < parameters.count; i++)
            check_pattern(clause->patterns.items[i], parameters.items[i], of_patterns);
        if (clause->where) check_block(clause->where);
        Place inner = checker_place();
        vec_each (guarded, clause->bodies) {
            vec_each (guard, guarded->guards) check_qualifier(guard, false);
            check_polymorphic(guarded->body, result, reason);
            checker_return_to(inner);
            if (!reason) reason = &earlier;
        }
        checker_return_to(outer);
    }
}

void check_function(Match *match, Span span, Type *expected, const Reason *reason) {
    Place outer = checker_place();
    int arity = match_arity(match);
    Types parameters = {0};
    Type *result = expected, *parameter;
    for (int i = 0; arity; i++) {
        if (type_plain(result)->form == TYPE_FORALL) {
            if (!match->dictionaries) match->dictionaries = NEW_ARRAY(Evidences, arity + 1);
            result = checker_skolemise(result, &match->dictionaries[i]);
        }
        if (i == arity) break;
        if (!checker_as_function(span, result, &parameter, &result))
            explain_too_many_patterns(match, span, expected, i, reason);
        vec_push(&parameters, parameter);
    }
    if (reason && reason->kind == REASON_SIGNATURE && arity && type_is_function(result, NULL, NULL))
        checker.unnamed_arguments = result;
    check_clauses(match, parameters, result, reason, reason);
    checker_return_to(outer);
}

static void check_action(Statement *statement, Type *monad) {
    Type *result = checker_unknown();
    bool binds = statement->kind == STATEMENT_BIND;
    check_term(statement->term, type_apply(monad, result), &(Reason){REASON_STATEMENT, .argument = binds});
    if (!binds) return;
    check_pattern(statement->pattern, result, BECAUSE("the pattern must match the result of the action"));
    if (pattern_can_fail(statement->pattern))
        statement->failure = checker_want_standard(
            "MonadFail", monad,
            (Cause){CAUSE_OTHER, statement->span, .text = "a pattern that can fail in a `do` block"});
}

static void check_do(Term *term, Type *expected, const Reason *reason) {
    Statement *last = &term->statements.items[term->statements.count - 1];
    Type *monad = type_unknown(type_function(kind_star(), kind_star()), checker.level);
    for (Statement *statement = term->statements.items; statement < last; statement++) {
        if (statement->kind == STATEMENT_LET) {
            check_block(statement->block);
            continue;
        }
        if (!term->monad) {
            if (checker_try_unify(statement->span, expected, type_apply(monad, checker_unknown()), reason).kind)
                explain_no_action(statement->span, expected, reason);
            term->monad =
                checker_want_standard("Monad", monad, (Cause){CAUSE_OTHER, statement->span, .text = "a `do` block"});
        }
        check_action(statement, monad);
    }
    check_term(last->term, expected,
               reason ? reason : BECAUSE("the last statement of a `do` block has the type of the block"));
}

// Gives the type of the elements.
static Type *expect_list(const Term *term, Type *expected, const Reason *reason) {
    Type *element = checker_unknown(), *list = type_list(element);
    element->may_hold_forall = checker_has(EXTENSION_IMPREDICATIVE_TYPES);
    Clash clash = checker_try_unify(term->span, expected, list, reason);
    if (!clash.kind) return element;
    if (term->kind == TERM_LIST && term->items.count)
        check_term(term->items.items[0], element, NULL); // For a more exact message.
    explain_mismatch(term->span, expected, list, clash, reason, "");
}

static void check_list(const Term *term, Type *expected, const Reason *reason) {
    Type *element = expect_list(term, expected, reason);
    for (int i = 0; i < term->items.count; i++)
        check_polymorphic(term->items.items[i], element,
                          i ? BECAUSE("all elements of a list have the same type") : reason);
}

static void check_comprehension(const Term *term, Type *expected, const Reason *reason) {
    Type *element = expect_list(term, expected, reason);
    int last = term->statements.count - 1;
    for (int i = 0; i < last; i++) check_qualifier(&term->statements.items[i], true);
    check_term(term->statements.items[last].term, element, reason);
}

void check_term(Term *term, Type *expected, const Reason *reason) {
    Place outer = checker_place();
    type_place = term->span;
    switch (term->kind) {
    case TERM_LITERAL: checker_unify(term->span, expected, check_literal(term, expected), reason); break;
    case TERM_TYPE_ARGUMENT: error_at(term->span, "a type cannot be an argument here");
    case TERM_TYPED_HOLE:
        vec_push(&checker.holes, (Hole){term->hole.name, term->span, expected, .locals = term->hole.locals});
        break;
    case TERM_LIST: check_list(term, expected, reason); break;
    case TERM_COMPREHENSION: check_comprehension(term, expected, reason); break;
    case TERM_DO: check_do(term, expected, reason); break;
    case TERM_LAMBDA: check_function(&term->match, term->span, expected, reason); break;
    case TERM_CASE: {
        if (update_is_undecided(term)) update_decide(term, type_head(expected));
        Type *subject = check_inferring(term->subject);
        check_synonym_update(term, subject, expected);
        check_clauses(&term->match, TYPES(subject), expected,
                      BECAUSE("a pattern must have the type of the value being matched"), reason);
        break;
    }
    case TERM_IF:
        check_condition(term->items.items[0]);
        check_term(term->items.items[1], expected, reason);
        check_term(term->items.items[2], expected,
                   reason ? reason : BECAUSE("both branches of an `if` must have the same type"));
        break;
    case TERM_LET:
        check_block(term->let.block);
        check_term(term->let.body, expected, reason);
        break;
    default: check_application(term, expected, reason);
    }
    checker_return_to(outer);
}
