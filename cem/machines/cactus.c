// cactus.c: the cactus calculus, by name (M) and by need (N): Stelle and others, Figure 3.
//
//                      (t[l], μ) →* (λt₂[l'], μ')     f fresh
//     MEval, NEval     ---------------------------------------------
//                      (t t₃[l], μ) → (t₂[f], μ'[f ↦ t₃[l] · l'])
//
//                      μ(l, i) = l' ↦ c · l''                  μ(l, i) = l' ↦ c · l''     (c, μ) →* (v, μ')
//     MVar             ----------------------       NVar       ---------------------------------------------
//                      (i[l], μ) → (c, μ)                      (i[l], μ) → (v, μ'[l' ↦ v · l''])
//
// MRec and NRec are not the paper's: they make a cyclic environment.
#include "machines/machine.h"
#include "machines/shared/indices.h"

// →*
static Closure reduce(Run *run, Closure closure) {
    bool by_need = run->machine->by_need;
    for (const Term *term; (term = closure.term)->kind != TERM_ABSTRACTION;) {
        Environment *location = closure.environment;
        if (term->kind == TERM_APPLICATION) {
            run_step(run, by_need ? "NEval" : "MEval", closure);
            run_push(run, (Frame){FRAME_ARGUMENT, .closure = {term->argument, location}});
            Closure function = reduce(run, (Closure){term->function, location});
            Binder *parameter = run_beta(run, function.term);
            closure.term = function.term->body;
            closure.environment = cactus_extend(&run->heap, function.environment, parameter, run_pop(run).closure);
        } else if (term->kind == TERM_VARIABLE) {
            run_step(run, by_need ? "NVar" : "MVar", closure);
            Cell *cell = environment_at(location, term->index).cell;
            closure = by_need ? run_update(run, reduce(run, run_enter(run, cell))) : cell->closure;
        } else {
            run_step(run, by_need ? "NRec" : "MRec", closure);
            closure = (Closure){term->body, cactus_define(&run->heap, location, term->definitions)};
        }
    }
    return closure;
}

static Closure evaluate(Run *run, const Term *term) {
    run_begin(run, with_indices(term));
    return reduce(run, run->control);
}

const Machine cactus_need_machine = {
    .name = "cactus-need",
    .source = "the cactus calculus, by need: Stelle and others, Figure 3",
    .constructs = HAS_LETREC,
    .by_need = true,
    .big_step = true,
    .notation = NOTATION_LOCATION,
    .evaluate = evaluate,
};

const Machine cactus_name_machine = {
    .name = "cactus-name",
    .source = "the cactus calculus, by name: Stelle and others, Figure 3",
    .constructs = HAS_LETREC,
    .big_step = true,
    .notation = NOTATION_LOCATION,
    .evaluate = evaluate,
};
