// ck.c: the lazy CK machine of Garcia and others, after Chang and others. The stack does the work of a heap.
//
//     K ::= mt | (arg M K) | (bind x M K) | (op x K K)
//
//     shift-arg   M N,   K                           →  M,        (arg N K)
//     descend-λ   λx.M,  (arg N K)                   →  M[x'/x],  (bind x' N K)         x' fresh
//     lookup-arg  x,     K₁ (bind x M K₂)            →  M,        (op x K₁ K₂)
//     resume      V,     (op x K₁ K₂)                →  V,        K₁ (bind x V K₂)
//     assoc-L     V,     binds (arg N K)             →  V,        (arg N binds K)
//     assoc-R     V,     binds (op x K₁ K₂)          →  V,        (op x K₁ binds K₂)
//
// It stops at a value with only binds below it. Finding a variable's bind is a linear search.
#include "machines/machine.h"
#include "machines/shared/substitute.h"

static void go(Run *run, const char *rule, const Term *control) { run_step(run, rule, (Closure){control, NULL}); }

// The bind turns into the op where it stands, and takes the frames above it along.
static void look_up(Run *run, const Binder *variable) {
    Frame **link = &run->stack;
    while ((*link)->kind != FRAME_BIND || (*link)->binder != variable) link = &(*link)->below;
    Frame *bind = *link;
    *link = NULL;
    bind->kind = FRAME_OP;
    bind->saved = run->stack;
    run->stack = bind;
    go(run, "lookup-arg", bind->closure.term);
}

static void resume(Run *run, const Term *value) {
    Frame *op = run->stack, **link = &op->saved;
    while (*link) link = &(*link)->below;
    *link = op;
    run->stack = op->saved;
    *op = (Frame){FRAME_BIND, .binder = op->binder, .closure.term = value, .below = op->below};
    go(run, "resume", value);
}

// Returns false for an answer.
static bool step_value(Run *run, const Term *value) {
    Frame **link = &run->stack;
    while (*link && (*link)->kind == FRAME_BIND) link = &(*link)->below;
    Frame *waiting = *link;
    if (!waiting) return false;
    if (waiting != run->stack) {
        *link = waiting->below;
        waiting->below = run->stack;
        run->stack = waiting;
        go(run, waiting->kind == FRAME_ARGUMENT ? "assoc-L" : "assoc-R", value);
    } else if (waiting->kind == FRAME_ARGUMENT) {
        waiting->kind = FRAME_BIND;
        waiting->binder = fresh_binder(run, run_beta(run, value));
        go(run, "descend-λ", substitute(value->body, value->parameter, term_variable(waiting->binder)));
    } else {
        resume(run, value);
    }
    return true;
}

// The value, closed by the binds below it.
static Closure answer(Run *run) {
    Definitions binds = {0};
    for (const Frame *bind = run->stack; bind; bind = bind->below)
        vec_push(&binds, (Definition){bind->binder, (Term *)bind->closure.term});
    return (Closure){run->control.term, cactus_define(&run->heap, NULL, binds)};
}

static Closure evaluate(Run *run, const Term *term) {
    for (run_begin(run, term);; term = run->control.term) {
        if (term->kind == TERM_APPLICATION) {
            run_push(run, (Frame){FRAME_ARGUMENT, .closure.term = term->argument});
            go(run, "shift-arg", term->function);
        } else if (term->kind == TERM_VARIABLE) {
            look_up(run, term->variable);
        } else if (!step_value(run, term)) {
            return answer(run);
        }
    }
}

const Machine ck_machine = {
    .name = "ck",
    .source = "the lazy CK machine of Garcia and others: Chang and others",
    .by_need = true,
    .notation = NOTATION_NO_HEAP,
    .evaluate = evaluate,
};
