// ce.c: the Cactus Environment machine: Stelle and others, Figures 5 and 8.
//
//     Upd   ⟨v, u := σ, μ[u ↦ c · l]⟩  →  ⟨v, σ, μ[u ↦ v · l]⟩
//     Lam   ⟨λt[l], σ c, μ⟩            →  ⟨t[f], σ, μ[f ↦ c · l]⟩      f fresh
//     App   ⟨t t'[l], σ, μ⟩            →  ⟨t[l], σ t'[l], μ⟩
//     Var1  ⟨0[l], σ, μ⟩               →  ⟨c, l := σ, μ⟩               where c · l' = μ(l)
//     Var2  ⟨i[l], σ, μ⟩               →  ⟨(i - 1)[l'], σ, μ⟩          where c · l' = μ(l)
//     Int   ⟨n[l], σ c, μ⟩             →  ⟨c, σ n[l], μ⟩
//     Op    ⟨op[l], σ n' n, μ⟩         →  ⟨op(n', n)[l], σ, μ⟩
//
// `a + b` runs as the paper's `a (b +)`, in frames of its own so that a function cannot take it for an argument.
// The paper leaves cyclic bindings for future work; the rule Rec adds them.
#include "machines/machine.h"
#include "machines/shared/indices.h"

static void step_variable(Run *run, const Term *term, Environment *location) {
    if (term->index == 0) return run_step(run, "Var1", run_enter(run, location->slots[0].cell));
    Term *nearer = term_variable(term->variable);
    nearer->index = term->index - 1;
    run_step(run, "Var2", (Closure){nearer, location->parent});
}

static void step_abstraction(Run *run, const Term *term, Environment *location) {
    if (!run_meets(run, FRAME_ARGUMENT)) run_not_a_number(run);
    Environment *fresh = cactus_extend(&run->heap, location, run_beta(run, term), run_pop(run).closure);
    run_step(run, "Lam", (Closure){term->body, fresh});
}

static void step_integer(Run *run, Term *integer) {
    Frame frame = run_pop(run);
    const Term *waiting = frame.closure.term;
    if (frame.kind == FRAME_ARGUMENT) {
        run_push(run, (Frame){FRAME_ARGUMENT, .closure = run->control});
        run_step(run, "Int", frame.closure);
    } else if (frame.kind == FRAME_LEFT) {
        run_push(run, (Frame){FRAME_RIGHT, .closure.term = term_operation(waiting->op, integer, waiting->right)});
        run_step(run, "Int", (Closure){waiting->right, frame.closure.environment});
    } else {
        Term *result = run_operation_result(run, waiting->op, waiting->left->integer, integer->integer);
        run_step(run, "Op", (Closure){result, NULL});
    }
}

static bool is_value(const Term *term) { return term->kind == TERM_ABSTRACTION || term->kind == TERM_INTEGER; }

static void step(Run *run, const Term *term, Environment *location) {
    if (is_value(term) && run_meets(run, FRAME_UPDATE)) return run_step(run, "Upd", run_update(run, run->control));
    switch (term->kind) {
    case TERM_ABSTRACTION: return step_abstraction(run, term, location);
    case TERM_APPLICATION:
        run_push(run, (Frame){FRAME_ARGUMENT, .closure = {term->argument, location}});
        return run_step(run, "App", (Closure){term->function, location});
    case TERM_VARIABLE: return step_variable(run, term, location);
    case TERM_INTEGER: return step_integer(run, (Term *)term);
    case TERM_OPERATION:
        run_push(run, (Frame){FRAME_LEFT, .closure = run->control});
        return run_step(run, "App", (Closure){term->left, location});
    default: return run_step(run, "Rec", (Closure){term->body, cactus_define(&run->heap, location, term->definitions)});
    }
}

static Closure evaluate(Run *run, const Term *term) {
    run_begin(run, with_indices(term));
    while (run->stack || !is_value(run->control.term)) step(run, run->control.term, run->control.environment);
    return run->control;
}

const Machine ce_machine = {
    .name = "ce",
    .source = "the Cactus Environment machine: Stelle and others, Figures 5 and 8",
    .constructs = HAS_LETREC | HAS_INTEGERS,
    .by_need = true,
    .notation = NOTATION_LOCATION,
    .evaluate = evaluate,
};
