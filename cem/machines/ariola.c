// ariola.c: the operational semantics of Ariola and others: Stelle and others, Figure 4.
//
//             ⟨Φ⟩t ⇓ ⟨Ψ⟩λx.t'
//     Id      -----------------------------------------          Abs     ⟨Φ⟩λx.t ⇓ ⟨Φ⟩λx.t
//             ⟨Φ, x ↦ t, Υ⟩x ⇓ ⟨Ψ, x ↦ λx.t', Υ⟩λx.t'
//
//             ⟨Φ⟩tₗ ⇓ ⟨Ψ⟩λx.tₙ      ⟨Ψ, x' ↦ tₘ⟩[x'/x]tₙ ⇓ ⟨Υ⟩λy.t'
//     App     -----------------------------------------------------
//             ⟨Φ⟩tₗ tₘ ⇓ ⟨Υ⟩λy.t'
//
// Every x' is fresh, so the order of the heap carries no meaning here. Rec is not the paper's: it makes a cycle.
#include "machines/machine.h"
#include "machines/shared/substitute.h"

// ⇓
static const Term *derive(Run *run, const Term *term) {
    for (;;) {
        Closure judged = {term, NULL};
        switch (term->kind) {
        case TERM_VARIABLE:
            run_step(run, "Id", judged);
            judged.term = derive(run, run_take_out(run, cell_of(term, NULL)).term);
            return run_update(run, judged).term;
        case TERM_ABSTRACTION: run_step(run, "Abs", judged); return term;
        case TERM_APPLICATION: {
            run_step(run, "App", judged);
            run_push(run, (Frame){FRAME_ARGUMENT, .closure.term = term->argument});
            const Term *function = derive(run, term->function);
            Cell *fresh = cell_new(&run->heap, run_beta(run, function), run_pop(run).closure);
            term = substitute(function->body, function->parameter, cell_address(fresh));
            break;
        }
        default: run_step(run, "Rec", judged); term = substitute_definitions(&run->heap, term);
        }
    }
}

static Closure evaluate(Run *run, const Term *term) {
    run_begin(run, term);
    return (Closure){derive(run, term), NULL};
}

const Machine ariola_machine = {
    .name = "ariola",
    .source = "the semantics of Ariola and others: Stelle and others, Figure 4",
    .constructs = HAS_LETREC,
    .by_need = true,
    .big_step = true,
    .notation = NOTATION_SUBSTITUTED,
    .evaluate = evaluate,
};
