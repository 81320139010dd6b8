// standard.c: standard reduction in the call-by-need λ-calculus of Ariola and Felleisen, after Chang and others.
//
//     A ::= λx.M | (λx.A) M                              answers
//     E ::= [] | E M | (λx.E) M | (λx.E[x]) E            evaluation contexts
//
//     deref    (λx.E[x]) V           →  (λx.E[V]) V
//     assoc-L  (λx.A) M N            →  (λx.A N) M
//     assoc-R  (λx.E[x]) ((λy.A) M)  →  (λy.(λx.E[x]) A) M
//
// The state is one term, which each step splits into a context and a redex anew. There is no β rule: an argument counts
// as bound when the search first goes under its abstraction. The term is rewritten in place, and no two of its binders
// are the same, so moving a term under a binder captures nothing.
#include "machines/machine.h"
#include "machines/shared/substitute.h"

// One layer of a context, with the place of the application that it is part of.
typedef struct {
    enum { IN_FUNCTION, IN_BODY, IN_ARGUMENT } kind;
    Term **place;
} Layer;

typedef struct {
    Run *run;
    Term *whole;
    VEC(Layer) context;
    Table bindings; // For each x that the search has gone under, the place of its (λx.M) N.
    Table renamed;
} Reducer;

static Term *copy_with_fresh_binders(Reducer *reducer, const Term *term) {
    if (term->kind == TERM_APPLICATION) {
        Term *function = copy_with_fresh_binders(reducer, term->function);
        return term_application(function, copy_with_fresh_binders(reducer, term->argument));
    }
    Binder *renamed = table_get(&reducer->renamed, term->kind == TERM_VARIABLE ? term->variable : term->parameter);
    if (term->kind == TERM_VARIABLE) return term_variable(renamed ? renamed : term->variable);
    Binder *fresh = fresh_binder(reducer->run, term->parameter);
    if (!reducer->whole) fresh->copy = reducer->run->copies = 0; // The first copy only makes the term our own.
    table_put(&reducer->renamed, term->parameter, fresh);
    Term *body = copy_with_fresh_binders(reducer, term->body);
    table_put(&reducer->renamed, term->parameter, renamed);
    return term_abstraction(fresh, body);
}

// Extends the context down to a value, or to a variable whose argument is a value. Returns the place of the hole.
static Term **decompose(Reducer *reducer) {
    reducer->context.count = 0;
    for (Term **hole = &reducer->whole;;) {
        Term *term = *hole;
        if (term->kind == TERM_ABSTRACTION) return hole;
        if (term->kind == TERM_VARIABLE) {
            Term **binding = table_get(&reducer->bindings, term->variable);
            if ((*binding)->argument->kind == TERM_ABSTRACTION) return hole;
            vec_push(&reducer->context, (Layer){IN_ARGUMENT, binding});
            hole = &(*binding)->argument;
        } else if (term->function->kind == TERM_ABSTRACTION) {
            if (!table_get(&reducer->bindings, term->function->parameter)) run_beta(reducer->run, term->function);
            table_put(&reducer->bindings, term->function->parameter, hole);
            vec_push(&reducer->context, (Layer){IN_BODY, hole});
            hole = &term->function->body;
        } else {
            vec_push(&reducer->context, (Layer){IN_FUNCTION, hole});
            hole = &term->function;
        }
    }
}

// Both assoc rules turn an application that has the answer (λx.A) M as one `side` into (λx.that application of A) M.
static void lift_binding(Term **place, Term **side) {
    Term *application = *place, *binding = *side;
    *side = binding->function->body;
    binding->function->body = application;
    *place = binding;
}

// Returns the rule, or NULL if the whole term is an answer.
static const char *reduce(Reducer *reducer) {
    Term **hole = decompose(reducer);
    reducer->run->depth = reducer->context.count;
    if ((*hole)->kind == TERM_VARIABLE) {
        Term **binding = table_get(&reducer->bindings, (*hole)->variable);
        *hole = copy_with_fresh_binders(reducer, (*binding)->argument);
        return "deref";
    }
    int layer = reducer->context.count - 1;
    while (layer >= 0 && reducer->context.items[layer].kind == IN_BODY) layer--;
    if (layer < 0) return NULL;
    Term **place = reducer->context.items[layer].place;
    bool left = reducer->context.items[layer].kind == IN_FUNCTION;
    lift_binding(place, left ? &(*place)->function : &(*place)->argument);
    return left ? "assoc-L" : "assoc-R";
}

static Closure evaluate(Run *run, const Term *term) {
    Reducer reducer = {.run = run};
    reducer.whole = copy_with_fresh_binders(&reducer, term);
    run_begin(run, reducer.whole);
    for (const char *rule; (rule = reduce(&reducer));) run_step(run, rule, (Closure){reducer.whole, NULL});

    Closure answer = {reducer.whole, NULL};
    for (const Term *at; (at = answer.term)->kind == TERM_APPLICATION; answer.term = at->function->body)
        answer.environment = cactus_extend(&run->heap, answer.environment, at->function->parameter,
                                           (Closure){at->argument, answer.environment});
    return answer;
}

const Machine standard_machine = {
    .name = "standard",
    .source = "standard reduction of the by-need calculus: Chang and others",
    .by_need = true,
    .notation = NOTATION_NO_HEAP,
    .evaluate = evaluate,
};
