// curien.c: Curien's calculus of closures, which is call-by-name: Stelle and others, Figure 2.
//
//               t₁[ρ] →* λt₂[ρ']
//     LEval     ---------------------------          LVar     i[c₀ · c₁ · ... · cᵢ · ρ] → cᵢ
//               t₁ t₃[ρ] → t₂[t₃[ρ] · ρ']
//
// An environment is a list of closures. There is no heap to tie a cycle in, so letrec goes through Y.
#include "machines/machine.h"
#include "machines/shared/indices.h"

static Closure reduce(Run *run, Closure closure);

static Closure rule_eval(Run *run, const Term *term, Environment *closures) {
    run_push(run, (Frame){FRAME_ARGUMENT, .closure = {term->argument, closures}});
    Closure function = reduce(run, (Closure){term->function, closures});
    Cell *argument = cell_new(&run->heap, run_beta(run, function.term), run_pop(run).closure);
    return (Closure){function.term->body, environment_extend(function.environment, function.term->parameter, argument)};
}

// →*
static Closure reduce(Run *run, Closure closure) {
    while (closure.term->kind != TERM_ABSTRACTION) {
        bool variable = closure.term->kind == TERM_VARIABLE;
        run_step(run, variable ? "LVar" : "LEval", closure);
        closure = variable ? environment_at(closure.environment, closure.term->index).cell->closure
                           : rule_eval(run, closure.term, closure.environment);
    }
    return closure;
}

static Closure evaluate(Run *run, const Term *term) {
    run_begin(run, with_indices(term));
    return reduce(run, run->control);
}

const Machine curien_machine = {
    .name = "curien",
    .source = "Curien's calculus of closures, by name: Stelle and others, Figure 2",
    .big_step = true,
    .notation = NOTATION_CLOSURES,
    .evaluate = evaluate,
};
