#include "compiler/lambda/bindings.h"

#include "support/table.h"

typedef struct {
    bool used_alone;    // It occurs other than in `x x`.
    bool is_y;          // It is bound to a fixed-point combinator.
    bool is_knot;       // Each `x x` is to become `x`, which a letrec binds.
    const Binder *twin; // While two terms are compared: the binder in the same place in the other.
} Facts;

static Facts *facts_of(Table *facts, const Binder *binder) {
    if (!table_get(facts, binder)) table_put(facts, binder, NEW_ARRAY(Facts, 1));
    return table_get(facts, binder);
}

static bool is_variable(const Term *term, const Binder *binder) {
    return term->kind == TERM_VARIABLE && term->variable == binder;
}

// The x of `x x`, or NULL for any other term.
static Binder *self_applied(const Term *term) {
    if (term->kind != TERM_APPLICATION || term->function->kind != TERM_VARIABLE) return NULL;
    return is_variable(term->argument, term->function->variable) ? term->function->variable : NULL;
}

static void note_uses(Table *facts, const Term *term) {
    if (self_applied(term)) return;
    if (term->kind == TERM_VARIABLE) facts_of(facts, term->variable)->used_alone = true;
    for (int i = 0; i < term_child_count(term); i++) note_uses(facts, *term_child(term, i));
}

// Are these the same pure term but for the names of their binders?
static bool alike(Table *facts, const Term *a, const Term *b) {
    if (a->kind != b->kind) return false;
    switch (a->kind) {
    case TERM_VARIABLE: return a->variable == b->variable || facts_of(facts, a->variable)->twin == b->variable;
    case TERM_APPLICATION: return alike(facts, a->function, b->function) && alike(facts, a->argument, b->argument);
    case TERM_ABSTRACTION: facts_of(facts, a->parameter)->twin = b->parameter; return alike(facts, a->body, b->body);
    default: return false;
    }
}

// If `term` is `(\x. x x) h` or `h h`, where h is `\x. b` and b has x only in `x x`, returns h. Then `x x` is `term`.
static const Term *knot_of(Table *facts, const Term *term) {
    if (term->kind != TERM_APPLICATION) return NULL;
    const Term *left = term->function, *half = term->argument;
    if (left->kind != TERM_ABSTRACTION || half->kind != TERM_ABSTRACTION) return NULL;
    if (facts_of(facts, half->parameter)->used_alone) return NULL;
    return self_applied(left->body) == left->parameter || alike(facts, left, half) ? half : NULL;
}

// If `half` is `\x. f (x x)`, returns f.
static const Term *function_of_half(const Term *half) {
    bool fits = half && half->body->kind == TERM_APPLICATION && self_applied(half->body->argument) == half->parameter;
    return fits ? half->body->function : NULL;
}

// \f. (\x. f (x x)) (\x. f (x x))
static bool is_currys_y(Table *facts, const Term *term) {
    const Term *function = term->kind == TERM_ABSTRACTION ? function_of_half(knot_of(facts, term->body)) : NULL;
    return function && is_variable(function, term->parameter);
}

// (\x f. f (x x f)) (\x f. f (x x f))
static bool is_turings_y(Table *facts, const Term *term) {
    const Term *half = knot_of(facts, term);
    if (!half || half->body->kind != TERM_ABSTRACTION) return false;
    const Binder *f = half->body->parameter;
    const Term *call = half->body->body;
    if (call->kind != TERM_APPLICATION || !is_variable(call->function, f)) return false;
    const Term *again = call->argument;
    return again->kind == TERM_APPLICATION && self_applied(again->function) == half->parameter &&
           is_variable(again->argument, f);
}

static bool is_y(Table *facts, const Term *term) {
    if (term->kind == TERM_VARIABLE) return facts_of(facts, term->variable)->is_y;
    return is_currys_y(facts, term) || is_turings_y(facts, term);
}

static Term *recover(Table *facts, const Term *term);

static Term *tie(Binder *binder, Term *value) { return term_letrec_one(binder, value, term_variable(binder)); }

// The letrec that the application `term` encodes, or NULL.
static Term *recover_letrec(Table *facts, const Term *term) {
    if (term->argument->kind != TERM_ABSTRACTION) return NULL;
    if (is_y(facts, term->function)) return tie(term->argument->parameter, recover(facts, term->argument->body));

    const Term *half = knot_of(facts, term), *function = function_of_half(half);
    bool applies_abstraction = function && function->kind == TERM_ABSTRACTION;
    if (!half || (half->body->kind != TERM_ABSTRACTION && !applies_abstraction)) return NULL;
    facts_of(facts, half->parameter)->is_knot = true;
    if (!applies_abstraction) return tie(half->parameter, recover(facts, half->body));

    Definitions definitions = {0}; // The function may mention `x x` too, so both names stay.
    vec_push(&definitions, (Definition){function->parameter, recover(facts, function->body)});
    vec_push(&definitions, (Definition){half->parameter, term_variable(function->parameter)});
    return term_letrec(definitions, term_variable(function->parameter));
}

static Term *apply_to_waiting(Table *facts, Term *head, Terms *waiting) {
    while (waiting->count) head = term_application(head, recover(facts, waiting->items[--waiting->count]));
    return head;
}

// `term` applied to the `waiting` arguments, of which the last comes first. No binder is bound twice, so an argument
// can move under a `let` without being captured.
static Term *recover_call(Table *facts, const Term *term, Terms *waiting) {
    if (term->kind == TERM_APPLICATION) {
        Binder *knot = self_applied(term);
        Term *head = knot && facts_of(facts, knot)->is_knot ? term_variable(knot) : recover_letrec(facts, term);
        if (head) return apply_to_waiting(facts, head, waiting);
        vec_push(waiting, term->argument);
        return recover_call(facts, term->function, waiting);
    }
    if (term->kind == TERM_ABSTRACTION && waiting->count) {
        const Term *argument = waiting->items[--waiting->count];
        facts_of(facts, term->parameter)->is_y = is_y(facts, argument);
        Term *value = recover(facts, argument);
        return term_let(term->parameter, value, recover_call(facts, term->body, waiting));
    }
    if (term_is_let(term)) {
        Term *let = term_copy_top(term);
        vec_each (definition, let->definitions) {
            facts_of(facts, definition->binder)->is_y = is_y(facts, definition->value);
            definition->value = recover(facts, definition->value);
        }
        let->body = recover_call(facts, term->body, waiting);
        return let;
    }
    Term *head = term_copy_top(term);
    for (int i = 0; i < term_child_count(term); i++) *term_child(head, i) = recover(facts, *term_child(term, i));
    return apply_to_waiting(facts, head, waiting);
}

static Term *recover(Table *facts, const Term *term) { return recover_call(facts, term, &(Terms){0}); }

Term *bindings_recover(const Term *term) {
    Table facts = {0};
    note_uses(&facts, term);
    return recover(&facts, term);
}
